package evenroute.format.csv;

import evenroute.format.PlainText;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Finds the id that a cell means after a spreadsheet has been at it, where only one id fits. */
final class KnownIds {
    private final Set<String> ids;
    private final Map<String, List<String>> byWornForm;

    KnownIds(List<String> ids) {
        this.ids = Set.copyOf(ids);
        this.byWornForm = ids.stream().collect(Collectors.groupingBy(KnownIds::worn));
    }

    /** The cell's own text if no id fits, or several do. */
    String meantBy(String cell) {
        String exact = FormulaGuard.unguarded(cell);
        if (ids.contains(exact)) {
            return exact;
        }
        String tidy = FormulaGuard.unguarded(ScheduleReader.stripped(cell));
        List<String> fitting = byWornForm.getOrDefault(worn(tidy), List.of());
        return fitting.size() == 1 ? fitting.get(0) : tidy;
    }

    /** Without what gets lost: leading zeros, spaces at the ends, control codes, letter case, and how accents are composed. */
    private static String worn(String id) {
        return Normalizer.normalize(ScheduleReader.stripped(PlainText.of(id)), Normalizer.Form.NFC)
                .toLowerCase(Locale.ROOT)
                .replaceFirst("^0*(\\d+)([.,]0+)?$", "$1");
    }
}
