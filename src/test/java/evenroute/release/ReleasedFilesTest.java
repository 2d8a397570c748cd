package evenroute.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import evenroute.app.Methods;
import evenroute.app.export.Exporting;
import evenroute.app.firm.FirmFile;
import evenroute.app.open.OpenOptions;
import evenroute.app.open.Opening;
import evenroute.app.platform.ExportSettings;
import evenroute.app.platform.FileStamp;
import evenroute.app.platform.Preferences;
import evenroute.app.platform.WindowLayout;
import evenroute.app.roads.RoadMaps;
import evenroute.app.saving.RecoveryCopy;
import evenroute.app.saving.WorkFiles;
import evenroute.drawing.Palette;
import evenroute.evaluation.JudgedPlan;
import evenroute.evaluation.internal.DistanceScale;
import evenroute.format.csv.CsvDialect;
import evenroute.format.print.PaperSize;
import evenroute.format.sheet.Option;
import evenroute.format.sheet.remembered.ImportSettings;
import evenroute.format.sheet.value.DistanceUnit;
import evenroute.library.Evenroute;
import evenroute.model.Baseline;
import evenroute.model.Pins;
import evenroute.model.Place;
import evenroute.model.Plan;
import evenroute.model.Problem;
import evenroute.model.Resource;
import evenroute.model.Route;
import evenroute.model.Scenario;
import evenroute.model.Stop;
import evenroute.model.TravelTable;
import evenroute.model.Vehicle;
import evenroute.model.Window;
import evenroute.model.internal.AddressMatch;
import evenroute.roads.PreparationMonitor;
import evenroute.testing.TinyTown;
import evenroute.workspace.NamedPlan;
import evenroute.workspace.Work;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What users stored with the first release opens, whole. */
class ReleasedFilesTest {
    @TempDir
    Path folder;

