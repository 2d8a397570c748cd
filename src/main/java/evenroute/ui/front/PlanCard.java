package evenroute.ui.front;

import evenroute.app.BestKnown;
import evenroute.evaluation.Front;
import evenroute.evaluation.JudgedPlan;
import evenroute.evaluation.JudgedRoute;
import evenroute.evaluation.internal.CourierStops;
import evenroute.evaluation.internal.Figures;
import evenroute.evaluation.internal.fairness.GapCause;
import evenroute.evaluation.internal.fairness.OverlongDay;
import evenroute.evaluation.internal.judge.Judge;
import evenroute.format.TradeOffSentence;
import evenroute.format.Wording;
import evenroute.model.Goal;
import evenroute.model.Objective;
import evenroute.model.Resource;
import evenroute.model.Rounding;
import evenroute.model.Stop;
import evenroute.ui.state.work.OpenProblem;
import evenroute.ui.state.work.SharedState;
import evenroute.ui.state.work.ShownPlan;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The words about one plan: what it is, what it costs and saves, and where it falls short. Any may be empty. */
record PlanCard(SharedState state, PlanList plans, Optional<ShownPlan> shown) {
    String title() {
        return shown.map(this::titleOf).orElse("");
    }

    String summary() {
        return judged().map(this::summaryOf).orElse("");
    }

    private String summaryOf(JudgedPlan plan) {
        Figures figures = state.figures();
        int trips = plan.routes().stream().mapToInt(JudgedRoute::trips).sum();
        return Wording.joined(
                Wording.capital(Wording.summary(plan, goal(), figures)),
                plan.cost() > 0 && !goal().has(Objective.COST) ? "cost " + figures.money(plan.cost()) : "",
                trips > plan.vehicles() ? Figures.count(trips, "trip") : "",
                Wording.of(CourierStops.of(plan, goal()), figures));
    }

    String hours() {
        return judged().filter(plan -> plan.vehicles() > 0)
                .map(plan -> Wording.hours(plan, state.figures()))
                .orElse("");
    }

    String price() {
        if (shown.filter(plan -> plan.kind() == ShownPlan.Kind.HELD).isPresent()) {
            return "Set the time, enter what went otherwise, and press Plan again.";
        }
        if (plans.front().isEmpty()) {
            return shown.isEmpty() && state.baselines().isEmpty() ? "" : hint();
        }
        return shown.filter(plan -> Double.isFinite(plan.judged().distance()))
                .map(this::priceOf)
                .orElse("");
    }

    private String priceOf(ShownPlan plan) {
        TradeOffSentence sentence = new TradeOffSentence(plans.front(), state.figures());
        if (plan.kind() == ShownPlan.Kind.BASELINE) {
            return sentence.priceOf(plan.judged());
        }
        String moved = moved(plan.judged());
        return (moved.isEmpty() ? "" : moved + ". ") + sentence.of(plan.judged());
    }

    /** Empty unless the drivers hold a plan, or the run started from one. */
    private String moved(JudgedPlan plan) {
        if (plan.standing().isPresent()) {
            return Wording.capital(FeaturedPlan.changesOf(plan)) + " for the drivers";
        }
        return plans.start()
                .map(earlier -> plan.stopsMovedFrom(earlier).size())
                .map(moved -> "Moves " + (moved == 0 ? "no stop" : Figures.count(moved, "stop")) + " to another driver")
                .orElse("");
    }

    /** Why few plans are left, or else why the gap stays large. While the search goes on, it may yet close. */
    String cause() {
        if (shown.filter(plan -> plan.kind() == ShownPlan.Kind.HELD).isPresent()) {
            return "";
        }
        if (!plans.whyFew().isEmpty()) {
            return plans.whyFew();
        }
        boolean isOver =
                state.shownRun().getValue().filter(run -> !run.isRunning()).isPresent();
        return judged().filter(plan -> isOver)
                .flatMap(plan -> judge().flatMap(judge -> GapCause.of(judge, plans.front(), plan)))
                .orElse("");
    }

    /** The saving against the first baseline, and a benchmark's best known result. */
    String reference() {
        Optional<String> best =
                state.open().getValue().flatMap(OpenProblem::bestKnown).map(PlanCard::describe);
        return Wording.lines(shown.flatMap(this::savingOf).map(Wording::capital).orElse(""), best.orElse(""));
    }

    String warning() {
        Front front = plans.front();
        String none = !front.isEmpty() && !front.meetsTolerances()
                ? "No plan found meets the tolerances; the closest are shown. Plan routes again to search for one. "
                : "";
        return (none + judged().map(this::faultsOf).orElse("")).strip();
    }

    /** Whether Problems has more to say than the warning does. */
    boolean hasNotices() {
        return judged().filter(plan -> !plan.isValid()
                        || !plan.flags().isEmpty()
                        || !plan.missed(goal()).isEmpty())
                .isPresent();
    }

