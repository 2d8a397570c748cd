package evenroute.evaluation;

import evenroute.evaluation.internal.Score;
import evenroute.evaluation.internal.Standing;
import evenroute.evaluation.internal.fairness.ChangeAdvice;
import evenroute.evaluation.internal.fairness.LevellingDown;
import evenroute.evaluation.internal.fairness.Recommendation;
import evenroute.evaluation.internal.fairness.Yardstick;
import evenroute.model.Goal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The plans that no other found plan beats, and beside them the best plans outside the tolerances. Immutable. */
public final class Front {
    private record Scored(JudgedPlan plan, Score score) {}

    private record Advice(
            Set<JudgedPlan> levellingDown, List<JudgedPlan> worthHaving, Optional<JudgedPlan> recommended) {}

    private static final Comparator<Scored> LEAST_FIRST = Comparator.<Scored>comparingDouble(
                    scored -> scored.score.total())
            .thenComparingInt(scored -> scored.plan.vehicles())
            .thenComparingDouble(scored -> scored.score.balance());

    private final Goal goal;
    private final List<JudgedPlan> plans;
    private final List<JudgedPlan> outsideTolerances;

    /** Worked out when first asked for, since most fronts of a run are never looked at. */
    private volatile @Nullable Advice advice;

    private Front(Goal goal, List<Scored> plans, List<Scored> outsideTolerances) {
        this.goal = goal;
        this.plans = plans.stream().map(Scored::plan).toList();
        this.outsideTolerances = outsideTolerances.stream().map(Scored::plan).toList();
    }

    /** Sifts the candidates. Those that break a rule are dropped; of plans that tie, the cheapest stays. */
    public static Front of(Goal goal, Collection<JudgedPlan> candidates) {
        List<Scored> valid = candidates.stream()
                .filter(JudgedPlan::isValid)
                .map(plan -> new Scored(plan, Score.of(plan, goal)))
                .sorted(LEAST_FIRST)
                .toList();
        if (valid.isEmpty()) {
            return new Front(goal, List.of(), List.of());
        }
        if (valid.get(0).plan.standing().isPresent()) {
            return ofChanges(goal, valid);
        }
        Score best = valid.stream()
                .map(Scored::score)
                .min(Score.BY_COVERAGE.thenComparingDouble(Score::excess))
                .orElseThrow();
        List<Scored> fullest = valid.stream()
                .filter(scored -> Score.BY_COVERAGE.compare(scored.score, best) == 0)
                .toList();
        List<Scored> front = unmatched(leastMoved(fullest.stream()
                        .filter(scored -> scored.score.isAsCloseAs(best))
                        .toList())
                .toList());
        List<Scored> outside = unmatched(leastMoved(fullest)
                .filter(scored -> !scored.score.isAsCloseAs(best) && !isMatched(scored, front))
                .toList());
        return new Front(goal, front, outside);
    }

    /**
     * Against a plan that the drivers hold, fewer changes are one more objective. That plan stays on offer for as long
     * as there is no news. A day that has gone wrong may miss the tolerances, and then they only rank plans.
     */
    private static Front ofChanges(Goal goal, List<Scored> valid) {
        Score best = valid.stream()
                .map(Scored::score)
                .min(Score.BY_COVERAGE.thenComparingDouble(Score::excess))
                .orElseThrow();
        List<Scored> fullest = valid.stream()
                .filter(scored -> isAsSent(scored) || Score.BY_COVERAGE.compare(scored.score, best) == 0)
                .toList();
        List<Scored> kept = new ArrayList<>();
        for (Scored candidate : fullest) {
            if (kept.stream().noneMatch(other -> makesNeedless(other, candidate))) {
                kept.removeIf(other -> makesNeedless(candidate, other));
                kept.add(candidate);
            }
        }
        Map<Boolean, List<Scored>> isOutside = kept.stream()
                .collect(Collectors.partitioningBy(
                        scored -> best.excess() == 0 && scored.score.excess() > 0 && !isAsSent(scored)));
        return new Front(
                goal, Objects.requireNonNull(isOutside.get(false)), Objects.requireNonNull(isOutside.get(true)));
    }

    private static boolean isAsSent(Scored scored) {
        return scored.plan.standing().filter(Standing::isAsSent).isPresent();
    }

    private static boolean makesNeedless(Scored one, Scored other) {
        return one.plan.changes() <= other.plan.changes()
                && Score.BY_COVERAGE.compare(one.score, other.score) <= 0
                && one.score.isAsCloseAs(other.score)
                && one.score.matchesObjectivesOf(other.score);
    }

    private static Stream<Scored> leastMoved(List<Scored> plans) {
        int least =
                plans.stream().mapToInt(scored -> scored.score.moved()).min().orElseThrow();
        return plans.stream().filter(scored -> scored.score.moved() == least);
    }

    private static List<Scored> unmatched(List<Scored> leastFirst) {
        List<Scored> kept = new ArrayList<>();
        for (Scored candidate : leastFirst) {
            kept.replaceAll(earlier -> winsATie(candidate, earlier) ? candidate : earlier);
            if (!isMatched(candidate, kept)) {
                // Rounding noise can put a plan just after one that it beats.
                kept.removeIf(earlier -> candidate.score.matchesObjectivesOf(earlier.score));
                kept.add(candidate);
            }
        }
        return kept;
    }

