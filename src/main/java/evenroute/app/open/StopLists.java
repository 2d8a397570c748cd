package evenroute.app.open;

import evenroute.app.open.ListOptions.Part;
import evenroute.format.AtomicFile;
import evenroute.format.Input;
import evenroute.format.Spelling;
import evenroute.format.Text;
import evenroute.format.TextFiles;
import evenroute.format.field.Field;
import evenroute.format.field.ListKind;
import evenroute.format.sheet.Option;
import evenroute.format.sheet.column.Column;
import evenroute.format.sheet.column.Listing;
import evenroute.format.sheet.column.Template;
import evenroute.format.sheet.day.DayLists;
import evenroute.format.sheet.day.DayReader;
import evenroute.format.sheet.day.DaySetup;
import evenroute.format.sheet.day.Workbook;
import evenroute.format.sheet.grid.Grid;
import evenroute.model.BadInputException;
import evenroute.model.Scenario;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Opens a list of stops in one go, with nobody to ask: what is wrong is thrown, and what is doubtful is a warning. */
public final class StopLists {
    private StopLists() {}

    /** Reads a CSV file or a workbook into cells. */
    public static Workbook read(Path file, @Nullable Charset encoding) {
        return Workbook.read(Input.of(file), encoding);
    }

    /** The sheet of a file that holds such a part: the one named for it, or else the first. */
    public static Grid sheetFor(Part part, Workbook workbook) {
        return inWorkbook(part, workbook).orElse(workbook.sheets().get(0));
    }

    /** The part, if it is a sheet beside the stops. */
    public static Optional<Grid> inWorkbook(Part part, Workbook workbook) {
        return switch (part) {
            case FLEET -> workbook.vehicleSheet();
            case DISTANCES -> workbook.distanceSheet();
            case TIMES -> workbook.timeSheet();
        };
    }

    /** Whether a file's name is one that lists have. */
    public static boolean mayBeList(Path file) {
        return TextFiles.nameOf(file).matches("(?i).*\\.(csv|tsv|txt|xls[xm]?|ods)");
    }

    /** A problem is named after its file. */
    public static String nameOf(Workbook workbook) {
        return workbook.name().replaceFirst("(?<=.)\\.\\w{1,5}$", "");
    }

    /** Writes empty lists to fill in: a workbook, or for a name that ends in .csv the stops alone. */
    public static void saveTemplate(Path file) {
        boolean csv = TextFiles.nameOf(file).toLowerCase(Locale.ROOT).endsWith(".csv");
        AtomicFile.write(file, csv ? Template::writeCsv : Template::writeXlsx);
    }

    public static Scenario open(Workbook workbook, ListOptions options) {
        return open(workbook, options, RegularLists.NONE);
    }

    static Scenario open(Workbook workbook, ListOptions options, RegularLists regular) {
        boolean uniform = options.setup().has(Option.VEHICLES);
        if (uniform && options.files().containsKey(Part.FLEET)) {
            throw new BadInputException("--vehicles and --fleet both give the vehicles. Keep one of them.");
        }
        Listing stops = listing(
                options.sheet() == null ? workbook.stopSheet() : workbook.sheet(options.sheet()),
                ListKind.STOPS,
                options);
        Optional<Listing> vehicles = part(Part.FLEET, workbook, options)
                .filter(sheet -> !uniform)
                .map(sheet -> listing(sheet, ListKind.VEHICLES, options));
        checkColumns(
                options.columns(),
                Stream.concat(Stream.of(stops), vehicles.stream()).toList());
        List<Listing> places = new ArrayList<>(List.of(stops));
        workbook.depotSheet()
                .filter(sheet -> !sheet.source().equals(stops.source()))
                .ifPresent(sheet -> places.add(listing(sheet, ListKind.DEPOTS, options)));
        DaySetup setup = regular.namingDepotAmong(stops, options.setup());
        if (places.size() == 1) {
            regular.depotsFor(stops, setup).ifPresent(places::add);
        }
        if (stops.rows().isEmpty()) {
            throw noStops(stops);
        }
        DayLists lists = new DayLists(
                nameOf(workbook),
                places,
                vehicles.or(() -> regular.vehicles().filter(list -> !uniform)).orElse(null),
                part(Part.DISTANCES, workbook, options).orElse(null),
                part(Part.TIMES, workbook, options).orElse(null),
                options.conventions(),
                null);
        Scenario scenario = DayReader.read(lists, setup).scenario();
        if (scenario.problem().stops().isEmpty()) {
            throw noStops(stops);
        }
        return scenario;
    }

    private static BadInputException noStops(Listing list) {
        return new BadInputException(list.source() + ": there are no stops. Add a row for each under the titles.");
    }

    private static Optional<Grid> part(Part part, Workbook workbook, ListOptions options) {
        Path file = options.files().get(part);
        return file == null ? inWorkbook(part, workbook) : Optional.of(sheetFor(part, read(file, options.encoding())));
    }

    private static Listing listing(Grid sheet, ListKind kind, ListOptions options) {
        return Listing.of(sheet, kind).withConventions(options.conventions()).withFields(options.columns());
    }

    private static void checkColumns(Map<String, Field> columns, List<Listing> lists) {
        columns.forEach((title, field) -> {
            List<Listing> able = lists.stream()
                    .filter(list -> list.kind().fields().contains(field))
                    .toList();
            if (able.isEmpty()) {
                throw new BadInputException(
                        "--column: " + field.heading() + " is a column of a list of vehicles. Give one with --fleet.");
            }
            if (able.stream().allMatch(list -> list.indexOf(title) < 0)) {
                List<String> titles = able.stream()
                        .flatMap(list -> list.columns().stream())
                        .map(Column::title)
                        .toList();
                throw new BadInputException(
                        "--column: there is no column " + Text.quote(title) + ". " + Spelling.advice(title, titles));
            }
        });
    }
}
