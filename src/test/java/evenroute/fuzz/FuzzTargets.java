package evenroute.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import evenroute.app.export.Export;
import evenroute.app.export.Exporting;
import evenroute.app.firm.FirmFile;
import evenroute.app.importing.ListFile;
import evenroute.app.open.ListOptions;
import evenroute.app.open.OpenOptions;
import evenroute.app.open.Opening;
import evenroute.app.open.StopLists;
import evenroute.app.platform.ExportSettings;
import evenroute.app.platform.Preferences;
import evenroute.app.roads.RoadMaps;
import evenroute.app.saving.RecoveryCopy;
import evenroute.cli.Outcome;
import evenroute.drawing.map.MapLayout;
import evenroute.evaluation.Front;
import evenroute.evaluation.internal.judge.Judge;
import evenroute.format.Handout;
import evenroute.format.Text;
import evenroute.format.benchmark.SolutionReader;
import evenroute.format.field.Field;
import evenroute.format.field.ListKind;
import evenroute.format.sheet.day.DaySetup;
import evenroute.format.sheet.day.Workbook;
import evenroute.format.sheet.remembered.FirmContents;
import evenroute.format.sheet.remembered.RememberedColumns;
import evenroute.format.sheet.value.Conventions;
import evenroute.model.BadInputException;
import evenroute.model.Goal;
import evenroute.model.Plan;
import evenroute.model.Position;
import evenroute.model.Problem;
import evenroute.model.Scenario;
import evenroute.model.Vehicle;
import evenroute.model.VehicleType;
import evenroute.model.Window;
import evenroute.roads.PreparationMonitor;
import evenroute.testing.FrozenWork;
import evenroute.testing.TinyTown;
import evenroute.testing.TwoTowns;
import evenroute.testing.Workbooks;
import evenroute.workspace.firm.Customer;
import evenroute.workspace.firm.DrivenDay;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.FileUtils;

/** Every parser of ours. A new one needs a line in {@link #all}. */
final class FuzzTargets {
    private static final DaySetup DAY = DaySetup.on(LocalDate.of(2027, 3, 1));

    private static final String WORKBOOKS = "/evenroute/format/sheet/workbooks/";

    private final Path folder;
    private final String stops;
    private final Path stopsFile;
    private final Path byHandFile;

    FuzzTargets(Path folder) throws IOException {
        this.folder = folder;
        stops = sample("delivery-day.csv").lines().limit(10).collect(Collectors.joining("\n", "", "\n"));
        stopsFile = Files.writeString(folder.resolve("whole-stops.csv"), stops);
        byHandFile = Files.writeString(folder.resolve("whole-by-hand.csv"), own("by-hand.csv"));
    }

