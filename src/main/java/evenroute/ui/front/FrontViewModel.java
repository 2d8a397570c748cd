package evenroute.ui.front;

import evenroute.app.BestKnown;
import evenroute.drawing.Palette;
import evenroute.drawing.Plot;
import evenroute.drawing.PlotArea;
import evenroute.evaluation.Figures;
import evenroute.evaluation.Front;
import evenroute.evaluation.JudgedPlan;
import evenroute.model.Resource;
import evenroute.model.Rounding;
import evenroute.solver.Trace;
import evenroute.ui.state.Details;
import evenroute.ui.state.OpenProblem;
import evenroute.ui.state.SharedState;
import evenroute.ui.state.ShownPlan;
import evenroute.ui.state.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;

/** The chart of trade-offs, the ways to pick a plan from it, and the words about the one picked. */
public final class FrontViewModel {
    private final SharedState state;
    private final BooleanProperty showPopulation = new SimpleBooleanProperty();
    private FrontPlot drawn;

    public FrontViewModel(SharedState state) {
        this.state = state;
        drawn = new FrontPlot(state, List.of());
    }

    /** Works out all that the view asks for, only so that the code is loaded. */
    public void rehearse() {
        PlotArea area = new PlotArea(plot(), 600, 400);
        area.plot().series().forEach(series -> area.shapes(series, palette()));
        title();
        summary();
        price();
        reference();
        warning();
    }

    List<ObservableValue<?>> inputs() {
        return List.of(
                state.open(),
                state.shownRun(),
                state.front(),
                state.selection().plan(),
                state.palette(),
                showPopulation);
    }

    Palette palette() {
        return state.palette().getValue();
    }

    BooleanProperty showPopulation() {
        return showPopulation;
    }

    boolean hasPopulation() {
        return !population().isEmpty();
    }

    ObservableValue<Boolean> hasPlans() {
        return state.front().map(front -> !front.isEmpty());
    }

    /** Keys refer to the plot that was made last, which is the one that the user sees. */
    Plot plot() {
        drawn = new FrontPlot(state, showPopulation.get() ? population() : List.of());
        return drawn.plot();
    }

    void pick(int key) {
        state.selection().pick(drawn.planOf(key));
    }

    String detailsOf(int key) {
        ShownPlan shown = drawn.planOf(key);
        JudgedPlan plan = shown.judged();
        Figures figures = state.figures();
        String gaps = Stream.of(Resource.DURATION, Resource.LOAD, Resource.DISTANCE)
                .map(resource -> Words.of(resource) + " " + figures.amount(plan.gap(resource), resource))
                .collect(Collectors.joining(", "));
        return Words.lines(
                titleOf(shown),
                Words.summary(plan, front().goal().balance(), figures),
                "Gaps: " + gaps,
                faultsOf(plan));
    }

    void choose(Function<Front, JudgedPlan> choice) {
        state.selection().pick(ShownPlan.found(choice.apply(front())));
    }

    /** Moves to the next longer plan, or with -1 to the next shorter, baselines included. */
    void step(int direction) {
        List<ShownPlan> row = Stream.of(
                        front().allPlans().stream().map(ShownPlan::found),
                        state.baselines().stream(),
                        selected().stream())
                .flatMap(plans -> plans)
                .distinct()
                .sorted(Comparator.comparingDouble(plan -> plan.judged().distance()))
                .toList();
        int next = selected().map(plan -> row.indexOf(plan) + direction).orElse(0);
        if (next >= 0 && next < row.size()) {
            state.selection().pick(row.get(next));
        }
    }

    String title() {
        return selected().map(this::titleOf).orElse("");
    }

    String summary() {
        return state.selection()
                .judged()
                .map(plan -> Words.summary(plan, front().goal().balance(), state.figures())
                        + (plan.cost() > 0 ? " · cost " + Words.aligned(plan.cost()) : ""))
                .orElse("");
    }

    String price() {
        if (front().isEmpty()) {
            return selected().isEmpty() ? "" : hint();
        }
        return selected().map(pricing()::of).orElse("");
    }

    /** The saving against the first baseline, or a benchmark's best known result. */
    String reference() {
        Optional<String> saving = selected()
                .filter(plan -> plan.kind() == ShownPlan.Kind.FOUND
                        && plan.judged().unserved().isEmpty())
                .flatMap(plan -> state.baselines().stream()
                        .findFirst()
                        .map(baseline -> pricing().against(baseline, plan.judged())));
        Optional<String> best =
                state.open().getValue().flatMap(OpenProblem::bestKnown).map(FrontViewModel::describe);
        return Words.lines(saving.orElse(""), best.orElse(""));
    }

    /** Where the selected plan falls short; empty if it does not. */
    String warning() {
        boolean nothingMeets = !front().isEmpty() && !front().meetsTolerances();
        return ((nothingMeets
                                ? "No plan found meets the tolerances; the closest are shown. Solve again to search for one. "
                                : "")
                        + state.selection().judged().map(this::faultsOf).orElse(""))
                .strip();
    }

    /** What to do next while there are no plans. */
    String hint() {
        if (state.problem().isEmpty()) {
            return "Open a problem, and its plans will appear here.";
        }
        return state.shownRun()
                .getValue()
                .map(run -> run.isRunning()
                        ? "Looking for a first plan…"
                        : "This run has no plan that keeps every rule. Press Solve to look again.")
                .orElse("Press Solve to find plans, from the shortest to the fairest.");
    }

    private Price pricing() {
        return new Price(front(), state.figures());
    }

    private static String describe(BestKnown best) {
        String fewest = Figures.number(best.distance(), 2) + " with the fewest vehicles (" + best.vehicles() + ") and "
                + Words.of(Rounding.EXACT);
        String shortest = best.shortestInTenths().stream()
                .mapToObj(distance -> "; " + Figures.number(distance, 1) + " with " + Words.of(Rounding.TENTHS))
                .collect(Collectors.joining());
        return "Best known for " + best.instance() + ": " + fewest + shortest;
    }

    private String titleOf(ShownPlan shown) {
        if (shown.kind() != ShownPlan.Kind.FOUND) {
            return Words.capital(shown.name());
        }
        if (!front().allPlans().contains(shown.judged())) {
            return "Your pick, since beaten";
        }
        if (shown.judged().equals(front().recommended())) {
            return front().meetsTolerances() ? "Recommended" : "Closest to the tolerances";
        }
        int index = front().plans().indexOf(shown.judged());
        return index < 0
                ? "Outside tolerance"
                : "Plan " + (index + 1) + " of " + front().plans().size();
    }

    private String faultsOf(JudgedPlan plan) {
        List<String> faults = new ArrayList<>(new Details(state.figures()).missedTolerances(plan, front().goal()));
        if (!plan.unserved().isEmpty()) {
            faults.add("It leaves " + Figures.count(plan.unserved().size(), "stop") + " unserved.");
        }
        if (!plan.isValid()) {
            faults.add("It breaks " + Figures.count(plan.violations().size(), "rule") + ".");
        }
        return String.join(" ", faults);
    }

    private List<Trace.Member> population() {
        return state.shownRun()
                .getValue()
                .map(run -> run.progress().trace().population())
                .orElse(List.of());
    }

    private Optional<ShownPlan> selected() {
        return state.selection().plan().getValue();
    }

    private Front front() {
        return state.front().getValue();
    }
}
