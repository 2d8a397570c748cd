package evenroute.ui.week;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import evenroute.app.edit.LateOrder;
import evenroute.app.edit.PlaceChanges;
import evenroute.app.firm.FirmFile;
import evenroute.app.firm.TypedFacts;
import evenroute.app.platform.Preferences;
import evenroute.model.Balance;
import evenroute.model.Depot;
import evenroute.model.Goal;
import evenroute.model.Place;
import evenroute.model.Plan;
import evenroute.model.Position;
import evenroute.model.Problem;
import evenroute.model.Resource;
import evenroute.model.Rounding;
import evenroute.model.Route;
import evenroute.model.Scenario;
import evenroute.model.Stop;
import evenroute.model.StraightLines;
import evenroute.model.Units;
import evenroute.model.Vehicle;
import evenroute.model.VehicleType;
import evenroute.model.Window;
import evenroute.testing.WorkbenchFixture;
import evenroute.ui.state.SharedFirm;
import evenroute.workspace.firm.Customer;
import evenroute.workspace.firm.DayFigure;
import evenroute.workspace.firm.DrivenDay;
import evenroute.workspace.firm.Period;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.beans.property.StringProperty;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** On a line, at a minute a km, the far shop is 200 minutes of work and the near inn 20. */
class WeekViewModelTest {
    private static final LocalDate MONDAY = LocalDate.of(2027, 3, 1);
    private static final Plan ANA_GOES_FAR =
            new Plan(List.of(new Route("Ana", List.of("far")), new Route("Bo", List.of("near"))));

    @TempDir
    Path folder;

    private final WorkbenchFixture desk = new WorkbenchFixture();
    private SharedFirm firm;
    private WeekViewModel model;

    @BeforeEach
    void recordMonday() {
        firm = new SharedFirm(desk.state, new Preferences(folder.resolve("preferences")));
        model = new WeekViewModel(desk.state, desk.loader, firm);
        open(0);
        desk.pick(ANA_GOES_FAR);
        model.record();
    }

    @AfterEach
    void nothingWentWrong() {
        assertThat(desk.errors).isEmpty();
    }

    private static Problem day(int afterMonday) {
        Vehicle van = Vehicle.basedAt("yard").withShift(new Window(480, 960));
        return new Problem(
                "orders",
                List.of(new Depot(Place.at("yard", 0, 0), Window.ALWAYS)),
                List.of(
                        Stop.at(new Place("far", "Far Shop", "", new Position(100, 0))),
                        Stop.at(new Place("near", "Near Inn", "", new Position(10, 0)))),
                List.of(new VehicleType(van.withId("Ana"), 1), new VehicleType(van.withId("Bo"), 1)),
                new StraightLines(Rounding.EXACT, 1),
                Units.clockTimesOn(MONDAY.plusDays(afterMonday)));
    }

    private void open(int afterMonday) {
        desk.open(Scenario.of(day(afterMonday)));
    }

    private List<Map<Resource, Double>> carried() {
        return desk.state.problem().orElseThrow().vehicles().stream()
                .map(Vehicle::carried)
                .toList();
    }

    private Position rememberedPositionOfTheInn() {
        return FirmFile.at(folder.resolve("firm.json"))
                .read()
                .customers()
                .correct(day(3))
                .stops()
                .get(1)
                .place()
                .position();
    }

    @Test
    void theWeekShowsEachDriversDaysAndHowFarAheadTheyAre() {
        open(1);
        assertThat(model.summary()).isEqualTo("Tue 2 Mar is not recorded yet · Gap in work over the week: 3 h 00");
        desk.pick(new Plan(List.of(new Route("Bo", List.of("near", "far")))));
        model.record();

        assertThat(model.words().table(DayFigure.WORK))
                .containsExactly(
                        List.of("Driver", "Mon 1 Mar", "Tue 2 Mar", "Week", "Against a fair share"),
                        List.of("Ana", "3 h 20", "no route", "3 h 20", "−10 min"),
                        List.of("Bo", "20 min", "3 h 20", "3 h 40", "+10 min"),
                        List.of("All drivers", "3 h 40", "3 h 20", "7 h 00", ""));
    }

