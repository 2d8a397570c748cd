package evenroute.format.csv;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import evenroute.evaluation.internal.Figures;
import evenroute.format.Text;
import evenroute.format.table.RunTable;
import evenroute.model.BadInputException;
import evenroute.model.Balance;
import evenroute.model.Measure;
import evenroute.model.Objective;
import evenroute.model.Resource;
import evenroute.model.internal.Keywords;
import evenroute.workspace.RunRecord;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads a {@link RunTable} back, in any of our dialects. What can be worked out again is passed over. */
public final class RunTableReader {
    private static final String REMEDY = " Mend or delete that row, or choose another file.";

    private final Text text;
    private final CsvRecord row;
    private final List<String> columns;

    private RunTableReader(Text text, CsvRecord row, List<String> columns) {
        this.text = text;
        this.row = row;
        this.columns = columns;
    }

    public static List<RunRecord> read(Text text) {
        List<String> columns = RunTable.columns();
        String header = text.content().lines().findFirst().orElse("").replace("\"", "");
        char separator = Stream.of(CsvDialect.Separator.values())
                .map(candidate -> candidate.sign)
                .filter(sign -> header.equals(String.join(sign.toString(), columns)))
                .findFirst()
                .orElseThrow(() -> text.error(
                        "this is not a table of runs as Evenroute writes it, and would be lost. Choose another file."));
        try {
            return CsvReader.builder()
                    .fieldSeparator(separator)
                    .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                    .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                    .ofCsvRecord(text.content())
                    .stream()
                    .skip(1)
                    .filter(row -> !row.getFields().stream().allMatch(String::isBlank))
                    .map(row -> new RunTableReader(text, row, columns).run())
                    .toList();
        } catch (CsvParseException damaged) {
            throw text.error("the table is damaged, and cannot be read. Choose another file.");
        }
    }

    private RunRecord run() {
        if (row.getFieldCount() != columns.size()) {
            throw error("the row has " + Figures.count(row.getFieldCount(), "cell") + ", and needs " + columns.size()
                    + ".");
        }
        RunRecord.Key key = new RunRecord.Key(
                cell("problem"),
                cell("method"),
                cell("parameters"),
                parsed("seed", Long::parseLong),
                cell("problem_checksum"),
                cell("settings_checksum"));
        return new RunRecord(
                key,
                parsed("objectives", RunTableReader::objectives),
                parsed("balanced", RunTableReader::balance),
                cell("vehicles").isEmpty() ? Optional.empty() : Optional.of(chosen()),
                parsed(
                        "front",
                        points -> words(points).map(RunTableReader::point).toList()),
                parsed("iterations", Long::parseLong),
                parsed("seconds", RunTableReader::amount),
                cell("best_known").isEmpty()
                        ? OptionalDouble.empty()
                        : OptionalDouble.of(parsed("best_known", RunTableReader::amount)));
    }

    private RunRecord.Chosen chosen() {
        return new RunRecord.Chosen(
                parsed("vehicles", RunTableReader::count),
                parsed("distance", RunTableReader::amount),
                parsed("total", RunTableReader::amount),
                parsed("balance", RunTableReader::amount),
                parsed("unserved", RunTableReader::count),
                parsed("meets_tolerances", word -> {
                    require(word.equals("yes") || word.equals("no"));
                    return word.equals("yes");
                }));
    }

    private static Set<Objective> objectives(String cell) {
        Set<Objective> objectives =
                words(cell).map(word -> keyword(Objective.class, word)).collect(Collectors.toSet());
        require(objectives.stream().filter(Objective::isTotal).count() == 1);
        return objectives;
    }

    private static Balance balance(String cell) {
        List<String> words = words(cell).toList();
        require(words.size() == 2);
        return new Balance(keyword(Resource.class, words.get(0)), keyword(Measure.class, words.get(1)));
    }

    private static RunRecord.Point point(String word) {
        String[] figures = word.split("\\|", -1);
        require(figures.length == 3);
        return new RunRecord.Point(amount(figures[0]), count(figures[1]), amount(figures[2]));
    }

    private static Stream<String> words(String cell) {
        return Stream.of(cell.split(" ", -1)).filter(word -> !word.isEmpty());
    }

    private static <E extends Enum<E>> E keyword(Class<E> kind, String word) {
        return Keywords.parse(kind, word).orElseThrow(IllegalArgumentException::new);
    }

    private static double amount(String cell) {
        double amount = new BigDecimal(cell.replace(',', '.')).doubleValue();
        require(Double.isFinite(amount) && amount >= 0);
        return amount;
    }

    private static int count(String cell) {
        require(cell.matches("\\d{1,5}"));
        return Integer.parseInt(cell);
    }

    private static void require(boolean holds) {
        if (!holds) {
            throw new IllegalArgumentException();
        }
    }

    private <T> T parsed(String column, Function<String, T> reading) {
        try {
            return reading.apply(cell(column));
        } catch (IllegalArgumentException unreadable) {
            throw error("column \"" + column + "\" cannot be " + Text.quote(cell(column)) + ".");
        }
    }

    private String cell(String column) {
        return FormulaGuard.unguarded(row.getField(columns.indexOf(column)));
    }

    private BadInputException error(String cause) {
        return text.error((int) row.getStartingLineNumber(), cause + REMEDY);
    }
}