    /** For the pointer. */
    String details() {
        JudgedPlan plan = judged().orElseThrow();
        String gaps = Stream.of(Resource.WORK, Resource.DURATION, Resource.LOAD, Resource.DISTANCE)
                .map(resource -> Wording.of(resource) + " " + state.figures().amount(plan.gap(resource), resource))
                .collect(Collectors.joining(", "));
        return Wording.lines(
                title(),
                summary(),
                hours(),
                Wording.spreadOf(plan, goal().balance().resource(), state.figures()),
                "Gaps: " + gaps,
                moved(plan),
                faultsOf(plan));
    }

    /** What to do next while there are no plans. */
    String hint() {
        if (state.problem().isEmpty()) {
            return "Open a day, and its plans will appear here.";
        }
        return state.shownRun()
                .getValue()
                .map(run -> run.isRunning()
                        ? "Looking for a first plan…"
                        : "This run has no plan that keeps every rule. Press Plan routes to look again.")
                .orElse("Press Plan routes to find plans, from the "
                        + Wording.least(state.goal().minimised()) + " to the fairest.");
    }

    /** A baseline's own card says what the recommended plan would save. */
    private Optional<String> savingOf(ShownPlan plan) {
        if (plan.kind() == ShownPlan.Kind.BASELINE) {
            return plans.recommended()
                    .flatMap(best -> against(plan, best))
                    .map(saving -> (plans.front().meetsTolerances() ? "The recommended" : "The closest") + " plan is "
                            + saving);
        }
        return state.baselines().stream().findFirst().flatMap(baseline -> against(baseline, plan.judged()));
    }

    private String titleOf(ShownPlan plan) {
        Optional<PlanList.Entry> entry = plans.entryOf(plan);
        Optional<String> listed = entry.flatMap(PlanList.Entry::shortlistedAs);
        String own = switch (plan.kind()) {
            case FOUND, SHORTLISTED ->
                entry.map(this::standingOf)
                        .orElse(
                                plan.judged().isValid()
                                        ? "Selected plan · a better one was found"
                                        : "Selected plan · it now breaks a rule");
            case EDITED -> plan.name() + " · adjusted by hand";
            case BASELINE -> plan.name();
            case HELD -> "The drivers' plan · as it will now go";
            case PHASE -> Wording.capital(plan.name());
        };
        return listed.filter(name -> !own.startsWith(name))
                        .map(name -> name + " · ")
                        .orElse("")
                + own;
    }

    private String standingOf(PlanList.Entry entry) {
        if (entry.shown().kind() != ShownPlan.Kind.FOUND) {
            return entry.name();
        }
        return entry.standing().isEmpty()
                ? "Plan " + entry.number() + " of " + plans.front().plans().size()
                : Wording.capital(entry.standing());
    }

    private String faultsOf(JudgedPlan plan) {
        List<String> faults = new ArrayList<>(Wording.missedTolerances(plan, goal(), state.figures()));
        List<Stop> missed = plan.missed(goal());
        if (!missed.isEmpty()) {
            faults.add(Figures.count(missed.size(), "order") + (missed.size() == 1 ? " is" : " are") + " not planned.");
        }
        if (!plan.isValid()) {
            int broken = plan.violations().size();
            faults.add("It breaks " + Figures.count(broken, "rule") + (broken > 1 ? ". The first: " : ": ")
                    + plan.violations().get(0).message());
        }
        if (!plan.flags().isEmpty()) {
            faults.add("What is done or locked breaks "
                    + Figures.count(plan.flags().size(), "rule") + ".");
        }
        judge().flatMap(judge -> OverlongDay.in(plan, judge))
                .ifPresent(day -> faults.add(day.describe(state.figures())
                        + " Set the drivers' shifts, or in Settings tick “Give every vehicle a route”."));
        return String.join(" ", faults);
    }

    private static String describe(BestKnown best) {
        String fewest = Figures.number(best.distance(), 2) + " with the fewest vehicles (" + best.vehicles() + ") and "
                + Wording.of(Rounding.EXACT);
        String shortest = best.shortestInTenths().stream()
                .mapToObj(distance -> "; " + Figures.number(distance, 1) + " with " + Wording.of(Rounding.TENTHS))
                .collect(Collectors.joining());
        return "Best known for " + best.instance() + ": " + fewest + shortest;
    }

    private Optional<String> against(ShownPlan baseline, JudgedPlan plan) {
        return Wording.saving(plan, baseline.name(), baseline.judged(), goal(), state.figures());
    }

    private Optional<Judge> judge() {
        return state.open().getValue().map(OpenProblem::judge);
    }

    private Optional<JudgedPlan> judged() {
        return shown.map(ShownPlan::judged);
    }

    private Goal goal() {
        return plans.front().goal();
    }
}
