package evenroute.format.sheet.column;

import evenroute.format.field.Field;
import evenroute.format.field.ListKind;
import evenroute.format.sheet.grid.Row;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Empty lists with our own headings, to fill in a spreadsheet or in the window. */
public final class Template {
    private static final Set<Field> LOADS = EnumSet.of(Field.DEMAND, Field.PICKUP, Field.SHIPMENT_LOAD, Field.CAPACITY);
    private static final Set<Field> IDS = EnumSet.of(
            Field.ID,
            Field.DEPOT,
            Field.END,
            Field.CUSTOMER,
            Field.FROM_DEPOT,
            Field.PINNED_TO,
            Field.SHIPMENT_TO,
            Field.RELOAD_DEPOTS);

    private static final int BLANK_ROWS = 10;

    private Template() {}

    /** A list of stops with a few blank rows, and columns for each of these kinds of load, or else for one. */
    public static Listing stops(List<String> loads) {
        return blank(ListKind.STOPS, loads.isEmpty() ? List.of("") : loads);
    }

    /** With a column of capacity for each of these kinds of load. */
    public static Listing vehicles(List<String> loads) {
        return blank(ListKind.VEHICLES, loads);
    }

    private static List<Field> fieldsOf(ListKind kind) {
        return kind.fields().stream()
                .filter(field -> field.helpIn(kind).isPresent())
                .toList();
    }

    private static Listing blank(ListKind kind, List<String> loads) {
        Stream<Column> columns = fieldsOf(kind).stream()
                .flatMap(field -> (LOADS.contains(field)
                                ? Loads.titles(field.heading(), loads)
                                : List.of(field.heading()))
                        .stream().map(title -> new Column(title, field, false)));
        List<Row> rows = IntStream.rangeClosed(1, BLANK_ROWS)
                .mapToObj(number -> new Row(number, List.of()))
                .toList();
        return Listing.written(kind, kind.title(), columns.toList(), rows);
    }

    /** The header of a list of stops. */
    public static void writeCsv(OutputStream out) throws IOException {
        String header =
                fieldsOf(ListKind.STOPS).stream().map(Field::heading).collect(Collectors.joining(",", "", "\r\n"));
        out.write(header.getBytes(StandardCharsets.UTF_8));
    }

    /** A workbook with a sheet for the stops, one for the vehicles, and one that explains their columns. */
    public static void writeXlsx(OutputStream out) throws IOException {
        try (Workbook workbook = new Workbook(out, "Evenroute", null)) {
            addSheet(workbook.newWorksheet("Stops"), fieldsOf(ListKind.STOPS));
            addSheet(workbook.newWorksheet("Vehicles"), fieldsOf(ListKind.VEHICLES));
            Worksheet help = workbook.newWorksheet("Help");
            help.width(0, 24);
            help.width(1, 110);
            explain(help, 0, ListKind.STOPS);
            explain(help, fieldsOf(ListKind.STOPS).size() + 2, ListKind.VEHICLES);
        }
    }

    private static void addSheet(Worksheet sheet, List<Field> headings) {
        for (int column = 0; column < headings.size(); column++) {
            Field field = headings.get(column);
            sheet.value(0, column, field.heading());
            sheet.style(0, column).bold().set();
            sheet.width(
                    column,
                    field == Field.NAME || field == Field.ADDRESS
                            ? 28
                            : Math.max(13, field.heading().length() + 2));
            if (IDS.contains(field)) {
                sheet.style(column).format("@").set(); // As text, an id such as 007 keeps its zeros.
            }
        }
        sheet.freezePane(0, 1);
    }

    private static void explain(Worksheet help, int top, ListKind kind) {
        List<Field> headings = fieldsOf(kind);
        help.value(top, 0, kind.title());
        help.style(top, 0).bold().set();
        for (int i = 0; i < headings.size(); i++) {
            help.value(top + 1 + i, 0, headings.get(i).heading());
            help.value(top + 1 + i, 1, headings.get(i).helpIn(kind).orElseThrow());
        }
    }
}
