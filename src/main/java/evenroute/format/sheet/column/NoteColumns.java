package evenroute.format.sheet.column;

import evenroute.model.Problem;
import evenroute.model.Stop;
import java.text.Normalizer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * What drivers are shown of the import's own columns. The problem says which of them print; where it is silent, and for
 * how a column is shown, the title decides.
 */
public final class NoteColumns {
    /** How much a cell matters at the door. */
    public enum Kind {
        PHONE,
        INSTRUCTION,
        DETAIL
    }

    /** A cell as it reads, with its title unless it speaks for itself. */
    public record Note(Kind kind, String text) {}

    private static final Pattern PHONE = words(
            "(tele)?phone.*|tel|telf|tlf|telefo.*|mobile?|movil|cell|handy|portable|whatsapp|contact (no|number)");
    private static final Pattern REMARK = words("notes?|notas?|notiz.*|comment.*|coment.*|remar[kq].*|instruc.*|message"
            + "|memo|.*hinweis.*|.*merkung.*|kommentar|observa.*|consignes?|opmerking.*|uwagi");
    private static final Pattern CASH =
            words("cod|c o d|cash|nachnahme|(contra ?)?reembolso|remboursement|contrassegno");
    private static final Pattern ACCESS = words("gate|door|access|entry|key|buzzer|digicode|payment|to pay|due");
    private static final Pattern GOODS =
            words("products?|producto|produi?k?t|items?|arti[ck].*|goods|description|contents|temperature?");
    private static final Pattern PRIVATE = words("internal|intern[eao]?s?|private|confidential|office");
    private static final Pattern FOR_THE_OFFICE = words("value|price|amount|total|net|gross|cost|margin|profit|revenue"
            + "|sales.*|discount|vat|tax|credit|balance|eur|usd|gbp|chf|\\p{Sc}|importe?|precio|preu|valor|valeur|prix|montant"
            + "|.*preis|.*wert|.*betrag|e ?mail|created|modified|updated|status|uuid|guid"
            + "|(customer|client|account) (no|nr|number|id|code)|kundenn(umme)?r");

    private NoteColumns() {}

    /** All that any stop has, in the order of the list. */
    public static List<String> titlesOf(Problem problem) {
        return problem.stops().stream()
                .flatMap(stop -> stop.details().keySet().stream())
                .distinct()
                .toList();
    }

    /** Unless it is chosen otherwise, all print but money and what else is for the office. */
    public static boolean prints(String title, Map<String, Boolean> chosen) {
        return chosen.getOrDefault(
                title, !says(title, PRIVATE) && (!says(title, FOR_THE_OFFICE) || kindOf(title, "") != Kind.DETAIL));
    }

    /** The stop's cells that print, by title. */
    public static Map<String, String> printedOf(Stop stop, Problem problem) {
        Map<String, String> cells = new LinkedHashMap<>(stop.details());
        cells.entrySet()
                .removeIf(cell -> cell.getValue().isBlank()
                        || !prints(cell.getKey(), problem.printedColumns())
                        || (!problem.printedColumns().containsKey(cell.getKey())
                                && PassedOn.repeats(stop, cell.getKey(), cell.getValue())));
        return cells;
    }

    public static List<Note> notesOf(Stop stop, Problem problem) {
        return printedOf(stop, problem).entrySet().stream()
                // A temperature is among the skills already.
                .filter(cell -> problem.printedColumns().containsKey(cell.getKey())
                        || stop.skills().stream().noneMatch(cell.getValue()::equalsIgnoreCase))
                .map(cell -> noteOf(cell.getKey(), cell.getValue()))
                .toList();
    }

    private static Note noteOf(String title, String cell) {
        Kind kind = kindOf(title, cell);
        boolean isWords = cell.codePoints().filter(Character::isLetter).count() > 3;
        boolean speaksForItself = kind == Kind.PHONE || (isWords && (says(title, REMARK) || says(title, GOODS)));
        return new Note(kind, speaksForItself ? cell : title + ": " + cell);
    }

    private static Kind kindOf(String title, String cell) {
        if (says(title, PHONE)) {
            return Kind.PHONE;
        }
        boolean asksForCash = says(title, CASH) || (says(cell, CASH) && !says(title, GOODS));
        return asksForCash || says(title, REMARK) || says(title, ACCESS) ? Kind.INSTRUCTION : Kind.DETAIL;
    }

    private static boolean says(String text, Pattern words) {
        String plain = Normalizer.normalize(text, Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .replaceAll("(?<=\\p{Ll})(?=\\p{Lu})|[^\\p{L}\\p{Sc}]+", " ");
        return words.matcher(plain.toLowerCase(Locale.ROOT)).find();
    }

    private static Pattern words(String choices) {
        return Pattern.compile("(?<!\\S)(?:" + choices.replace(".*", "\\S*") + ")(?!\\S)");
    }
}
