package evenroute.cli;

import static evenroute.format.sheet.Option.DATE;
import static evenroute.format.sheet.Option.DEPOT;
import static evenroute.format.sheet.Option.DEPOT_AT;
import static evenroute.format.sheet.Option.LEAVE_OUT;
import static evenroute.format.sheet.Option.LEAVE_OUT_BAD_ROWS;
import static evenroute.format.sheet.Option.SERVICE;
import static evenroute.format.sheet.Option.SPEED;

import evenroute.app.open.ListOptions;
import evenroute.app.open.ListOptions.Part;
import evenroute.format.Spelling;
import evenroute.format.field.Field;
import evenroute.format.sheet.day.DaySetup;
import evenroute.format.sheet.grid.CodePages;
import evenroute.format.sheet.value.Conventions;
import evenroute.format.sheet.value.Conventions.DateOrder;
import evenroute.format.sheet.value.Conventions.DecimalMark;
import evenroute.format.sheet.value.Conventions.TimeNumbers;
import evenroute.format.sheet.value.Conventions.Unloading;
import evenroute.format.sheet.value.Conventions.WindowEnd;
import evenroute.format.sheet.value.DistanceUnit;
import evenroute.format.sheet.value.DurationUnit;
import evenroute.model.BadInputException;
import evenroute.model.internal.Keywords;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What a list of stops does not say, and how to read what it leaves open. */
final class StopListOptions {
    @Option(
            names = "--depot",
            paramLabel = "ID",
            description = "The depot's row; may be repeated. Default: the rows whose type is depot.")
    private List<String> depots = new ArrayList<>();

    @Option(
            names = "--depot-at",
            paramLabel = "LAT,LON",
            description = "The position of a depot that is not in the list; with --roads, or its address.")
    private String depotAt = "";

    @Option(
            names = "--fleet",
            paramLabel = "FILE",
            description =
                    "A list of vehicles: id, count, capacity, depot, end, from, to, skills, breaks, reload, costs and more.")
    private @Nullable Path fleet;

    @Option(
            names = "--service",
            paramLabel = "MINUTES",
            description = "For stops with no service time of their own. Default: 0.")
    private String service = "";

    @Option(
            names = "--date",
            paramLabel = "YYYY-MM-DD",
            description = "Shown on every export. Default: the list's, or else today.")
    private String date = "";

    @Option(
            names = "--date-order",
            paramLabel = "ORDER",
            description = "day-first or month-first, for dates like 01/02/2027.")
    private DateOrder dateOrder = DateOrder.AUTO;

    @Option(
            names = "--leave-out",
            paramLabel = "STOP",
            description = "Plan without the stop with this id or name, or in \"row 14\"; may be repeated.")
    private List<String> leftOut = new ArrayList<>();

    @Option(
            names = "--leave-out-bad-rows",
            description = "Plan without the stops whose rows have errors, and name each in a warning.")
    private boolean leaveOutBadRows;

    @Option(names = "--speed", paramLabel = "KMH", description = "For straight lines. Default: 30.")
    private String speed = "";

    @Option(
            names = "--distances",
            paramLabel = "FILE",
            description = "A square table in km, with ids in the first row and column. A row is an origin.")
    private @Nullable Path distances;

    @Option(names = "--times", paramLabel = "FILE", description = "The same in minutes.")
    private @Nullable Path times;

    @Option(names = "--sheet", paramLabel = "NAME", description = "The workbook's sheet of stops.")
    private @Nullable String sheet;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "Of files that are not Unicode, such as windows-1250.")
    private @Nullable String encoding;

    @Option(
            names = "--column",
            paramLabel = "TITLE=MEANING",
            description = "Such as \"Drop ref=id\" or Type=unused; may be repeated.")
    private List<String> columns = new ArrayList<>();

    @Option(names = "--decimal", paramLabel = "MARK", description = "point or comma, for numbers like 1.234.")
    private DecimalMark decimal = DecimalMark.AUTO;

    @Option(names = "--distance-unit", paramLabel = "UNIT", description = "km, miles or metres. Default: km.")
    private DistanceUnit distanceUnit = DistanceUnit.KM;

    @Option(names = "--service-unit", paramLabel = "UNIT", description = "minutes, seconds or hours. Default: minutes.")
    private DurationUnit serviceUnit = DurationUnit.MINUTES;

    @Option(names = "--times-unit", paramLabel = "UNIT", description = "The same for the table of times.")
    private DurationUnit timesUnit = DurationUnit.MINUTES;

    @Option(
            names = "--time-numbers",
            paramLabel = "MEANING",
            description =
                    "Of a bare number as a time: hhmm; hours, minutes or seconds since midnight; or plain, with no clock.")
    private TimeNumbers timeNumbers = TimeNumbers.AUTO;

    @Option(
            names = "--window-end",
            paramLabel = "MEANING",
            description = "Whether service must start or finish by a window's end. Default: start.")
    private WindowEnd windowEnd = WindowEnd.AUTO;

    @Option(
            names = "--unloading",
            paramLabel = "MEANING",
            description =
                    "Whether the service time of a customer's rows is for the visit or for each line. Default: visit"
                            + " if a column names the customers and their rows agree.")
    private Unloading unloading = Unloading.AUTO;

    ListOptions toOptions() {
        DaySetup setup = DaySetup.on(LocalDate.now(ZoneId.systemDefault()))
                .with(DEPOT, depots)
                .with(DEPOT_AT, depotAt)
                .with(SERVICE, service)
                .with(DATE, date)
                .with(LEAVE_OUT, leftOut)
                .with(LEAVE_OUT_BAD_ROWS, leaveOutBadRows ? "yes" : "")
                .with(SPEED, speed);
        Conventions conventions = new Conventions(
                decimal, distanceUnit, serviceUnit, timesUnit, timeNumbers, windowEnd, unloading, dateOrder);
        return new ListOptions(
                setup, conventions, encoding == null ? null : CodePages.named(encoding), sheet, meanings(), files());
    }

    Map<Part, Path> files() {
        Map<Part, Path> files = new EnumMap<>(Part.class);
        files.compute(Part.FLEET, (part, none) -> fleet);
        files.compute(Part.DISTANCES, (part, none) -> distances);
        files.compute(Part.TIMES, (part, none) -> times);
        return files;
    }

    private Map<String, Field> meanings() {
        Map<String, Field> meanings = new LinkedHashMap<>();
        List<String> known = Stream.of(Field.values()).map(Field::heading).toList();
        for (String column : columns) {
            int equals = column.lastIndexOf('=');
            OptionValues.require(equals > 0, "--column", column, "a title and its meaning, such as \"Drop ref=id\"");
            String meaning = column.substring(equals + 1).strip();
            meanings.put(
                    column.substring(0, equals),
                    Keywords.parse(Field.class, meaning.replace('_', '-'))
                            .orElseThrow(() -> new BadInputException("--column: there is no meaning \"" + meaning
                                    + "\". " + Spelling.advice(meaning, known))));
        }
        return meanings;
    }
}