    @Test
    void whatIsCarriedFollowsTheRecordThePeriodAndWhatIsBalanced() {
        open(1);
        assertThat(carried()).containsExactly(Map.of(Resource.WORK, 90.0), Map.of(Resource.WORK, -90.0));

        model.setPeriod(Period.OFF);
        assertThat(carried()).containsExactly(Map.of(), Map.of());

        model.setPeriod(Period.WEEK);
        desk.state
                .setup()
                .setValue(desk.state
                        .setup()
                        .getValue()
                        .withGoal(Goal.DEFAULT.withBalance(Balance.gapOf(Resource.STOPS))));
        assertThat(carried()).containsExactly(Map.of(Resource.STOPS, 0.0), Map.of(Resource.STOPS, 0.0));

        model.takeBack(MONDAY);
        assertThat(carried()).containsExactly(Map.of(), Map.of());
    }

    @Test
    void aCorrectedFigureCountsAndABadOneIsNamed() {
        open(1);
        DrivenDay monday = model.logbook().require(MONDAY);
        RecordForm form = new RecordForm(monday, model.words());
        StringProperty workOfBo = form.lines.get(1).cells().get(2);

        workOfBo.set("soon");
        assertThatThrownBy(form::read).hasMessageStartingWith("Bo, Work: \"soon\"");
        workOfBo.set("2:00");
        model.correct(monday, form.read());
        assertThat(carried()).containsExactly(Map.of(Resource.WORK, 40.0), Map.of(Resource.WORK, -40.0));
    }

    @Test
    void aStopThatIsMovedIsRightOnLaterDaysUnlessThatIsUndone() {
        desk.loader.edit(day -> PlaceChanges.moved(day, "near", new Position(12, 3)));
        assertThat(rememberedPositionOfTheInn()).isEqualTo(new Position(12, 3));

        desk.loader.edit(day -> PlaceChanges.moved(day, "near", new Position(12, 4)));
        assertThat(rememberedPositionOfTheInn()).isEqualTo(new Position(12, 4));

        desk.loader.undo();
        desk.loader.undo();
        assertThat(rememberedPositionOfTheInn()).isEqualTo(new Position(10, 0));
    }

    @Test
    void anotherDayInAFileOfTheSameNameCorrectsNothing() {
        desk.open(Scenario.of(day(1).withPlace(new Place("near", "Near Inn", "", new Position(50, 50)))));

        assertThat(rememberedPositionOfTheInn()).isEqualTo(new Position(10, 0));
    }

    @Test
    void aCustomersHoursAndNotesReachTodaysOrderAndALateOneByNameAlone() {
        Customer inn = TypedFacts.customer("near inn", model.customers());
        model.correct(inn, inn.openAt(List.of(new Window(600, 660))).noting("Back door"));
        assertThat(desk.state.problem().orElseThrow().stops().get(1).window()).isEqualTo(new Window(600, 660));

        LateOrder form = new LateOrder(
                day(2).withStops(day(2).stops().subList(0, 1)),
                firm.contents().getValue().customers());
        List<String> cells = new ArrayList<>(form.suggestion(Optional.empty()));
        cells.set(form.titles().indexOf("name"), form.customersLike("inn").get(0));

        assertThat(form.read(cells).problem().stops().get(1))
                .extracting(Stop::place, Stop::window, Stop::details)
                .containsExactly(
                        new Place("late-1", "Near Inn", "", new Position(10, 0)),
                        new Window(600, 660),
                        Map.of(Customer.NOTES, "Back door"));
    }

    @Test
    void anotherFirmsFileIsUsedFromThenOnAndACopyHoldsTheRecord() {
        firm.copyTo(folder.resolve("copy.json"), () -> {});
        firm.choose(folder.resolve("new.json"), () -> {});
        assertThat(model.logbook().days()).isEmpty();

        firm.choose(folder.resolve("copy.json"), () -> {});
        assertThat(model.logbook().on(MONDAY)).isPresent();
        assertThat(FirmFile.of(new Preferences(folder.resolve("preferences"))).path())
                .isEqualTo(folder.resolve("copy.json"));
    }
}
