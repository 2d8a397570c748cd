package evenroute.cli;

import static org.assertj.core.api.Assertions.assertThat;

import evenroute.app.Methods;
import evenroute.app.export.Export;
import evenroute.app.export.Exporting;
import evenroute.app.open.OpenOptions;
import evenroute.app.open.Opening;
import evenroute.app.saving.WorkFiles;
import evenroute.model.Plan;
import evenroute.model.Scenario;
import evenroute.model.internal.Keywords;
import evenroute.testing.SmallProblems;
import evenroute.testing.TinyTown;
import evenroute.testing.WorkbenchFixture;
import evenroute.workspace.NamedPlan;
import evenroute.workspace.OnShow;
import evenroute.workspace.Picks;
import evenroute.workspace.Setup;
import evenroute.workspace.Work;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class ExportCommandTest {
    private static final String STOPS = """
            id,type,name,lat,lon,demand,Gate code
            D,depot,Yard,51,19,,
            a,,Bakery,51.01,19,1.5,0042
            b,,\u0378 Sushi,51,19.01,2,
            """;

    @TempDir
    Path folder;

    private Path stops;
    private Path csv;

    @BeforeEach
    void writeStops() throws IOException {
        stops = Files.writeString(folder.resolve("stops.csv"), STOPS);
        csv = folder.resolve("day.csv");
    }

    private static Outcome solve(Object file, Object... options) {
        return Outcome.of(
                Stream.concat(Stream.of("solve", file, "--iterations", 50, "--threads", 1), Stream.of(options))
                        .toArray());
    }

    /** With these plans on its shortlist, and the last of them selected. */
    private Path saved(Scenario scenario, Plan... plans) {
        List<NamedPlan> shortlist = new ArrayList<>();
        Stream.of(plans).forEach(plan -> shortlist.add(new NamedPlan("Idea " + (shortlist.size() + 1), plan)));
        NamedPlan last = shortlist.get(plans.length - 1);
        OnShow onShow = new OnShow(
                OptionalInt.empty(),
                Optional.of(new OnShow.Selected(OnShow.Origin.SHORTLIST, last.name(), last.plan())));
        Path file = folder.resolve("day.evenroute");
        WorkFiles.save(
                file,
                new Work(
                        scenario,
                        Setup.defaultsOf(Methods.all().get(0)),
                        List.of(),
                        new Picks(shortlist, List.of()),
                        onShow));
        return file;
    }

    private Plan planIn(Path file) {
        return Opening.openPlans(file, WorkbenchFixture.LINE.problem())
                .plans()
                .get(0)
                .plan();
    }

    @Test
    void solveWritesEveryHandoutAndWarnsOfMissingCharacters() {
        Outcome outcome = solve(
                stops,
                Stream.of(Export.values())
                        .flatMap(kind -> Stream.of("--" + Keywords.of(kind), folder.resolve(kind.ending())))
                        .toArray());

        assertThat(outcome.status()).isZero();
        assertThat(outcome.err()).contains("sheets.pdf: This computer's fonts cannot show \u0378");
        assertThat(Export.values())
                .allSatisfy(kind -> assertThat(folder.resolve(kind.ending())).isNotEmptyFile());
    }

    @Test
    void aDecimalCommaBringsSemicolonsAndCheckReadsThemBack() {
        solve(stops, "--csv", csv, "--csv-decimal", "comma");

        assertThat(csv).content(StandardCharsets.UTF_8).contains(";Bakery;", ";1,5;");
        assertThat(Outcome.of("check", stops, csv).status()).isZero();
    }

    @Test
    void exportTakesTheSelectedPlanOfSavedWorkUnlessAnotherIsPicked() {
        Path work =
                saved(WorkbenchFixture.LINE, WorkbenchFixture.SHORT, WorkbenchFixture.FAIR, WorkbenchFixture.WASTEFUL);

        assertThat(Outcome.of("export", work, "--csv", csv).out()).contains("Wrote the schedule of plan Idea 3");
        assertThat(planIn(csv)).isEqualTo(WorkbenchFixture.WASTEFUL);
        Outcome.of("export", work, "--csv", csv, "--pick", "fairest");
        assertThat(planIn(csv)).isEqualTo(WorkbenchFixture.FAIR);
    }

    @Test
    void aPlanThatBreaksARuleIsWrittenAndSaysSo() {
        Outcome outcome =
                Outcome.of("export", saved(WorkbenchFixture.LINE, SmallProblems.plan("a b c d")), "--csv", csv);

        assertThat(outcome.status()).isEqualTo(3);
        assertThat(outcome.out()).contains("1 rule is broken");
        assertThat(planIn(csv)).isEqualTo(SmallProblems.plan("a b c d"));
    }

    @Test
    void unusedColumnsSurviveSaving() {
        Outcome.of("export", saved(Opening.open(stops), SmallProblems.plan("a b")), "--csv", csv);

        assertThat(csv).content(StandardCharsets.UTF_8).contains(",Gate code", ",0042");
    }

    @Test
    void exportAsksForAFileToWrite() {
        Outcome outcome = Outcome.of("export", "planned-morning");

        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.err()).contains("--pdf day.pdf");
    }

    @Test
    void whatCannotBeWrittenIsRefusedBeforeTheSearch() {
        assertThat(List.of(
                        solve("clustered-25", "--gpx", folder.resolve("day.gpx")),
                        solve(stops, "--pdf", folder.resolve("nowhere/day.pdf")),
                        solve(stops, "--xlsx", csv, "--sol", folder.resolve("./day.csv"))))
                .allMatch(outcome -> outcome.status() == 2 && outcome.out().isEmpty());
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Links need an administrator.")
    void noHandoutOverwritesAnInputUnderAnyName() throws IOException {
        Path fleet = Files.writeString(folder.resolve("fleet.csv"), "id,count\nvan,2\n");
        Path link = Files.createSymbolicLink(folder.resolve("link.pdf"), stops);
        Path twin = Files.createLink(folder.resolve("twin.xlsx"), fleet);
        Path otherWay = Files.createSymbolicLink(folder.resolve("here"), folder);
        Path work = saved(WorkbenchFixture.LINE, WorkbenchFixture.SHORT);
        Path extract = TinyTown.writeIn(folder);
        Files.writeString(csv, "vehicle,id\n1,a\n");

        assertThat(List.of(
                        solve(stops, "--pdf", link),
                        solve(stops, "--fleet", fleet, "--xlsx", twin),
                        solve(stops, "--times", csv, "--gpx", otherWay.resolve("day.csv")),
                        solve(stops, "--roads", extract, "--map-cache", folder, "--geojson", extract),
                        Outcome.of("export", stops, csv, "--csv", csv),
                        Outcome.of("export", work, "--sol", work)))
                .allMatch(outcome -> outcome.status() == 2 && outcome.err().contains("is an input"));
        assertThat(solve(stops, "--pdf", Files.createSymbolicLink(folder.resolve("work.pdf"), work))
                        .err())
                .contains("saved work");
        assertThat(solve(stops, "--map-png", folder.resolve("town.osm.pbf")).err())
                .contains("map extract");
        assertThat(solve(stops, "--pdf", folder.resolve("new"), "--xlsx", otherWay.resolve("new"))
                        .err())
                .contains("both name");
        assertThat(stops).usingCharset(StandardCharsets.UTF_8).hasContent(STOPS);
    }

    @Test
    void theChoiceOfColumnsIsKeptInTheProblemFileAndCanBeChanged() throws IOException {
        Path file = folder.resolve("day.json");
        Exporting.problem(
                file, Opening.open(stops, OpenOptions.DEFAULTS.withPrintedColumns(Map.of("gate CODE", false))));
        Path gpx = folder.resolve("day.gpx");

        assertThat(Files.readString(file)).containsPattern("\"version\": ?2");
        assertThat(solve(file, "--gpx", gpx).status()).isZero();
        assertThat(Files.readString(gpx)).doesNotContain("Gate code");
        assertThat(solve(file, "--gpx", gpx, "--print", "Gate code", "--no-print", "Gate cod")
                        .err())
                .contains("No stop has a note under \"Gate cod\"");
        assertThat(Files.readString(gpx)).contains("Gate code: 0042");
    }

    @Test
    void aDriverWhoIsNotInTheFleetIsRefusedBeforeTheSearch() {
        Outcome outcome = solve(stops, "--pdf", folder.resolve("one.pdf"), "--driver", "Marta");

        assertThat(outcome.status()).isEqualTo(ExitStatus.BAD_INPUT);
        assertThat(outcome.err()).contains("no driver or vehicle \"Marta\"");
        assertThat(outcome.out()).isEmpty();
    }

    @Test
    void whenOneExportFailsTheOthersAreWrittenAndTheMessageSaysWhich() {
        Path pdf = folder.resolve("idle.pdf");

        Outcome outcome =
                solve(stops, "--vehicles", 2, "--pick", "fewest", "--pdf", pdf, "--driver", "2", "--csv", csv);

        assertThat(outcome.status()).isEqualTo(ExitStatus.BAD_INPUT);
        assertThat(outcome.err())
                .contains("--pdf " + pdf + " was not written", "has no route", "Written all the same: " + csv);
        assertThat(csv).isNotEmptyFile();
        assertThat(pdf).doesNotExist();
    }

    @Test
    void aSchedulePastTheRowLimitIsRefusedAsSuch() throws IOException {
        Files.writeString(csv, "vehicle,sequence,id\n" + "1,1,a\n".repeat(22_001));

        Outcome outcome = Outcome.of("check", stops, csv);

        assertThat(outcome.status()).isEqualTo(ExitStatus.BAD_INPUT);
        assertThat(outcome.err()).contains("22002", "the schedule has too many rows", "at most 22,000");
    }

    @Test
    void aRouteAcrossTheDateLineIsCutThere() throws IOException {
        Files.writeString(stops, "id,type,lat,lon\nD,depot,-16.8,179.99\nA,,-16.81,-179.99\n");
        Path file = folder.resolve("day.geojson");

        solve(stops, "--geojson", file);

        assertThat(Files.readString(file))
                .contains("\"MultiLineString\",\"coordinates\":[[[179.99,-16.8],[180,-16.805]],"
                        + "[[-180,-16.805],[-179.99,-16.81],[-180,-16.805]],[[180,-16.805],[179.99,-16.8]]]");
    }
}