    List<FuzzTarget> all() throws IOException {
        Scenario day = Opening.open(Files.writeString(folder.resolve("whole.evenroute"), FrozenWork.inVersion(1)));
        Front front = ReadingChecks.of(day);
        Problem solomon = Opening.open(Files.writeString(folder.resolve("whole.txt"), own("solomon.txt")))
                .problem();
        Scenario trips = Opening.open(Files.writeString(folder.resolve("whole.vrp"), own("reloads.vrp")));
        Plan reloading = SolutionReader.read(new Text("reloads.sol", own("reloads.sol")), trips.problem())
                .plans()
                .get(0)
                .plan();
        Front ofTrips = Front.of(Goal.DEFAULT, List.of(new Judge(trips.problem()).judge(reloading)));
        Path workingDay = Files.writeString(folder.resolve("whole-working-day.csv"), own("working-day.csv"));
        Path workingFleet = Files.writeString(folder.resolve("whole-working-fleet.csv"), own("working-fleet.csv"));
        Path towns = TwoTowns.writeTo(folder);
        Path addresses = Files.writeString(folder.resolve("whole-addresses.csv"), own("addresses.csv"));
        return List.of(
                problem("problem.json", sample("clustered-25.json")),
                problem("tables.json", written(file -> Exporting.problem(file, day))),
                problem("work.evenroute", FrozenWork.inVersion(1)),
                problem("day.evenroute", FrozenWork.inVersion(2).replace("\"stops\": [\"007\"]", "\"stops\": [\"b\"]")),
                problem("roads.evenroute", FrozenWork.onRoadsInVersion(1)),
                problem("andorra.evenroute", sample("andorra-day.evenroute")).costing(10),
                text("town.osm", TinyTown.xml().replace('\'', '"'), this::prepare)
                        .costing(5),
                extract("town.osm.gz", Extracts.zippedXml()),
                extract("town.osm.pbf", Extracts.pbf()),
                text("handouts.json", written(file -> Exporting.problem(file, day)), this::handOut)
                        .costing(10),
                problem("solomon.txt", own("solomon.txt")),
                problem("fleet.vrp", own("fleet.vrp")),
                problem("table.vrp", own("table.vrp")),
                problem("li-lim.txt", own("li-lim.txt")),
                problem("reloads.vrp", own("reloads.vrp")),
                problem("shipments.vrp", own("shipments.vrp")),
                problem("stops.csv", stops),
                problem("by-hand.csv", own("by-hand.csv")),
                part("fleet.csv", sample("delivery-day-fleet.csv"), ListOptions.Part.FLEET, stopsFile),
                part("distances.csv", own("distances.csv"), ListOptions.Part.DISTANCES, byHandFile),
                part("times.csv", own("times.csv"), ListOptions.Part.TIMES, byHandFile),
                text(
                        "working-day.csv",
                        own("working-day.csv"),
                        file -> ReadingChecks.of(open(file, ListOptions.Part.FLEET, workingFleet))),
                part("working-fleet.csv", own("working-fleet.csv"), ListOptions.Part.FLEET, workingDay),
                problem(
                        "working-day.json",
                        written(file ->
                                Exporting.problem(file, open(workingDay, ListOptions.Part.FLEET, workingFleet)))),
                workbook(),
                oldWorkbook("day.xls", resource(WORKBOOKS + "delivery-day.xls")),
                oldWorkbook("merged.xls", resource(WORKBOOKS + "merged-window.xls")),
                problem("xml.xls", own(WORKBOOKS + "excel-2003.xml")),
                problem("page.xls", own(WORKBOOKS + "report.html")),
                text("pasted.txt", stops.replace(',', '\t').replace("\uFEFF", ""), FuzzTargets::paste),
                plans(
                        "result.json",
                        written(file -> Exporting.frontAsJson(file, day, front, Optional.empty())),
                        day.problem()),
                plans("schedule.csv", written(file -> Exporting.schedule(file, day, front.shortest())), day.problem()),
                plans("solomon.sol", own("solomon.sol"), solomon),
                plans("reloads.sol", own("reloads.sol"), trips.problem()),
                plans(
                        "reloads.json",
                        written(file -> Exporting.frontAsJson(file, trips, ofTrips, Optional.empty())),
                        trips.problem()),
                plans(
                        "reloads.csv",
                        written(file -> Exporting.schedule(file, trips, ofTrips.first())),
                        trips.problem()),
                text(
                        "import.json",
                        new String(resource("/evenroute/release/0.1.0/import.json"), UTF_8),
                        this::copyAFirm),
                text("firm.json", written(file -> keepAFirm(file, day, front)), this::useAFirm)
                        .costing(3),
                text("preferences.properties", own("preferences.properties"), FuzzTargets::recallPreferences),
                text(
                                "addresses.csv",
                                own("addresses.csv"),
                                file -> solve(file, "--roads", towns, "--map-cache", folder))
                        .costing(3),
                text(
                                "confirmed-addresses.properties",
                                own("confirmed-addresses.properties"),
                                file -> solve(addresses, "--roads", towns, "--map-cache", folder))
                        .costing(3),
                text("origin.properties", own("origin.properties"), this::recallAnOrigin),
                text("arguments.txt", own("arguments.txt"), this::solveWithArguments));
    }

