package evenroute.format.sheet.column;

import evenroute.format.field.Field;
import evenroute.format.field.ListKind;
import evenroute.format.sheet.grid.Row;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Empty lists with our own headings, to fill in a spreadsheet or in the window. */
public final class Template {
    private record Heading(Field field, String meaning) {}

    private static final List<Heading> STOPS = List.of(
            new Heading(Field.ID, "Any text, different in each row."),
            new Heading(Field.TYPE, "Write depot for a depot. Leave it empty for a stop."),
            new Heading(Field.NAME, "For the drivers."),
            new Heading(
                    Field.ADDRESS, "For the drivers. With a map of roads, it is looked up if there is no position."),
            new Heading(Field.LAT, "Latitude, such as 51.5072. Needed."),
            new Heading(Field.LON, "Longitude, such as -0.1276. Needed."),
            new Heading(Field.DEMAND, "The load. For several kinds, use columns such as weight (kg) and pallets."),
            new Heading(Field.SERVICE, "Minutes at the stop."),
            new Heading(Field.FROM, "The earliest start of service, such as 09:00. For a depot, when it opens."),
            new Heading(Field.TO, "The latest start of service. For a depot, when it closes."),
            new Heading(Field.SKILLS, "What the vehicle must have, such as chilled, tail lift."),
            new Heading(Field.PRIORITY, "A whole number. Higher is left out last."));

    private static final List<Heading> VEHICLES = List.of(
            new Heading(Field.ID, "Such as van."),
            new Heading(Field.COUNT, "How many like this. Empty is 1."),
            new Heading(
                    Field.CAPACITY,
                    "For several kinds of load, use columns such as capacity (kg) and capacity (pallets)."),
            new Heading(Field.DEPOT, "The id of the depot that it starts from."),
            new Heading(Field.END, "Another depot's id, or last stop. Empty is back to the start."),
            new Heading(Field.FROM, "When the shift starts."),
            new Heading(Field.TO, "When the shift ends."),
            new Heading(Field.MAX_MINUTES, "The longest that a route may take."),
            new Heading(Field.MAX_KM, "The furthest that a route may go."),
            new Heading(Field.SKILLS, "What it has, such as chilled, tail lift."));

    private static final int BLANK_ROWS = 10;

    private Template() {}

    /** A list of stops with a few blank rows, and a column of demand for each of these kinds of load, or else one. */
    public static Listing stops(List<String> loads) {
        List<Column> demands = Loads.titles(Field.DEMAND.heading(), loads.isEmpty() ? List.of("") : loads).stream()
                .map(title -> new Column(title, Field.DEMAND, false))
                .toList();
        return blank(
                ListKind.STOPS,
                STOPS.stream()
                        .map(Heading::field)
                        .flatMap(field -> field == Field.DEMAND ? demands.stream() : Stream.of(columnFor(field))));
    }

    /** With a column of capacity for each of these kinds of load. */
    public static Listing vehicles(List<String> loads) {
        List<Column> capacities = Loads.titles("capacity", loads).stream()
                .map(title -> new Column(title, Field.CAPACITY, false))
                .toList();
        return blank(
                ListKind.VEHICLES,
                VEHICLES.stream()
                        .map(Heading::field)
                        .flatMap(field -> field == Field.CAPACITY ? capacities.stream() : Stream.of(columnFor(field))));
    }

    private static Column columnFor(Field field) {
        return new Column(field.heading(), field, false);
    }

    private static Listing blank(ListKind kind, Stream<Column> columns) {
        List<Row> rows = IntStream.rangeClosed(1, BLANK_ROWS)
                .mapToObj(number -> new Row(number, List.of()))
                .toList();
        return Listing.written(kind, kind.title(), columns.toList(), rows);
    }

    /** The header of a list of stops. */
    public static void writeCsv(OutputStream out) throws IOException {
        String header =
                STOPS.stream().map(heading -> heading.field().heading()).collect(Collectors.joining(",", "", "\r\n"));
        out.write(header.getBytes(StandardCharsets.UTF_8));
    }

    /** A workbook with a sheet for the stops, one for the vehicles, and one that explains their columns. */
    public static void writeXlsx(OutputStream out) throws IOException {
        try (Workbook workbook = new Workbook(out, "Evenroute", null)) {
            addSheet(workbook.newWorksheet("Stops"), STOPS);
            addSheet(workbook.newWorksheet("Vehicles"), VEHICLES);
            Worksheet help = workbook.newWorksheet("Help");
            help.width(0, 16);
            help.width(1, 80);
            explain(help, 0, "Stops", STOPS);
            explain(help, STOPS.size() + 2, "Vehicles", VEHICLES);
        }
    }

    private static void addSheet(Worksheet sheet, List<Heading> headings) {
        for (int column = 0; column < headings.size(); column++) {
            Field field = headings.get(column).field();
            sheet.value(0, column, field.heading());
            sheet.style(0, column).bold().set();
            sheet.width(column, field == Field.NAME || field == Field.ADDRESS ? 28 : 13);
            if (EnumSet.of(Field.ID, Field.DEPOT, Field.END).contains(field)) {
                sheet.style(column).format("@").set(); // As text, an id such as 007 keeps its zeros.
            }
        }
        sheet.freezePane(0, 1);
    }

    private static void explain(Worksheet help, int top, String title, List<Heading> headings) {
        help.value(top, 0, title);
        help.style(top, 0).bold().set();
        for (int i = 0; i < headings.size(); i++) {
            help.value(top + 1 + i, 0, headings.get(i).field().heading());
            help.value(top + 1 + i, 1, headings.get(i).meaning());
        }
    }
}
