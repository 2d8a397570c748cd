package evenroute.ui.runs;

import evenroute.drawing.Colour;
import evenroute.drawing.Marker;
import evenroute.drawing.Palette;
import evenroute.drawing.chart.Plot;
import evenroute.evaluation.Front;
import evenroute.evaluation.JudgedPlan;
import evenroute.evaluation.internal.Figures;
import evenroute.evaluation.internal.compare.FrontComparison;
import evenroute.format.Wording;
import evenroute.model.Balance;
import evenroute.model.Goal;
import evenroute.model.Objective;
import evenroute.model.internal.Keywords;
import evenroute.solver.Parameter;
import evenroute.ui.state.PlanMetric;
import evenroute.ui.state.TradeOffAxes;
import evenroute.ui.state.async.LatestOnlyTask;
import evenroute.ui.state.work.SharedState;
import evenroute.ui.state.work.ShownPlan;
import evenroute.workspace.Run;
import evenroute.workspace.Setup;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.beans.value.ObservableValue;

/** The kept runs, their fronts in one chart, and how they compare under the goal of the settings form. */
public final class RunsViewModel {
    /**
     * How a run compares, as percentages ready to show.
     *
     * @param beats the share of the shown run's plans that this one dominates
     * @param beaten the share of this one's plans that the shown run dominates
     */
    record Standing(String hypervolume, String beats, String beaten) {
        static final Standing UNKNOWN = new Standing("", "", "");
    }

    /** A row of the table. */
    record Row(Run run, Standing standing, Marker marker, Colour colour) {}

    private record Drawn(Run run, JudgedPlan plan) {}

    private final SharedState state;
    private final LatestOnlyTask<Map<Integer, Standing>> standings;
    private List<Drawn> drawn = List.of();
    private List<Object> compared = List.of();

    public RunsViewModel(SharedState state) {
        this.state = state;
        standings = state.newTask();
    }

    List<ObservableValue<?>> inputs() {
        return List.of(
                state.runs(),
                state.shownRun(),
                state.setup(),
                state.selection().plan(),
                state.palette(),
                standings.answer());
    }

    Palette palette() {
        return state.palette().getValue();
    }

    List<Row> rows() {
        compareIfChanged();
        Map<Integer, Standing> known = standings.answer().getValue().orElse(Map.of());
        return runs().stream()
                .map(run ->
                        new Row(run, known.getOrDefault(run.number(), Standing.UNKNOWN), markerOf(run), colourOf(run)))
                .toList();
    }

    /** "Shortest", "Cheapest" or "Quickest". */
    String bestHeading() {
        return Wording.capital(Wording.least(state.goal().minimised()));
    }

    /** In what the form minimises, whatever the run did. */
    String bestOf(Row row) {
        PlanMetric total = PlanMetric.Total.of(state.goal().minimised());
        return row.run().front().plans().stream()
                .map(plan -> total.of(plan, state.figures()))
                .min(Comparator.naturalOrder())
                .map(total::aligned)
                .orElse("");
    }

    String methodOf(Run run) {
        return state.methodOf(run.setup()).title();
    }

    boolean isShown(Row row) {
        return row.run().number() == shownNumber();
    }

    /** For headings: "run 2". */
    String shownName() {
        return shownNumber() == 0 ? "it" : "run " + shownNumber();
    }

    void show(Row row) {
        show(row.run());
    }

    /** All that decided a run, apart from its method and seed. */
    private String settingsOf(Run run) {
        Setup setup = run.setup();
        Goal goal = setup.goal();
        List<String> parts = new ArrayList<>();
        parts.add(goal.objectives().stream()
                .sorted(Comparator.comparing(objective -> !objective.isTotal()))
                .map(objective -> objective == Objective.BALANCE ? Wording.of(goal.balance()) : Keywords.of(objective))
                .collect(Collectors.joining(", ")));
        goal.tolerances()
                .forEach((resource, limit) -> parts.add(Wording.of(Balance.gapOf(resource)) + " ≤ "
                        + state.figures().amount(limit, resource)));
        parts.add(goal.hasAnchor() ? "few stops moved" : "");
        parts.add(goal.useAll() ? "every vehicle" : "");
        parts.add(goal.extraVehicles() > 0 ? Figures.count(goal.extraVehicles(), "extra vehicle") : "");
        parts.add(goal.allowDetours() ? "detours" : "");
        setup.seconds().ifPresent(seconds -> parts.add("limit " + Figures.number(seconds, 1) + " s"));
        for (Parameter<?> parameter : state.methodOf(setup).parameters()) {
            Optional.ofNullable(setup.parameters().values().get(parameter.name()))
                    .ifPresent(value -> parts.add(parameter.name().replace('-', ' ') + " " + parameter.titleOf(value)));
        }
        return parts.stream().filter(part -> !part.isEmpty()).collect(Collectors.joining(" · "));
    }