    private static FuzzTarget text(String name, String sample, FuzzTarget.Reader reader) {
        return new FuzzTarget(name, () -> sample.getBytes(UTF_8), mutations -> mutations.ofFile(sample), reader, 1);
    }

    private static FuzzTarget problem(String name, String sample) {
        return text(name, sample, FuzzTargets::open);
    }

    private static void open(Path file) throws IOException {
        ReadingChecks.of(Opening.contentsOf(file.toString(), OpenOptions.DEFAULTS));
    }

    private static FuzzTarget part(String name, String sample, ListOptions.Part part, Path stops) {
        return text(name, sample, file -> ReadingChecks.of(open(stops, part, file)));
    }

    private static Scenario open(Path stops, ListOptions.Part part, Path file) {
        ListOptions list = new ListOptions(DAY, Conventions.USUAL, null, null, Map.of(), Map.of(part, file));
        return Opening.open(stops, OpenOptions.DEFAULTS.withList(list));
    }

    private static FuzzTarget plans(String name, String sample, Problem problem) {
        return text(name, sample, file -> ReadingChecks.of(Opening.openPlans(file, problem), problem));
    }

    private static FuzzTarget workbook() throws IOException {
        byte[] sample = resource("/evenroute/samples/delivery-day.xlsx");
        Map<String, String> parts = Workbooks.partsOf(sample);
        List<String> names =
                parts.keySet().stream().filter(name -> name.startsWith("xl/")).toList();
        Function<Mutations, byte[]> damage = mutations -> {
            if (mutations.oneIn(8)) {
                return mutations.ofBytes(sample);
            }
            Map<String, String> damaged = new TreeMap<>(parts);
            damaged.compute(mutations.oneOf(names), (name, xml) -> mutations.ofText(xml));
            return Workbooks.packed(damaged);
        };
        return new FuzzTarget("day.xlsx", () -> sample, damage, FuzzTargets::open, 1);
    }

    private static FuzzTarget oldWorkbook(String name, byte[] sample) {
        return new FuzzTarget(name, () -> sample, mutations -> mutations.ofBytes(sample), FuzzTargets::open, 1);
    }

    private FuzzTarget extract(String name, byte[] sample) {
        return new FuzzTarget(name, () -> sample, mutations -> mutations.ofBytes(sample), this::prepare, 2);
    }

    private void prepare(Path extract) throws IOException {
        Path cache = folder.resolve("maps");
        try {
            RoadMaps maps = new RoadMaps(cache);
            Scenario day = maps.onRoads(
                    Scenario.of(TinyTown.day(TinyTown.place("E", 1, 1))),
                    maps.prepare(extract, PreparationMonitor.UNWATCHED));
            maps.layoutOf(day.problem());
            ReadingChecks.of(day);
        } finally {
            FileUtils.deleteQuietly(cache.toFile());
        }
    }

    /** No parser, but the odd values that one lets through must not trip a writer. */
    private void handOut(Path file) throws IOException {
        Scenario day = Opening.open(file);
        Front front = ReadingChecks.of(day);
        for (Export export : Export.values()) {
            export.write(
                    folder.resolve("handout"),
                    Handout.of(day, front.recommended(), front, MapLayout::of),
                    ExportSettings.USUAL);
        }
    }

    private static void paste(Path file) throws IOException {
        String text = textOf(file);
        Workbook.startsWithTitles(text);
        ReadingChecks.of(StopLists.open(ListFile.pasted(text, List.of()).book().orElseThrow(), ListOptions.of(DAY)));
    }