    /** Of two plans that tie on all objectives, the cheaper wins, and then the one with fewer hours. */
    private static boolean winsATie(Scored one, Scored other) {
        return one.score.matchesObjectivesOf(other.score)
                && other.score.matchesObjectivesOf(one.score)
                && one.score.moved() == other.score.moved()
                && Score.winsATie(one.plan.cost(), one.plan.time(), other.plan.cost(), other.plan.time());
    }

    private static boolean isMatched(Scored candidate, List<Scored> others) {
        return others.stream()
                .anyMatch(other -> other.score.moved() <= candidate.score.moved()
                        && other.score.matchesObjectivesOf(candidate.score));
    }

    /** What the plans were chosen for. */
    public Goal goal() {
        return goal;
    }

    /** Shortest, cheapest or quickest first, as the goal has it. If no plan meets the tolerances, these are the ones that come closest. */
    public List<JudgedPlan> plans() {
        return plans;
    }

    /** What the tolerances cost: plans that miss them, and that no plan of the front matches. In the same order. */
    public List<JudgedPlan> outsideTolerances() {
        return outsideTolerances;
    }

    /** The front, then the plans outside the tolerances. */
    public List<JudgedPlan> allPlans() {
        return Stream.concat(plans.stream(), outsideTolerances.stream()).toList();
    }

    public boolean isEmpty() {
        return plans.isEmpty();
    }

    /** False if no plan was found that meets them all. */
    public boolean meetsTolerances() {
        return plans.stream().anyMatch(plan -> plan.missedTolerances(goal).isEmpty());
    }

    /** The best in what the goal minimises. Like the other choices, this needs a front that is not empty. */
    public JudgedPlan first() {
        return least(plan -> plan.total(goal.minimised()));
    }

    public JudgedPlan shortest() {
        return least(JudgedPlan::distance);
    }

    public JudgedPlan cheapest() {
        return least(JudgedPlan::cost);
    }

    /** The plan whose routes take the least time together. */
    public JudgedPlan quickest() {
        return least(JudgedPlan::time);
    }

    /** The plan with the best figure for the goal's balance, even if it {@linkplain #levelsDown levels down}. */
    public JudgedPlan fairest() {
        return least(plan -> plan.balance(goal.balance()));
    }

    /** Whether its plans are held against one that the drivers hold, and so trade their {@linkplain JudgedPlan#changes changes} too. */
    public boolean countsChanges() {
        return !isEmpty() && plans.get(0).standing().isPresent();
    }

    /** The first of the plans with the fewest changes. */
    public JudgedPlan fewestChanges() {
        return least(JudgedPlan::changes);
    }

    /** The first of the plans with the fewest vehicles. */
    public JudgedPlan fewest() {
        return least(JudgedPlan::vehicles);
    }

    /**
     * Whether another plan of the front, with as many vehicles, is no dearer and leaves the busiest driver, the second
     * busiest and so on each with no more to do. Such a plan looks fairer, but nobody gains by it.
     */
    public boolean levelsDown(JudgedPlan plan) {
        return advice().levellingDown.contains(plan);
    }

    /** The plans that do not {@linkplain #levelsDown level down}, in the front's order. */
    public List<JudgedPlan> worthHaving() {
        return advice().worthHaving;
    }

    /** The fairest of those {@linkplain #worthHaving worth having}. A lone route is that only if all of them are one. */
    public JudgedPlan fairestWorthHaving() {
        return worthHaving().stream()
                .min(Comparator.comparing((JudgedPlan plan) -> Yardstick.comparesNobody(plan, goal.balance()))
                        .thenComparingDouble(plan -> plan.balance(goal.balance())))
                .orElseThrow();
    }

    /**
     * The best bargain among the plans {@linkplain #worthHaving worth having}: fairness and fewer vehicles are bought
     * only while they are cheap, and never with waiting. With a tolerance on what is balanced, it is the first plan.
     */
    public JudgedPlan recommended() {
        return advice().recommended.orElseThrow();
    }

    /** Threads that race here work out the same. */
    private Advice advice() {
        Advice known = advice;
        if (known == null) {
            Set<JudgedPlan> levellingDown =
                    countsChanges() ? ChangeAdvice.levellingDown(plans, goal) : LevellingDown.among(plans, goal);
            List<JudgedPlan> rest =
                    plans.stream().filter(plan -> !levellingDown.contains(plan)).toList();
            known = new Advice(
                    levellingDown,
                    rest,
                    isEmpty()
                            ? Optional.empty()
                            : Optional.of(
                                    countsChanges()
                                            ? ChangeAdvice.recommended(rest, goal)
                                            : Recommendation.among(rest, goal)));
            advice = known;
        }
        return known;
    }

    /** Of equals, the first. */
    private JudgedPlan least(ToDoubleFunction<JudgedPlan> figure) {
        return plans.stream().min(Comparator.comparingDouble(figure)).orElseThrow();
    }
}
