package evenroute.format.sheet.grid;

import evenroute.format.sheet.Finding;
import java.util.List;
import java.util.stream.Stream;

/**
 * The rows of a CSV file, of one sheet of a workbook or of pasted cells, without the empty ones.
 *
 * @param source what messages call it, such as {@code day.xlsx, sheet "Stops"}
 * @param sheet its name in a workbook; otherwise empty
 * @param separator what stood between the cells of a text; otherwise empty
 * @param warnings what was doubtful or wrong in reading it
 * @param hidden whether a spreadsheet does not show it
 */
public record Grid(
        String source, String sheet, String separator, List<Row> rows, List<Finding> warnings, boolean hidden) {
    public Grid {
        rows = List.copyOf(rows);
        warnings = List.copyOf(warnings);
    }

    public Grid(String source, String sheet, String separator, List<Row> rows, List<Finding> warnings) {
        this(source, sheet, separator, rows, warnings, false);
    }

    /** With these warnings after its own. */
    public Grid with(List<Finding> more) {
        return new Grid(
                source,
                sheet,
                separator,
                rows,
                Stream.concat(warnings.stream(), more.stream()).toList(),
                hidden);
    }

    /** Whether it is past a limit. Then it has only its first rows, if any. */
    public boolean isRefused() {
        return warnings.stream().anyMatch(Finding::isError);
    }
}