    String shownSettings() {
        return state.shownRun()
                .getValue()
                .map(run -> "Run " + run.number() + (run.status() == Run.Status.STOPPED ? ", stopped: " : ": ")
                        + settingsOf(run))
                .orElse("");
    }

    /** Every run's front on the same axes. Keys refer to the plot that was made last. */
    Plot overlay() {
        TradeOffAxes axes = TradeOffAxes.usual(state.goal(), state.figures());
        List<Drawn> plans = new ArrayList<>();
        List<Plot.Series> series = new ArrayList<>();
        for (Run run : runs()) {
            List<Plot.Mark> marks = new ArrayList<>();
            for (JudgedPlan plan : run.front().plans()) {
                marks.add(axes.markOf(plan, "", plans.size()));
                plans.add(new Drawn(run, plan));
            }
            series.add(
                    run.number() == shownNumber() ? 0 : series.size(),
                    new Plot.Series("", Plot.Style.SOLID, markerOf(run), colourOf(run), marks));
        }
        drawn = plans;
        List<Plot.Mark> all =
                series.stream().flatMap(each -> each.marks().stream()).toList();
        return axes.plot(series, all, List.of(), Map.of());
    }

    String detailsOf(int key) {
        Run run = drawn.get(key).run();
        return Wording.lines(
                "Run " + run.number() + ", " + methodOf(run),
                Wording.summary(drawn.get(key).plan(), state.goal(), state.figures()));
    }

    void pick(int key) {
        Drawn picked = drawn.get(key);
        show(picked.run());
        state.selection().pick(ShownPlan.found(picked.plan()));
    }

    /** A row may be a frame older than its run. */
    private void show(Run wanted) {
        runs().stream()
                .filter(run -> run.number() == wanted.number())
                .findFirst()
                .ifPresent(state::show);
    }

    /** A run in progress is left out until it ends, so that the figures hold still. */
    private void compareIfChanged() {
        List<Run> ended = runs().stream().filter(run -> !run.isRunning()).toList();
        List<Front> fronts = ended.stream().map(Run::front).toList();
        Goal goal = state.goal().withObjectives(state.goal().minimised(), Objective.VEHICLES, Objective.BALANCE);
        int shown = shownNumber();
        List<Object> question = List.of(fronts, goal, shown);
        if (!question.equals(compared)) {
            compared = question;
            standings.forget();
            standings.ask(() -> compare(ended, shown, goal));
        }
    }

    private static Map<Integer, Standing> compare(List<Run> runs, int shown, Goal goal) {
        List<Front> fronts =
                runs.stream().map(run -> Front.of(goal, run.front().allPlans())).toList();
        List<Double> volumes = FrontComparison.hypervolumes(fronts, goal);
        int reference = runs.stream().map(Run::number).toList().indexOf(shown);
        Map<Integer, Standing> standings = new HashMap<>();
        for (int i = 0; i < runs.size(); i++) {
            boolean rivals = reference >= 0 && reference != i;
            standings.put(
                    runs.get(i).number(),
                    new Standing(
                            Wording.percent(volumes.get(i)),
                            rivals
                                    ? Wording.percent(
                                            FrontComparison.shareDominated(fronts.get(i), fronts.get(reference), goal))
                                    : "",
                            rivals
                                    ? Wording.percent(
                                            FrontComparison.shareDominated(fronts.get(reference), fronts.get(i), goal))
                                    : ""));
        }
        return standings;
    }

    private static Marker markerOf(Run run) {
        return Marker.ofSeries(run.number() - 1);
    }

    private Colour colourOf(Run run) {
        return palette().series(run.number() - 1);
    }

    private int shownNumber() {
        return state.shownRun().getValue().map(Run::number).orElse(0);
    }

    private List<Run> runs() {
        return state.runs().getValue();
    }
}
