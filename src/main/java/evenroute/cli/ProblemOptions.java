package evenroute.cli;

import evenroute.app.FileContents;
import evenroute.app.firm.FirmDefaults;
import evenroute.app.open.ListOptions;
import evenroute.app.open.OpenOptions;
import evenroute.app.open.Opening;
import evenroute.app.roads.Geocoding;
import evenroute.app.roads.RoadMaps;
import evenroute.format.sheet.remembered.FirmContents;
import evenroute.model.Problem;
import evenroute.model.Rounding;
import evenroute.model.Scenario;
import evenroute.model.Window;
import evenroute.model.internal.RoadSetup;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * The file that a command works on, and how to open it. An option for a new kind of input is a field here and a line
 * in {@link #openOptions}; if it names a file, {@link #inputs} lists that too.
 */
final class ProblemOptions {
    @Parameters(
            index = "0",
            paramLabel = "FILE",
            description =
                    "A list of stops (CSV, XLSX or XLS); a problem in Evenroute's JSON, Solomon's format, Li and Lim's or VRPLIB; saved work (.evenroute), whose settings become the defaults; or a sample's name.")
    private Path file = Path.of("");

    @Option(names = "--first", paramLabel = "N", description = "Keep only the first N stops.")
    private @Nullable Integer first;

    @Option(
            names = "--rounding",
            paramLabel = "RULE",
            description = "Of each leg computed from x and y: exact, tenths (cut to 0.1) or whole (the nearest)."
                    + " Default: the file's, which is whole for VRPLIB's EUC_2D; else exact.")
    private @Nullable Rounding rounding;

    @Option(names = "--vehicles", paramLabel = "N", description = "The size of a fleet whose vehicles are alike.")
    private @Nullable Integer vehicles;

    @Option(
            names = "--capacity",
            paramLabel = "Q",
            split = ",",
            description = "Every vehicle's capacity, for each kind of load.")
    private List<Double> capacity = new ArrayList<>();

    @Option(names = "--shift", paramLabel = "FROM-TO", description = "Every vehicle's shift, such as 08:00-17:00.")
    private @Nullable Window shift;

    @ArgGroup(validate = false, heading = "%nThe working day, for every vehicle:%n")
    private WorkingDayOptions day = new WorkingDayOptions();

    @ArgGroup(validate = false, heading = "%nMoney, for every vehicle:%n")
    private CostOptions costs = new CostOptions();

    @ArgGroup(validate = false, heading = "%nFor a list of stops:%n")
    private StopListOptions list = new StopListOptions();

    @ArgGroup(validate = false, heading = "%nOn real roads:%n")
    private RoadOptions roads = new RoadOptions();

    @ArgGroup(validate = false, heading = "%nOn the drivers' sheets:%n")
    private PrintOptions printed = new PrintOptions();

    @ArgGroup(validate = false, heading = "%nFrom day to day:%n")
    private FirmOptions firm = new FirmOptions();

    FirmOptions firm() {
        return firm;
    }

    FileContents open(Terminal terminal) {
        return open(file, terminal);
    }

    Path file() {
        return file;
    }

    /** Any file, with the same options. */
    FileContents open(Path file, Terminal terminal) {
        OpenOptions options = roads.applyTo(openOptions());
        ListOptions given = list.toOptions();
        Optional<FirmContents> known = firm.read(given);
        Optional<RoadSetup> chosen = roads.prepare(terminal);
        if (known.isPresent() && Files.isRegularFile(file) && Opening.isList(file)) {
            FirmDefaults.Reading reading =
                    FirmDefaults.of(file, given.withSetup(given.setup().withRoads(chosen)), known.get());
            options =
                    options.withList(reading.options()).withRegular(known.get().regular());
            chosen = chosen.map(map -> reading.roads()
                            .map(usual -> map.drivenBy(usual.profile(), usual.slowdown()))
                            .orElse(map))
                    .or(reading::roads);
        }
        FileContents contents = Opening.contentsOf(
                file.toString(), chosen.map(options::withListOn).orElse(options));
        Scenario read = contents.scenario();
        Problem corrected =
                known.map(all -> all.customers().correct(read.problem())).orElse(read.problem());
        Scenario scenario = firm.withAttendance(roads.applyTo(read.withProblem(corrected), chosen));
        Geocoding.requireDepots(scenario.problem());
        return contents.withScenario(scenario);
    }

    RoadMaps maps() {
        return roads.maps();
    }

    String name() {
        return file.toString();
    }

    /** The files that are read, which no output may replace. */
    List<Path> inputs() {
        return Stream.of(
                        Stream.of(file), list.files().values().stream(), roads.extract().stream(), firm.file().stream())
                .flatMap(files -> files)
                .toList();
    }

    private OpenOptions openOptions() {
        OpenOptions options = OpenOptions.DEFAULTS
                .withList(list.toOptions())
                .withCapacity(capacity.stream().mapToDouble(Double::doubleValue).toArray());
        options = printed.applyTo(costs.applyTo(day.applyTo(options)));
        options = first == null ? options : options.withFirst(first);
        options = rounding == null ? options : options.withRounding(rounding);
        options = vehicles == null ? options : options.withVehicles(vehicles);
        return shift == null ? options : options.withShift(shift);
    }
}
