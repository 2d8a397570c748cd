package evenroute.ui.state.work;

import static evenroute.testing.WorkbenchFixture.FAIR;
import static evenroute.testing.WorkbenchFixture.MIDDLE;
import static evenroute.testing.WorkbenchFixture.SHORT;
import static org.assertj.core.api.Assertions.assertThat;

import evenroute.format.field.ListKind;
import evenroute.model.Pins;
import evenroute.model.Problem;
import evenroute.model.Route;
import evenroute.model.Scenario;
import evenroute.model.Stop;
import evenroute.model.TravelTable;
import evenroute.testing.SmallProblems;
import evenroute.testing.WorkbenchFixture;
import evenroute.ui.tables.ListsViewModel;
import evenroute.ui.tables.SheetModel;
import evenroute.workspace.NamedPlan;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class UndoHistoryTest {
    private final WorkbenchFixture fixture = new WorkbenchFixture();
    private final UndoHistory history = fixture.state.history();

    private void edit(UnaryOperator<Problem> change) {
        fixture.loader.edit(scenario -> scenario.withProblem(change.apply(scenario.problem())));
    }

    private void removeLastStop() {
        edit(problem -> problem.withStops(problem.stops().subList(0, 3)));
    }

    private void shortlist() {
        fixture.state.picked().change(picks -> picks.withShortlist(List.of(new NamedPlan("Even", MIDDLE))));
    }

    private double shortlistedDistance() {
        return fixture.state.picked().shortlist().getValue().get(0).judged().distance();
    }

    @Test
    void stepsAreUndoneLastFirstAndEveryPlanIsJudgedAgain() {
        fixture.solve(SHORT, MIDDLE);
        shortlist();
        removeLastStop();
        assertThat(history.toUndo().getValue()).contains("remove stop d");
        assertThat(shortlistedDistance()).isEqualTo(40 + 180);
        assertThat(fixture.front()).containsExactly(SmallProblems.plan("a", "b c"), SmallProblems.plan("a b", "c"));

        fixture.loader.undo();
        assertThat(shortlistedDistance()).isEqualTo(40 + 200);
        assertThat(fixture.front()).containsExactly(SHORT, MIDDLE);
        assertThat(history.toUndo().getValue()).contains("add shortlisted plan “Even”");

        fixture.loader.undo();
        assertThat(fixture.state.picked().shortlist().getValue()).isEmpty();
        assertThat(history.toUndo().getValue()).isEmpty();

        fixture.loader.redo();
        fixture.loader.redo();
        assertThat(shortlistedDistance()).isEqualTo(40 + 180);
        assertThat(history.toRedo().getValue()).isEmpty();
    }

    @Test
    void aNewStepDropsWhatCouldBeRedoneAndAnotherFileDropsAll() {
        removeLastStop();
        fixture.loader.undo();
        shortlist();
        assertThat(history.toRedo().getValue()).isEmpty();

        fixture.open(WorkbenchFixture.LINE);
        assertThat(history.toUndo().getValue()).isEmpty();
    }

    @Test
    void anEditThatChangesNothingIsNoStep() {
        edit(problem -> problem);
        assertThat(history.toUndo().getValue()).isEmpty();
    }

    @Test
    void undoingAnImportBringsBackTheDayAndItsRuns() {
        fixture.solve(SHORT, FAIR);
        fixture.pick(FAIR);
        Scenario other = Scenario.of(SmallProblems.problem(SmallProblems.VAN, 1, SmallProblems.stop("z", 1, 1)));
        fixture.loader.replaceDay("import tuesday.csv", Source.named("tuesday.csv"), other, () -> {});
        assertThat(fixture.runs()).isEmpty();

        fixture.loader.undo();
        assertThat(fixture.front()).containsExactly(SHORT, FAIR);
        assertThat(fixture.selected()).isEqualTo(FAIR);

        fixture.loader.redo();
        assertThat(fixture.state.problem()).contains(other.problem());
    }

    @Test
    void likeVehiclesSwapRoutesToKeepANewPin() {
        fixture.solve(SHORT, MIDDLE);
        edit(problem -> problem.withPins(Pins.NONE.withPin("b", "1")));

        assertThat(fixture.front()).hasSize(2).contains(MIDDLE);
        assertThat(fixture.front().get(0).routes())
                .containsExactly(new Route("1", List.of("b", "c", "d")), new Route("2", List.of("a")));
    }

    @Test
    void aCellIsOneStepThatKeepsThePinsAndABadCellIsUndoneFirst() {
        Pins pins = Pins.NONE.withPin("b", "1");
        edit(problem -> problem.withPins(pins));
        ListsViewModel lists = new ListsViewModel(fixture.state, fixture.loader);
        lists.discardEdits();
        SheetModel stops = lists.sheet(ListKind.STOPS);
        stops.edit(new SheetModel.At(0, 1), "Bakery");
        assertThat(fixture.state.problem().orElseThrow().pins()).isEqualTo(pins);
        stops.edit(new SheetModel.At(0, 3), "far away");

        fixture.loader.undo();
        assertThat(lists.errors().getValue()).isEmpty();
        assertThat(history.toUndo().getValue()).contains("change stop a");

        fixture.loader.undo();
        assertThat(fixture.state.problem())
                .contains(WorkbenchFixture.LINE.problem().withPins(pins));
    }

    /** Two tables of a million legs, 16 MB, as far as anyone can tell. Here all rows are one. */
    private static TravelTable tableOfAThousandPlaces(double leg) {
        List<String> ids = Stream.concat(
                        Stream.of("0", "a", "b", "c", "d"),
                        IntStream.range(5, 1000).mapToObj(i -> "p" + i))
                .toList();
        double[] row = new double[ids.size()];
        Arrays.fill(row, leg);
        double[][] legs = new double[ids.size()][];
        Arrays.fill(legs, row);
        return new TravelTable(ids, legs, legs, false);
    }

    private int undoAll() {
        int steps = 0;
        for (; history.toUndo().getValue().isPresent(); steps++) {
            fixture.loader.undo();
        }
        return steps;
    }

    @Test
    void theOldestStepsGoWhenTheirTablesWouldFillTheMemory() {
        for (int leg = 1; leg <= 20; leg++) {
            TravelTable table = tableOfAThousandPlaces(leg);
            edit(problem -> problem.withTravel(table));
        }

        // 250 MB hold 15 earlier tables.
        assertThat(undoAll()).isEqualTo(15);
        assertThat(fixture.state.problem().orElseThrow().travel()).isEqualTo(tableOfAThousandPlaces(5));
    }

    @Test
    void aTableThatStepsShareCountsOnce() {
        edit(problem -> problem.withTravel(tableOfAThousandPlaces(1)));
        for (int demand = 2; demand <= 21; demand++) {
            Stop heavier = SmallProblems.stop("a", 10, 0).withDemand(demand);
            edit(problem -> problem.withStops(List.of(heavier)));
        }
        edit(problem -> problem.withTravel(tableOfAThousandPlaces(2)));

        assertThat(undoAll()).isEqualTo(22);
    }
}
