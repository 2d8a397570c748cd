package evenroute.ui.front;

import evenroute.drawing.Palette;
import evenroute.drawing.chart.Plot;
import evenroute.drawing.chart.PlotArea;
import evenroute.evaluation.Front;
import evenroute.evaluation.JudgedPlan;
import evenroute.model.Goal;
import evenroute.model.Objective;
import evenroute.solver.Trace;
import evenroute.ui.state.async.Memo;
import evenroute.ui.state.runs.Runner;
import evenroute.ui.state.runs.SearchBox;
import evenroute.ui.state.work.SharedState;
import evenroute.ui.state.work.ShownPlan;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;

/** The chart of trade-offs, and the ways to pick a plan from it or to send the search to a part of it. */
public final class FrontViewModel {
    private final SharedState state;
    private final Runner runner;
    private final Consumer<SearchBox> search;
    private final Supplier<PlanList> plans;
    private final AxisChoice axes;
    private final BooleanProperty showPopulation = new SimpleBooleanProperty();
    private final BooleanProperty zoomedOut = new SimpleBooleanProperty();
    private final Memo<FrontPlot> plotted = new Memo<>();
    /** Keys and boxes refer to the plot that was made last, which is the one that the user sees. */
    private FrontPlot drawn;

    /** The consumer sends the search to a box. */
    public FrontViewModel(SharedState state, Runner runner, Consumer<SearchBox> search) {
        this.state = state;
        this.runner = runner;
        this.search = search;
        plans = PlanList.of(state, runner);
        state.open().addListener((unused, before, after) -> zoomedOut.set(false));
        axes = new AxisChoice(state, plans);
        drawn = new FrontPlot(plans.get(), axes.axes(), palette(), List.of(), false);
    }

    /** Works out all that the view asks for, only so that the code is loaded. */
    public static void warmUp(SharedState state) {
        FrontViewModel model = new FrontViewModel(state, new Runner(state), box -> {});
        PlotArea area = new PlotArea(model.plot(), 600, 400);
        area.plot().series().forEach(series -> area.shapes(series, model.palette()));
        area.labels(model.palette());
        PlanCard card = model.card();
        card.title();
        card.summary();
        card.hours();
        card.price();
        card.cause();
        card.reference();
        card.warning();
    }

    List<ObservableValue<?>> inputs() {
        return Stream.concat(plotInputs().stream(), Stream.of(state.selection().plan(), runner.box()))
                .toList();
    }

    Palette palette() {
        return state.palette().getValue();
    }

    AxisChoice axes() {
        return axes;
    }

    BooleanProperty showPopulation() {
        return showPopulation;
    }

    /** Whether the axes take in the plans that level down too. */
    BooleanProperty zoomedOut() {
        return zoomedOut;
    }

    boolean hasPlansThatLevelDown() {
        Front front = state.front().getValue();
        return front.worthHaving().size() < front.plans().size();
    }

    boolean hasPopulation() {
        return !population().isEmpty();
    }

    ObservableValue<Boolean> hasPlans() {
        return state.front().map(front -> !front.isEmpty());
    }

    boolean isUnderWay() {
        return state.held().isPresent();
    }

    /** The words about the selected plan. */
    PlanCard card() {
        return new PlanCard(state, plans.get(), selected());
    }

    FeaturedPlan.Card cardOf(FeaturedPlan choice) {
        Front front = state.front().getValue();
        return front.isEmpty()
                ? new FeaturedPlan.Card(choice.titleIn(front), "–", "", "", "", false)
                : choice.cardOf(front, state.selection().judged(), state.figures());
    }

    Plot plot() {
        drawn = plotted.get(
                plotInputs().stream().map(ObservableValue::getValue).toList(),
                () -> new FrontPlot(
                        plans.get(),
                        axes.axes(),
                        palette(),
                        showPopulation.get() ? population() : List.of(),
                        zoomedOut.get()));
        return drawn.plot(selected()).withBox(runner.box().getValue().flatMap(drawn.axes()::extentOf));
    }

    void pick(int key) {
        state.selection().pick(current(drawn.planOf(key)));
    }

    String detailsOf(int key) {
        return new PlanCard(state, plans.get(), Optional.of(current(drawn.planOf(key)))).details();
    }

    void choose(Function<Front, JudgedPlan> choice) {
        state.selection().pick(ShownPlan.found(choice.apply(state.front().getValue())));
    }

    /** Moves to the next longer, dearer or slower plan, or with -1 the other way, among all that the chart shows. */
    void step(int direction) {
        PlanList list = plans.get();
        Objective total = list.front().goal().minimised();
        Optional<ShownPlan> from = selected()
                .map(plan -> list.entryOf(plan).map(PlanList.Entry::shown).orElse(plan));
        List<ShownPlan> row = Stream.concat(
                        list.entries().stream().map(PlanList.Entry::shown),
                        from.filter(plan -> list.entryOf(plan).isEmpty()).stream())
                .sorted(Comparator.comparingDouble(plan -> plan.judged().total(total)))
                .toList();
        int next = from.map(plan -> row.indexOf(plan) + direction).orElse(0);
        if (next >= 0 && next < row.size()) {
            state.selection().pick(row.get(next));
        }
    }

    /** The search is steered by what it minimises and a balance. On other axes, it is sent to the plans in the box. */
    void searchIn(Plot.Extent extent) {
        Goal goal = state.front().getValue().goal();
        drawn.axes()
                .boxOf(extent, goal.minimised())
                .or(() -> SearchBox.around(drawn.plansIn(extent), goal))
                .ifPresentOrElse(
                        search,
                        () -> state.status()
                                .set("On these axes, drag the box round some plans, and the search looks near them."));
    }

    /** Where the search is sent; empty if it is not. */
    String box() {
        return runner.box().getValue().map(box -> box.words(state.figures())).orElse("");
    }

    void clearBox() {
        runner.clearBox();
    }

    private List<ObservableValue<?>> plotInputs() {
        List<ObservableValue<?>> inputs = new ArrayList<>(PlanList.sources(state));
        inputs.addAll(axes.inputs());
        inputs.addAll(List.of(state.palette(), showPopulation, zoomedOut));
        return inputs;
    }

    /** The chart may be a frame older than the problem. */
    private ShownPlan current(ShownPlan plan) {
        return plans.get()
                .entryOf(plan)
                .map(PlanList.Entry::shown)
                .orElseGet(() -> ShownPlan.found(state.open()
                        .getValue()
                        .orElseThrow()
                        .judge()
                        .judge(plan.judged().plan())));
    }

    private List<Trace.Member> population() {
        return state.shownRun()
                .getValue()
                .filter(run -> axes.isUsual())
                .map(run -> run.progress().trace().population())
                .orElse(List.of());
    }

    private Optional<ShownPlan> selected() {
        return state.selection().plan().getValue();
    }
}
