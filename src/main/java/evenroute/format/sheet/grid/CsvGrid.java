package evenroute.format.sheet.grid;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import evenroute.format.Text;
import evenroute.format.sheet.Finding;
import evenroute.model.BadInputException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Splits text into cells, at whichever of tabs, semicolons, commas and bars it uses. */
public final class CsvGrid {
    private static final List<String> SEPARATORS = List.of("\t", ";", ",", "|");
    private static final int ROWS_TO_TRY = 40;

    /** A first line that tells Excel the separator. */
    private static final Pattern DECLARATION = Pattern.compile("(?i)\"?sep=([^\"\\r\\n])\"?(?=[\\r\\n])");

    private final ToIntFunction<Row> knownTitles;

    /** The function says how many of a row's cells are known titles, which tells the separator. */
    public CsvGrid(ToIntFunction<Row> knownTitles) {
        this.knownTitles = knownTitles;
    }

    /** Throws a {@link BadInputException} if the text is past the limits of a sheet. */
    public void checkSize(Text text) {
        Matcher declared = DECLARATION.matcher(text.start());
        CsvSize.check(
                text, dialect(text.start(), declared.lookingAt() ? declared.group(1) : separatorOf(text.start())));
    }

    public Grid read(String source, String text, List<Finding> warnings) {
        Matcher declared = DECLARATION.matcher(text);
        return declared.lookingAt()
                ? read(source, text.substring(declared.end()), declared.group(1), warnings)
                : read(source, text, separatorOf(text), warnings);
    }

    private static Grid read(String source, String text, String separator, List<Finding> warnings) {
        List<Row> rows = new ArrayList<>();
        int number = 1;
        try {
            for (CsvRecord record : dialect(text, separator).ofCsvRecord(text)) {
                Row row = rowOf(number++, record);
                if (!row.isEmpty() && !row.cell(0).text().startsWith("```")) {
                    rows.add(row);
                }
            }
        } catch (CsvParseException e) {
            throw new BadInputException(
                    source + ", row " + number
                            + ": a value starts with a quotation mark but does not end with one. Mend it, or save the"
                            + " file again if it was cut short.",
                    e);
        }
        return new Grid(source, "", separator, rows, warnings);
    }

    public static List<List<Cell>> block(Text pasted) {
        String text = pasted.content();
        CsvSize.check(pasted, dialect(text, "\t"));
        try {
            return dialect(text, "\t").ofCsvRecord(text).stream()
                    .map(record -> rowOf(1, record).cells())
                    .toList();
        } catch (CsvParseException loneQuotationMark) {
            return text.lines()
                    .map(line -> Stream.of(line.split("\t", -1)).map(Cell::of).toList())
                    .toList();
        }
    }

    private static CsvReader.CsvReaderBuilder dialect(String text, String separator) {
        return CsvReader.builder()
                .fieldSeparator(separator)
                .skipEmptyLines(false)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .allowUnclosedQuote(false)
                .trimWhitespacesAroundQuotes(!separator.equals("\t") && (text.contains(" \"") || text.contains("\" ")));
    }

    private static Row rowOf(int number, CsvRecord record) {
        List<Cell> cells = new ArrayList<>(record.getFieldCount());
        for (String field : record.getFields()) {
            cells.add(Cell.of(field));
        }
        return new Row(number, cells);
    }

    public int mostKnownTitles(String text) {
        return firstRows(text, separatorOf(text)).stream()
                .mapToInt(knownTitles)
                .max()
                .orElse(0);
    }

    /** The one that brings out the most known headings, and failing that the most rows of one width. */
    private String separatorOf(String text) {
        String best = ",";
        long bestScore = 0;
        for (String separator : SEPARATORS) {
            List<Row> rows = firstRows(text, separator);
            int known = rows.stream().mapToInt(knownTitles).max().orElse(0);
            long alike = rows.stream()
                    .collect(Collectors.groupingBy(row -> row.cells().size(), Collectors.counting()))
                    .values()
                    .stream()
                    .reduce(0L, Math::max);
            long score = (known > 1 ? (long) known * ROWS_TO_TRY : 0) + alike;
            if (score > bestScore) {
                best = separator;
                bestScore = score;
            }
        }
        return best;
    }

    private static List<Row> firstRows(String text, String separator) {
        List<Row> rows = new ArrayList<>();
        try {
            Iterator<CsvRecord> records =
                    dialect(text, separator).ofCsvRecord(text).iterator();
            while (rows.size() < ROWS_TO_TRY && records.hasNext()) {
                rows.add(rowOf(rows.size() + 1, records.next()));
            }
        } catch (CsvParseException wrongSeparatorOrBrokenFile) {
            // The rows before the trouble still tell the separator; reading with it reports the trouble.
        }
        rows.removeIf(row -> row.cells().size() < 2);
        return rows;
    }
}
