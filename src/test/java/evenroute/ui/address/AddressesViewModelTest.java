package evenroute.ui.address;

import static evenroute.testing.TwoTowns.house;
import static org.assertj.core.api.Assertions.assertThat;

import evenroute.app.Methods;
import evenroute.app.open.Opening;
import evenroute.app.roads.Geocoding;
import evenroute.app.roads.RoadMaps;
import evenroute.app.saving.WorkFiles;
import evenroute.evaluation.internal.explain.UnservedReasons;
import evenroute.evaluation.internal.judge.Judge;
import evenroute.model.Depot;
import evenroute.model.Place;
import evenroute.model.Plan;
import evenroute.model.Position;
import evenroute.model.Problem;
import evenroute.model.Scenario;
import evenroute.model.TravelTable;
import evenroute.model.internal.AddressMatch;
import evenroute.model.internal.RoadSetup;
import evenroute.roads.PreparationMonitor;
import evenroute.testing.TwoTowns;
import evenroute.testing.WorkbenchFixture;
import evenroute.ui.state.work.Source;
import evenroute.workspace.OnShow;
import evenroute.workspace.Picks;
import evenroute.workspace.Setup;
import evenroute.workspace.Work;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AddressesViewModelTest {
    private static final Place YARD = addressed("0", "1 Mill Lane");
    private static final Place SURE = addressed("sure", "10 Mill Lane");
    private static final Place TWIN = addressed("twin", "5 High Street");
    private static final Place LOST = addressed("lost", "Behind the church");
    private static final Position IN_BRILL = house(TwoTowns.HIGH_STREET_BRILL, 5);

    @TempDir
    static Path folder;

    private static RoadMaps maps;
    private static RoadSetup roads;
    private WorkbenchFixture fixture;

    @BeforeAll
    static void prepare() throws IOException {
        maps = new RoadMaps(folder);
        roads = maps.prepare(TwoTowns.writeTo(folder), PreparationMonitor.UNWATCHED);
    }

    @BeforeEach
    void openADay() throws IOException {
        Files.deleteIfExists(memory());
        fixture = new WorkbenchFixture(maps);
        new AddressCheck(fixture.state, fixture.loader);
        fixture.open(day(YARD, SURE, TWIN, LOST));
    }

    @Test
    void onlyASureMatchGivesAPosition() {
        assertThat(summary()).isEqualTo("4 addresses: 2 sure, 1 doubtful, 1 not found");
        assertThat(problem().places())
                .extracting(Place::position)
                .containsExactly(house(TwoTowns.MILL_LANE, 1), house(TwoTowns.MILL_LANE, 10), null, null);
    }

    @Test
    void aSittingIsOneStepAndItsStopsAreMeasured() {
        AddressesViewModel model = sitting();
        model.chosen.set(Optional.of(model.candidates.get().get(1)));
        assertThat(model.confirm()).isFalse();
        assertThat(model.selected.get()).isEqualTo(LOST);
        assertThat(model.candidates.get()).isEmpty();
        model.words.set("Esglesia 8");
        model.search();
        assertThat(model.confirm()).isTrue();
        model.finish(() -> {});

        assertThat(place("twin").position()).isEqualTo(IN_BRILL);
        assertThat(place("lost")).isEqualTo(LOST.withPosition(house(TwoTowns.ESGLESIA, 8)));
        // 11 m down Mill Lane, a tenth of a degree at 74.4 km each, and 56 m up the High Street.
        assertThat(problem().travel().distance(place("0"), place("twin"))).isBetween(7.49, 7.53);

        fixture.loader.undo();

        assertThat(summary()).isEqualTo("4 addresses: 2 sure, 1 doubtful, 1 not found");
        assertThat(place("twin").position()).isNull();
    }

    @Test
    void aConfirmationCanBeTakenBackBeforeTheEnd() {
        AddressesViewModel model = sitting();
        model.confirm();
        model.select(model.entries.get().get(0));
        model.takeBack();
        model.finish(() -> {});

        assertThat(fixture.state.history().toUndo().getValue()).isEmpty();
    }

    @Test
    void tomorrowTheSameCustomerIsNotAskedForButAnotherIs() {
        confirmTheTwinInBrill();

        fixture.open(day(YARD, new Place("17", "TWIN", "5  high street", null), addressed("other", TWIN.address())));

        assertThat(place("17").position()).isEqualTo(IN_BRILL);
        assertThat(summary()).isEqualTo("3 addresses: 1 sure, 1 confirmed, 1 doubtful");
    }

    @Test
    void whatIsUndoneIsNotRemembered() {
        confirmTheTwinInBrill();
        fixture.loader.undo();

        fixture.open(day(YARD, TWIN));

        assertThat(place("twin").position()).isNull();
    }

    @Test
    void openingOlderWorkTakesNoConfirmationBack() {
        Scenario older = Scenario.of(problem());
        confirmTheTwinInBrill();

        fixture.loader.open(Source.named("older"), () -> older, () -> {});
        fixture.open(day(YARD, TWIN));

        assertThat(place("twin").position()).isEqualTo(IN_BRILL);
    }

    @Test
    void aStopThatIsMovedByHandStaysThereTomorrow() {
        Position backDoor = house(TwoTowns.HAUPTSTRASSE, 10);
        change(SURE.withPosition(backDoor));

        fixture.open(day(YARD, SURE));

        assertThat(place("sure").position()).isEqualTo(backDoor);
    }

    @Test
    void aChangedAddressIsLookedUpAgainUnlessThePositionWasGiven() {
        change(readdressed("sure", "10 Mill Road"));
        assertThat(place("sure").position()).isEqualTo(house(TwoTowns.MILL_ROAD, 10));
        change(readdressed("sure", "11 Mill Road"));
        assertThat(place("sure").position()).isNull();

        fixture.open(day(YARD, SURE.withPosition(IN_BRILL)));
        change(readdressed("sure", "10 Mill Road"));
        assertThat(place("sure").position()).isEqualTo(IN_BRILL);
    }

    @Test
    void aDoubtfulDepotIsWhyNothingIsServed() {
        fixture.open(day(addressed("0", TWIN.address()), SURE));
        Judge judge = new Judge(problem());

        assertThat(UnservedReasons.of(judge, judge.judge(new Plan(List.of()))).get("sure"))
                .startsWith("The depot \"0\" has no position. Its address \"5 High Street\" may be");
    }

    @Test
    void aDepotOffTheRoadsIsRefusedAndTheSittingGoesOn() {
        fixture.open(day(addressed("0", TWIN.address()), SURE));
        AddressesViewModel model = sitting();
        model.pointAt(new Position(2.05, 48.1));
        model.confirm();
        model.finish(() -> fixture.errors.add("closed"));
        assertThat(fixture.errors).singleElement().asString().contains("The depot \"0\" has no road.");

        model.chosen.set(Optional.of(model.candidates.get().get(1)));
        model.confirm();
        model.finish(() -> {});

        assertThat(problem().travel().distance(place("0"), place("sure"))).isFinite();
    }

    @Test
    void savedMatchesAreShownWithoutTheMap() {
        Path file = folder.resolve("day.evenroute");
        Scenario saved = fixture.state.open().getValue().orElseThrow().scenario();
        WorkFiles.save(
                file, new Work(saved, Setup.defaultsOf(Methods.byDefault()), List.of(), Picks.NONE, OnShow.NOTHING));
        fixture = new WorkbenchFixture(new RoadMaps(folder.resolve("elsewhere")));
        fixture.open(Opening.open(file));

        assertThat(problem()).isEqualTo(saved.problem());
        assertThat(sitting().candidates.get())
                .extracting(AddressMatch::doubt)
                .containsExactly("this street is in 2 towns");

        change(readdressed("sure", "10 Mill Road"));
        assertThat(problem().roads().orElseThrow().whyOffRoad(place("sure")).orElseThrow())
                .contains("was not looked up, since the map is not on this computer");
    }

    @Test
    void aDamagedMemoryIsSaidSoAndCostsNoWork() throws IOException {
        Files.writeString(memory(), "\\u12");
        confirmTheTwinInBrill();

        assertThat(fixture.errors).singleElement().asString().contains("is damaged or cannot be written");
        assertThat(place("twin").position()).isEqualTo(IN_BRILL);

        Files.writeString(memory(), "twin|5\\ high\\ street=NaN 48 High Street");
        fixture.open(day(YARD, TWIN));
        assertThat(place("twin").position()).isNull();
    }

    private static Path memory() {
        return folder.resolve("confirmed-addresses.properties");
    }

    private static Place addressed(String name, String address) {
        return new Place(name, name, address, null);
    }

    private static Scenario day(Place depot, Place... stops) {
        Problem line = WorkbenchFixture.LINE.problem();
        return Scenario.of(new Problem(
                "Day",
                List.of(new Depot(depot, line.depots().get(0).hours())),
                Stream.of(stops).map(line.stops().get(0)::withPlace).toList(),
                line.fleet(),
                TravelTable.unmeasured(roads),
                line.units()));
    }

    private void confirmTheTwinInBrill() {
        AddressesViewModel model = sitting();
        model.pointAt(IN_BRILL);
        model.confirm();
        model.finish(() -> {});
    }

    private AddressesViewModel sitting() {
        return new AddressesViewModel(fixture.state, fixture.loader, problem());
    }

    private void change(Place place) {
        fixture.loader.edit(day -> day.withProblem(day.problem().withPlace(place)));
    }

    private Place readdressed(String id, String address) {
        return new Place(id, id, address, place(id).position());
    }

    private Problem problem() {
        return fixture.state.problem().orElseThrow();
    }

    private String summary() {
        return Geocoding.summary(Geocoding.of(problem()));
    }

    private Place place(String id) {
        return problem().places().stream()
                .filter(place -> place.id().equals(id))
                .findFirst()
                .orElseThrow();
    }
}