    private void keepAFirm(Path file, Scenario day, Front front) {
        RememberedColumns layout = new RememberedColumns(
                List.of("id", "name", "lat", "lon"),
                "",
                "windows-1252",
                Conventions.USUAL,
                Map.of("name", Field.UNUSED));
        Problem orders = Opening.open(stopsFile).problem();
        Problem regular = orders.withFleet(List.of(
                new VehicleType(Vehicle.basedAt(orders.depots().get(0).id()).withId("van"), 2)));
        FirmFile.at(file)
                .change(firm -> firm.keepingFleetOf(regular)
                        .recording(day.problem(), front.first())
                        .withRegular(kept -> kept.withLayout(layout))
                        .withCustomers(known -> known.learning(regular)
                                .changing(
                                        Customer.of(regular.stops().get(0), true),
                                        first -> first.movedTo(Optional.of(new Position(-0.7, 52)))
                                                .openAt(List.of(new Window(540, 780)))
                                                .noting("Ring twice"))));
    }

    /** What is read must be written again as it is. */
    private FirmContents copyAFirm(Path file) throws IOException {
        FirmContents firm = FirmFile.at(file).readExisting();
        Path copy = folder.resolve("copy-of-firm.json");
        Files.deleteIfExists(copy);
        FirmFile.at(file).copyTo(copy);
        assertThat(FirmFile.at(copy).read().logbook()).isEqualTo(firm.logbook());
        firm.regular().depots().as(ListKind.DEPOTS);
        firm.regular().vehicles().as(ListKind.VEHICLES);
        return firm;
    }

    /** It must serve the week's reports and the next day too. */
    private void useAFirm(Path file) throws IOException {
        FirmContents firm = copyAFirm(file);
        for (DrivenDay driven : firm.logbook().days()) {
            assertThat(Outcome.of("week", file, "--date", driven.date(), "--xlsx", folder.resolve("week.xlsx"))
                            .status())
                    .isZero();
        }
        solve(
                stopsFile,
                "--firm",
                file,
                "--map-cache",
                folder,
                "--date",
                firm.logbook().lastDate().orElse(DAY.today()).plusDays(1));
    }

    private static void recallPreferences(Path file) {
        Preferences preferences = new Preferences(file);
        assertThat(Arrays.asList(
                        preferences.recentFiles(), preferences.folder(), preferences.palette(), preferences.scale()))
                .doesNotContainNull();
        assertThat(preferences.layout().dividers()).allMatch(share -> share >= 0 && share <= 1);
    }

    private void recallAnOrigin(Path note) throws IOException {
        Path crashed = Files.createDirectories(folder.resolve("recovery/window"));
        Files.write(crashed.resolve("origin.properties"), Files.readAllBytes(note));
        Files.writeString(crashed.resolve("work.evenroute"), "");
        RecoveryCopy copy = RecoveryCopy.leftIn(crashed.getParent(), Set.of()).orElseThrow();
        try {
            assertThat(copy.origin().title()).isNotNull();
        } finally {
            copy.release();
        }
    }

    private void solveWithArguments(Path file) throws IOException {
        solve(stopsFile, textOf(file).lines().toArray());
    }

    private static void solve(Path file, Object... arguments) {
        Outcome outcome = Outcome.of(Stream.concat(Stream.of("solve", file, "--iterations=5"), Stream.of(arguments))
                .toArray());
        if (outcome.status() == 2 && !outcome.err().contains("-Xmx")) {
            throw new BadInputException(outcome.err());
        }
        assertThat(outcome.status()).as(outcome.err()).isIn(0, 3);
    }

    private String written(Consumer<Path> writer) throws IOException {
        Path file = folder.resolve("written");
        Files.deleteIfExists(file);
        writer.accept(file);
        return textOf(file);
    }

    private static String textOf(Path file) throws IOException {
        return new String(Files.readAllBytes(file), UTF_8);
    }

    private static String sample(String name) throws IOException {
        return textOf(Path.of("sample-data", name));
    }

    private static String own(String name) throws IOException {
        return new String(resource(name), UTF_8);
    }

    private static byte[] resource(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(FuzzTargets.class.getResourceAsStream(name), name)) {
            return in.readAllBytes();
        }
    }
}