    @Test
    void savedWorkOnRoadsOpensWithItsRunsAndPicks() {
        Work work = WorkFiles.open(ReleasedFiles.path("town.evenroute"), Methods.all());
        Problem town = work.scenario().problem();
        Plan innFirst = plan("1 inn b c", "2 d");

        assertThat(town.pins()).isEqualTo(Pins.NONE.withPin("c", "1").withLock("2", new Pins.Lock(List.of("d"), true)));
        assertThat(work.scenario().baselines())
                .containsExactly(new Baseline("Last week", plan("1 b c", "2 d"), Map.of("1", 12.5)));
        assertThat(work.shownRun().orElseThrow().plans()).containsExactly(innFirst);
        assertThat(work.picks().shortlist()).containsExactly(new NamedPlan("Inn first", innFirst));
        assertThat(work.picks().edited()).containsExactly(new NamedPlan("Without the inn", plan("1 c b", "2 d")));
        assertThat(work.setup().seconds()).hasValue(5);

        JudgedPlan judged = Evenroute.judge(town, innFirst);
        assertThat(judged.violations()).isEmpty();
        assertThat(judged.unserved()).hasSize(2);
        // Six blocks round by the one-way lane, and two to d and back.
        assertThat(judged.distance()).isCloseTo(8 * TinyTown.BLOCK_KM, within(0.01));
        assertThat(town.pathBetween(town.depot("0").place(), town.stops().get(3).place()))
                .containsSubsequence(TinyTown.at(0, 1), TinyTown.at(1, 1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"town.evenroute", "recovery/work.evenroute"})
    void savedWorkLosesNothingWhenSavedAgain(String name) throws IOException {
        Path again = folder.resolve("again.evenroute");

        WorkFiles.save(again, WorkFiles.open(ReleasedFiles.path(name), Methods.all()));

        assertHoldsAllOf(name, again);
    }

    @Test
    void aProblemFileMeansWhatItDid() throws IOException {
        Scenario night = Evenroute.open(ReleasedFiles.path("problem.json"));
        Stop cafe = night.problem().stops().get(0);
        List<Vehicle> vehicles = night.problem().vehicles();

        assertThat(night.tolerances()).isEqualTo(Map.of(Resource.DURATION, 240.0));
        assertThat(cafe.place().name()).isEqualTo("Café Ünal");
        assertThat(cafe.window()).isEqualTo(new Window(23 * 60, 25 * 60 + 15));
        assertThat(vehicles).extracting(Vehicle::id).containsExactly("van-1", "van-2", "fridge");
        assertThat(vehicles).extracting(Vehicle::end).containsExactly("south", "south", null);
        assertThat(vehicles.get(0).shift()).isEqualTo(new Window(22 * 60, 30 * 60));

        Exporting.problem(folder.resolve("again.json"), night);
        assertHoldsAllOf("problem.json", folder.resolve("again.json"));
    }

    @Test
    void aResultAndAScheduleAreReadAsTheSamePlans() {
        Problem night = Evenroute.open(ReleasedFiles.path("problem.json")).problem();
        Plan shortest = plan("van-1 007 b", "fridge c");

        assertThat(Opening.openPlans(ReleasedFiles.path("result.json"), night).plans())
                .extracting(entry -> entry.plan())
                .containsExactly(shortest, plan("van-1 b", "fridge c 007"));
        assertThat(Opening.openPlans(ReleasedFiles.path("schedule.csv"), night).plans())
                .extracting(entry -> entry.plan())
                .containsExactly(shortest);

        // Along one meridian, the van drives 0.10 degrees at 1.5 minutes a km and serves for 15, and the other 0.04.
        double van = 10 * TinyTown.BLOCK_KM;
        JudgedPlan judged = Evenroute.judge(night, shortest);
        assertThat(judged.violations()).isEmpty();
        assertThat(judged.distance()).isCloseTo(14 * TinyTown.BLOCK_KM, within(0.001));
        assertThat(judged.cost()).isCloseTo(40 + 0.5 * van + 20 * (1.5 * van + 15) / 60, within(0.001));
    }

    @Test
    void theSettingsOfAnImportBecomeTheFirmsAndLoseNothingInItsFile() throws IOException {
        Path released = copyOf("import.json", folder);
        FirmFile firm = FirmFile.of(new Preferences(folder.resolve("preferences.properties")));
        ImportSettings settings = firm.read().regular();

        assertThat(settings.answers()).hasSize(18).containsEntry(Option.SHIFT, "08:00-17:00");
        assertThat(settings.capacities()).isEqualTo(Map.of("kg", "900"));
        assertThat(List.of(settings.distances(), settings.times()))
                .containsExactly("/orders/km.csv", "/orders/minutes.csv");
        assertThat(settings.vehiclesListed()).isTrue();
        assertThat(settings.vehicles().loads()).containsExactly("kg", "pallets");
        assertThat(settings.layouts().get(0).conventions().distance()).isEqualTo(DistanceUnit.MILES);
        assertThat(settings.layouts().get(1).fields()).hasSize(28);

        firm.change(UnaryOperator.identity());
        assertThat(released).hasSameBinaryContentAs(ReleasedFiles.path("import.json"));
        assertThat(FirmFile.at(folder.resolve("firm.json")).readExisting().regular())
                .isEqualTo(settings);

        // The same depots and fleet as the released problem file has.
        Path orders =
                Files.writeString(folder.resolve("orders.csv"), "id,lat,lon,weight (kg),pallets\na,0.05,10,1,1\n");
        Problem night = Evenroute.open(ReleasedFiles.path("problem.json")).problem();
        Problem next =
                Opening.open(orders, OpenOptions.DEFAULTS.withRegular(settings)).problem();
        assertThat(next.depots()).isEqualTo(night.depots());
        assertThat(next.fleet()).isEqualTo(night.fleet());
    }

    @Test
    void preferencesAreRecalled() throws IOException {
        Preferences kept = new Preferences(copyOf("preferences.properties", folder));

        assertThat(kept.recentFiles())
                .containsExactly(Path.of("/orders/tuesday.csv"), Path.of("/plans/monday.evenroute"));
        assertThat(kept.folder()).contains(Path.of("/schedules"));
        assertThat(kept.folder(Preferences.Folder.WORK)).contains(Path.of("/plans"));
        assertThat(kept.folder(Preferences.Folder.IMPORT)).contains(Path.of("/orders"));
        assertThat(kept.palette()).isEqualTo(Palette.DARK);
        assertThat(kept.scale()).isEqualTo(DistanceScale.MILES);
        assertThat(kept.exportSettings())
                .isEqualTo(new ExportSettings(
                        new CsvDialect(CsvDialect.Separator.SEMICOLON, CsvDialect.DecimalMark.COMMA),
                        PaperSize.LETTER));
        assertThat(kept.layout())
                .isEqualTo(new WindowLayout(
                        Optional.of(new WindowLayout.Bounds(40, 30, 1400, 900)), true, List.of(0.25, 0.6), "schedule"));
    }

    @Test
    void aConfirmedAddressIsNotAskedAboutAgain() throws IOException {
        copyOf("confirmed-addresses.properties", folder);
        RoadMaps maps = new RoadMaps(folder);
        Problem nextDay = TinyTown.day()
                .withTravel(
                        TravelTable.unmeasured(maps.prepare(TinyTown.writeIn(folder), PreparationMonitor.UNWATCHED)))
                .withStops(List.of(Stop.at(new Place("new", "CAFÉ ÜNAL", "Narow  Lane", null))));

        Problem located = maps.measured(Scenario.of(nextDay)).problem();

        assertThat(located.roads().orElseThrow().addresses())
                .containsEntry("new", AddressMatch.confirmed("Narow  Lane", "Narrow Lane", TinyTown.at(1, 0.5)));
    }

    @Test
    void aCopyThatACrashLeftIsOffered() throws IOException {
        Path window = Files.createDirectory(folder.resolve("window-1"));
        copyOf("recovery/work.evenroute", window);
        copyOf("recovery/origin.properties", window);

        RecoveryCopy left = RecoveryCopy.leftIn(folder, Set.of()).orElseThrow();
        try {
            FileStamp savedIn = new FileStamp(Path.of("/plans/grid.evenroute"), 1_803_888_000_000L, 1234);
            Work work = left.read(Methods.all()).work().orElseThrow();
            Plan found = work.shownRun().orElseThrow().plans().get(0);

            assertThat(left.origin())
                    .isEqualTo(new RecoveryCopy.Origin("Grid, März", "grid.txt", Optional.of(savedIn)));
            assertThat(found).isEqualTo(plan("1 2 1", "2 3"));
            // Legs are cut to tenths, so the root of 2 is 1.4.
            assertThat(Evenroute.judge(work.scenario().problem(), found).distance())
                    .isCloseTo(10 + 5 + 5 + 2 * 1.4, within(1e-9));
        } finally {
            left.release();
        }
    }

    private static Path copyOf(String name, Path into) throws IOException {
        Path file = ReleasedFiles.path(name);
        return Files.copy(file, into.resolve(file.getFileName()));
    }

    /** Each route is its vehicle and then its stops. */
    private static Plan plan(String... routes) {
        return new Plan(Stream.of(routes)
                .map(route -> List.of(route.split(" ")))
                .map(words -> new Route(words.get(0), words.subList(1, words.size())))
                .toList());
    }

    private static void assertHoldsAllOf(String released, Path written) throws IOException {
        assertThat(valuesIn(written)).containsAll(valuesIn(ReleasedFiles.path(released)));
    }

    private static List<String> valuesIn(Path json) throws IOException {
        List<String> values = new ArrayList<>();
        collect("", new ObjectMapper().readTree(json.toFile()), values);
        return values;
    }

    private static void collect(String path, JsonNode node, List<String> values) {
        if (node.isObject()) {
            node.properties().forEach(entry -> collect(path + "." + entry.getKey(), entry.getValue(), values));
        } else if (node.isArray()) {
            for (int i = 0; i < node.size(); i++) {
                collect(path + "[" + i + "]", node.get(i), values);
            }
        } else if (!path.endsWith(".version")) {
            values.add(path + " = " + node);
        }
    }
}
