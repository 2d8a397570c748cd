package evenroute.format.table;

import evenroute.format.PlainText;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dhatim.fastexcel.Worksheet;

/** A sheet of a workbook, filled from the top with real number, date and time cells. */
final class WorkbookSheet {
    private static final LocalDate DAY_ZERO = LocalDate.of(1899, 12, 30);
    private static final double MINUTES_A_DAY = 24 * 60;
    private static final int MOST_CHARACTERS = 32_767;

    /** Older spreadsheets show longer text as #### if its cell is formatted as text. */
    private static final int LONGEST_FORMATTED_TEXT = 255;

    private static final int NARROWEST = 8;
    private static final int WIDEST = 48;

    private final Worksheet sheet;
    private final Map<Integer, Integer> widths = new HashMap<>();
    private int row;

    WorkbookSheet(Worksheet sheet) {
        this.sheet = sheet;
    }

    void addTitle(String title) {
        sheet.value(row, 0, cellText(title));
        sheet.style(row++, 0).bold().fontSize(14).set();
    }

    void addLine(CellValue value) {
        put(0, value, "");
        row++;
    }

    /** With headings that stay in sight, sort and filter. */
    void fillWith(ExportTable table) {
        add(table);
        sheet.freezePane(0, 1);
        sheet.setAutoFilter(0, 0, row - 1, table.columns().size() - 1);
    }

    void add(ExportTable table) {
        List<List<CellValue>> rows = table.rows();
        boolean pastMidnight = rows.stream()
                .flatMap(List::stream)
                .anyMatch(cell -> cell instanceof CellValue.Time time
                        && !time.moment().toLocalDate().equals(time.day()));
        String clock = pastMidnight ? "yyyy-mm-dd hh:mm" : "hh:mm";
        for (int column = 0; column < table.columns().size(); column++) {
            String heading = table.columns().get(column);
            sheet.value(row, column, cellText(heading));
            sheet.style(row, column).bold().fillColor("E6EDF3").set();
            widen(column, heading.length() + 2);
        }
        row++;
        for (List<CellValue> cells : rows) {
            for (int column = 0; column < cells.size(); column++) {
                widen(column, put(column, cells.get(column), clock));
            }
            row++;
        }
    }

    /** Returns about how many characters it shows. */
    private int put(int column, CellValue value, String clock) {
        if (value instanceof CellValue.Amount amount) {
            sheet.value(row, column, amount.number());
            return amount.number().toPlainString().length();
        }
        if (value instanceof CellValue.Time time) {
            return putDate(column, serialOf(time.day()) + time.minutes() / MINUTES_A_DAY, clock);
        }
        if (value instanceof CellValue.Day day) {
            return putDate(column, serialOf(day.date()), "yyyy-mm-dd");
        }
        String text = cellText(((CellValue.Text) value).text());
        if (!text.isEmpty()) {
            sheet.value(row, column, text);
            if (text.length() <= LONGEST_FORMATTED_TEXT) {
                // So that 007 keeps its zeros, and =1+1 stays text, even when the cell is edited.
                sheet.style(row, column).format("@").set();
            }
        }
        return text.length();
    }

    private int putDate(int column, double serial, String format) {
        sheet.value(row, column, serial);
        sheet.style(row, column).format(format).horizontalAlignment("left").set();
        return format.length();
    }

    private static double serialOf(LocalDate date) {
        return (double) ChronoUnit.DAYS.between(DAY_ZERO, date);
    }

    private void widen(int column, int characters) {
        int width = Math.max(NARROWEST, Math.min(WIDEST, characters + 2));
        sheet.width(column, widths.merge(column, width, Math::max));
    }

    /** A workbook reads {@code _x0041_} as the letter A, unless its underscore is spelled out in the same way. */
    private static String cellText(String text) {
        String fitting = text.length() > MOST_CHARACTERS ? text.substring(0, MOST_CHARACTERS - 1) + "…" : text;
        return PlainText.of(fitting).replaceAll("_(?=x\\p{XDigit}{4}_)", "_x005F_");
    }
}
