package evenroute.ui.compare;

import static evenroute.testing.WorkbenchFixture.MIDDLE;
import static evenroute.testing.WorkbenchFixture.SHORT;
import static org.assertj.core.api.Assertions.assertThat;

import evenroute.drawing.Palette;
import evenroute.drawing.Point;
import evenroute.drawing.Shape;
import evenroute.evaluation.internal.DistanceScale;
import evenroute.model.Plan;
import evenroute.model.Resource;
import evenroute.model.VehicleType;
import evenroute.testing.NamedDrivers;
import evenroute.testing.SmallProblems;
import evenroute.testing.WorkbenchFixture;
import evenroute.ui.state.work.OpenProblem;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class CompareViewModelTest {
    /** {@link WorkbenchFixture#MIDDLE} with its vehicles swapped. */
    private static final Plan SWAPPED = SmallProblems.plan("c d", "a b");

    private final WorkbenchFixture fixture = new WorkbenchFixture();
    private final CompareViewModel model = new CompareViewModel(fixture.state, new Shortlist(fixture.state));
    private final LinkedMaps maps = new LinkedMaps(model);

    private void compare(Plan... plans) {
        for (int i = 0; i < plans.length; i++) {
            fixture.shortlist("Plan " + (char) ('A' + i), plans[i]);
        }
        maps.draw(248, 200, 1);
    }

    private ComparedPlan compared(int index) {
        return model.comparedPlans().get(index);
    }

    private List<String> column(String heading) {
        ComparisonTable table = model.differences();
        return table.rows().stream()
                .map(row -> row.cells().get(table.headings().indexOf(heading)))
                .map(cell -> (cell.value() + " " + cell.difference()).strip())
                .toList();
    }

    private List<Shape.Box> bars(int index) {
        return model.drawBars(compared(index), 300, 174).stream()
                .filter(Shape.Box.class::isInstance)
                .map(Shape.Box.class::cast)
                .toList();
    }

    private Point pointOf(String stop) {
        OpenProblem open = fixture.state.open().getValue().orElseThrow();
        return maps.camera().viewport(open).toScreen(open.layout().pointOf(stop));
    }

    /** The centres of the dots that have both a fill and an outline. */
    private List<Point> highlighted(int index) {
        return maps.drawingOf(compared(index)).get().stream()
                .filter(Shape.Dot.class::isInstance)
                .map(Shape.Dot.class::cast)
                .filter(dot -> dot.fill().opacity() > 0 && dot.outline().opacity() > 0)
                .map(Shape.Dot::centre)
                .toList();
    }

    @Test
    void coloursAndBarsFollowTheStopsAndOnlyRealChangesAreCounted() {
        compare(SHORT, SWAPPED);

        assertThat(compared(1).changed()).isEqualTo(Map.of("b", "2"));
        assertThat(model.captionOf(compared(1))).isEqualTo("1 stop changes driver");
        assertThat(model.explanationOf(compared(1))).contains("2 routes of “Plan A” went to another vehicle");
        assertThat(compared(1).routes())
                .extracting(route -> route.vehicle().id())
                .containsExactly("2", "1");
        assertThat(bars(1))
                .extracting(Shape.Box::fill)
                .doesNotHaveDuplicates()
                .containsExactlyElementsOf(bars(0).stream().map(Shape.Box::fill).toList());
    }

    @Test
    void theBarsOfAllPlansShareOneScale() {
        compare(SHORT, MIDDLE);

        model.showBarsOf(Resource.LOAD);

        // The bars have 100 pixels for the largest load, 3.
        assertThat(bars(0)).extracting(bar -> Math.round(bar.height())).containsExactly(33L, 100L);
        assertThat(bars(1)).extracting(bar -> Math.round(bar.height())).containsExactly(67L, 67L);
    }

    @Test
    void theTableGivesEachDifferenceFromTheFirstPlan() {
        compare(MIDDLE, SHORT, SmallProblems.plan("b", "c d"));

        assertThat(column("Distance")).containsExactly("240 km", "220 km −20 km", "240 km same");
        assertThat(column("Time gap")).containsExactly("2 h 40", "3 h 00 +20 min", "2 h 40 same");
        assertThat(column("Not planned")).containsExactly("0", "0 same", "1 +1");
        assertThat(column("Change driver")).containsExactly("", "1", "1");
        assertThat(model.differences().headings()).doesNotContain("Broken rules");
        assertThat(model.warningOf(compared(2))).isEqualTo("1 not planned");
    }

    @Test
    void theFiguresFollowAnEditAndTheUnit() {
        compare(SHORT, MIDDLE);
        assertThat(column("Distance")).containsExactly("220 km", "240 km +20 km");

        fixture.moveTheFurthestStop();
        assertThat(maps.picture(0).getValue()).isEmpty();
        assertThat(column("Distance")).containsExactly("240 km", "260 km +20 km");

        fixture.loader.useScale(DistanceScale.MILES);
        assertThat(column("Distance")).containsExactly("149 mi", "162 mi +12 mi");
    }

    @Test
    void aChangedStopStandsOutWhereverTheMapsLook() {
        compare(SHORT, SWAPPED);
        Point before = pointOf("b");
        assertThat(highlighted(0)).isEmpty();
        assertThat(highlighted(1)).containsExactly(before);
        assertThat(maps.detailsAt(compared(1), before).orElseThrow()).contains("in “Plan A” it is with vehicle 2");

        maps.camera().pan(30, 10);
        assertThat(highlighted(1)).containsExactly(before.plus(30, 10));

        maps.highlightsChanges().set(false);
        assertThat(highlighted(1)).isEmpty();
    }

    @Test
    void aStopOrRouteThatIsPickedOnOneSideStandsOutOnAll() {
        compare(SHORT, SWAPPED);

        maps.click(compared(1), pointOf("d"));
        assertThat(fixture.selected()).isEqualTo(SWAPPED);
        assertThat(model.comparedPlans())
                .extracting(compared -> model.styleOf(compared).vehicle().orElseThrow())
                .containsExactly("2", "1");

        model.pickRoute(compared(0), Optional.of(compared(0).routes().get(0)));
        assertThat(model.comparedPlans())
                .extracting(compared -> model.styleOf(compared).vehicle().orElseThrow())
                .containsExactly("1", "2");
    }

    @Test
    void aScheduleWithAStrayStopCanBeCompared() {
        compare(SmallProblems.plan("a b zz", "c d"), MIDDLE);

        assertThat(compared(1).changed()).isEmpty();
        assertThat(column("Broken rules")).containsExactly("1", "0 −1");
    }

    @Test
    void aRouteThatGoesToAnotherKindOfVehicleKeepsItsColourAndChangesDriver() {
        fixture.open(WorkbenchFixture.LINE.withProblem(WorkbenchFixture.LINE
                .problem()
                .withFleet(List.of(
                        new VehicleType(SmallProblems.VAN, 1),
                        new VehicleType(SmallProblems.VAN.withCapacity(3), 1)))));

        compare(SHORT, SWAPPED);

        // Only b is with vehicle 2 in both.
        assertThat(compared(1).changed()).containsOnlyKeys("a", "c", "d");
        assertThat(compared(1).colours().of("1", Palette.LIGHT))
                .isEqualTo(compared(0).colours().of("2", Palette.LIGHT));
    }

    @Test
    void aWholeRouteThatPassesBetweenNamedDriversCountsAsChanged() {
        fixture.open(NamedDrivers.DAY);

        compare(NamedDrivers.plan("a", "b c d"), NamedDrivers.plan("a", "", "b c d"));

        assertThat(model.captionOf(compared(1))).isEqualTo("3 stops change driver");
    }

    @Test
    void barsThatAreTooNarrowForFullNamesTakeFirstNamesAndCutNone() {
        fixture.open(NamedDrivers.DAY);
        compare(NamedDrivers.plan("a", "b", "c d"));

        assertThat(model.drawBars(compared(0), 180, 174))
                .filteredOn(Shape.Text.class::isInstance)
                .extracting(text -> ((Shape.Text) text).text())
                .contains("Anna", "Bernat", "Carla", "3 h 20");
    }
}
