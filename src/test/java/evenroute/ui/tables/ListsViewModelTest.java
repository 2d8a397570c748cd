package evenroute.ui.tables;

import static org.assertj.core.api.Assertions.assertThat;

import evenroute.format.field.Field;
import evenroute.format.field.ListKind;
import evenroute.format.sheet.Option;
import evenroute.format.sheet.column.Listing;
import evenroute.format.sheet.day.DayLists;
import evenroute.format.sheet.day.DayReader;
import evenroute.format.sheet.day.DayReading;
import evenroute.format.sheet.day.DaySetup;
import evenroute.format.sheet.day.Workbook;
import evenroute.format.sheet.value.Conventions;
import evenroute.model.Place;
import evenroute.model.Position;
import evenroute.model.Problem;
import evenroute.model.Scenario;
import evenroute.model.Stop;
import evenroute.model.Units;
import evenroute.model.Vehicle;
import evenroute.model.Window;
import evenroute.testing.SmallProblems;
import evenroute.testing.WorkbenchFixture;
import evenroute.ui.tables.SheetModel.At;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ListsViewModelTest {
    private final WorkbenchFixture desk = new WorkbenchFixture();
    private final ListsViewModel lists = new ListsViewModel(desk.state, desk.loader);
    private final SheetModel stops = lists.sheet(ListKind.STOPS);
    private final SheetModel vehicles = lists.sheet(ListKind.VEHICLES);

    @BeforeEach
    void showATab() {
        lists.catchUp();
    }

    private static At at(SheetModel list, int row, Field field) {
        return new At(row, list.listing().getValue().indexOf(field));
    }

    private Problem problem() {
        return desk.state.problem().orElseThrow();
    }

    @Test
    void anEditChangesTheProblemAndItsPlansAreJudgedAgain() {
        desk.solve(WorkbenchFixture.SHORT);

        stops.edit(at(stops, 3, Field.X), "110,5");

        // Routes of 2 x 10 and 2 x 110.5.
        assertThat(desk.state.selection().judged().orElseThrow().distance()).isEqualTo(241);
    }

    @Test
    void aPlanThatAnEditBreaksIsNoLongerOnOffer() {
        desk.solve(WorkbenchFixture.SHORT, WorkbenchFixture.MIDDLE);

        vehicles.edit(at(vehicles, 0, Field.CAPACITY), "2");

        assertThat(desk.front()).containsExactly(WorkbenchFixture.MIDDLE);
    }

    @Test
    void aBadCellStaysOnShowAndBarsSolvingUntilItIsMendedOrDiscarded() {
        stops.edit(at(stops, 1, Field.DEMAND), "lots");

        assertThat(problem()).isEqualTo(WorkbenchFixture.LINE.problem());
        assertThat(stops.title().getValue()).isEqualTo("Orders (1 to fix)");
        assertThat(stops.findingAt(at(stops, 1, Field.DEMAND)).orElseThrow().message())
                .contains("\"lots\" is not a number");
        assertThat(desk.state.unfinishedEdit().get()).contains("Orders");

        lists.discardEdits();

        assertThat(stops.textAt(at(stops, 1, Field.DEMAND))).isEqualTo("1");
        assertThat(desk.state.unfinishedEdit().get()).isEmpty();
    }

    @Test
    void rowsAreAddedPastedAndRemoved() {
        int row = stops.addRow();
        stops.paste(List.of(new At(row, 0)), "e\tInn\t\t5\t0\t2\nf\t\t\t6\t0\t1\n");
        stops.removeRows(Set.of(0, 2));

        assertThat(problem().stops()).extracting(Stop::id).containsExactly("b", "d", "e", "f");
        assertThat(problem().stops().get(2).demand(0)).isEqualTo(2);
    }

    @Test
    void oneCopiedCellFillsTheSelectionAndDeleteClearsIt() {
        List<At> two = List.of(at(stops, 0, Field.SERVICE), at(stops, 2, Field.SERVICE));

        stops.paste(two, "0:15");
        assertThat(problem().stops()).extracting(Stop::service).containsExactly(15.0, 0.0, 15.0, 0.0);

        stops.clear(two);
        assertThat(problem().stops()).extracting(Stop::service).containsOnly(0.0);
    }

    @Test
    void copiedCellsAreTextToASpreadsheetAndPasteBackTheSame() {
        stops.edit(new At(0, 1), "=\"A\" & B");
        String copied = stops.copy(List.of(new At(0, 1), new At(0, 3)));
        stops.paste(List.of(new At(1, 1)), copied);

        assertThat(copied).isEqualTo("\"'=\"\"A\"\" & B\"\t\t10");
        assertThat(problem().stops().get(1).place()).isEqualTo(new Place("b", "=\"A\" & B", "", new Position(10, 0)));
    }

    @Test
    void aDepotThatVehiclesUseCannotBeRenamedWithoutThem() {
        lists.sheet(ListKind.DEPOTS).edit(new At(0, 0), "Yard");
        assertThat(vehicles.title().getValue()).isEqualTo("Vehicles (1 to fix)");

        vehicles.edit(at(vehicles, 0, Field.DEPOT), "Yard");
        assertThat(problem().vehicles()).extracting(Vehicle::end).containsOnly("Yard");
    }

    @Test
    void anEditIsNeverAppliedToAProblemThatWasOpenedMeanwhile() {
        Scenario other = WorkbenchFixture.LINE.withProblem(
                WorkbenchFixture.LINE.problem().withStops(List.of(SmallProblems.stop("z", 1, 1))));
        desk.holdsWork = true;
        desk.open(other);
        stops.edit(at(stops, 0, Field.X), "5");
        desk.releaseWork();
        lists.catchUp();

        assertThat(problem()).isEqualTo(other.problem());
        assertThat(stops.textAt(new At(0, 0))).isEqualTo("z");
    }

    @Test
    void anImportsWarningsStayUntilTheirCauseIsMended() {
        String list =
                "id,x,y,service,load,skills\ndepot,0,0,,,\na,1,0,600,1,\nb,2,0,5,1,cold\nc,3,0,5,1,\nd,4,0,5,1,\ne,900,0,5,1,";
        Listing read = Listing.of(Workbook.pasted(list).stopSheet(), ListKind.STOPS);
        DayReading reading = DayReader.read(
                new DayLists("day", List.of(read), null, null, null, Conventions.USUAL, null),
                DaySetup.on(LocalDate.of(2027, 3, 1)).with(Option.DEPOT, "depot"));
        List<String> imported = new ArrayList<>(reading.warnings());
        imported.add("orders.csv: The last row has fewer cells than the others.");
        desk.open(new Scenario(reading.problem(), Map.of(), List.of(), "", imported));
        lists.catchUp();

        stops.edit(at(stops, 2, Field.NAME), "Inn");
        assertThat(warnings()).hasSize(4).isEqualTo(imported);

        stops.edit(at(stops, 0, Field.SERVICE), "10");
        stops.edit(at(stops, 4, Field.X), "5");
        vehicles.edit(at(vehicles, 0, Field.SKILLS), "cold");
        assertThat(warnings()).containsExactly(imported.get(3));
    }

    private List<String> warnings() {
        return desk.state.open().getValue().orElseThrow().scenario().warnings();
    }

    @Test
    void anEditChangesItsOwnCellAndNothingThatTheListsLackOrRound() {
        Problem line = WorkbenchFixture.LINE.problem();
        List<Stop> odd = line.stops().stream()
                .map(stop -> stop.withSkills(Set.of("Cold, Dry")).withWindow(new Window(1 / 3.0, 1000 + 1 / 7.0)))
                .toList();
        Problem day = line.withStops(odd)
                .withUnits(Units.clockTimesOn(LocalDate.of(2027, 3, 1)))
                .withMargin(5)
                .withCurrency("EUR");
        desk.open(Scenario.of(day));
        lists.catchUp();

        stops.edit(at(stops, 0, Field.SERVICE), "7");

        assertThat(problem())
                .isEqualTo(day.withStops(List.of(odd.get(0).withService(7), odd.get(1), odd.get(2), odd.get(3))));
    }
}
