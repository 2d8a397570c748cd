package evenroute.benchmark;

import evenroute.evaluation.Front;
import evenroute.evaluation.JudgedPlan;
import evenroute.evaluation.internal.Precision;
import evenroute.evaluation.internal.Score;
import evenroute.model.Goal;
import evenroute.solver.Progress;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** How a paper picks the plan that it prints from the results of its runs. */
enum PaperChoice {
    SHORTEST,
    FEWEST_VEHICLES,
    /** At the printed plan's fleet: the shortest with no more vehicles, or else the fewest. */
    SAME_FLEET,
    /** Zhou does not say which plan he prints: the shortest that is at least as fair, or else the fairest. */
    AS_FAIR,
    /** Kumar rates the answers of the runs against each other, as he does the plans of a generation. */
    HIGHEST_AGGREGATE_FITNESS;

    JudgedPlan from(List<Progress> runs, Goal goal, PaperRow row) {
        Front pooled = Front.of(
                goal, runs.stream().flatMap(run -> run.front().plans().stream()).toList());
        Stream<JudgedPlan> shortestFirst = pooled.plans().stream();
        return switch (this) {
            case SHORTEST -> pooled.shortest();
            case FEWEST_VEHICLES -> pooled.fewest();
            case SAME_FLEET ->
                shortestFirst
                        .filter(plan -> plan.vehicles() <= row.vehicles())
                        .findFirst()
                        .orElse(pooled.fewest());
            case AS_FAIR ->
                shortestFirst
                        .filter(plan -> 100 * plan.balance(goal.balance()) <= row.balance())
                        .findFirst()
                        .orElse(pooled.fairest());
            case HIGHEST_AGGREGATE_FITNESS ->
                fittest(runs.stream().map(run -> run.answer().orElseThrow()).toList(), goal);
        };
    }

    private static JudgedPlan fittest(List<JudgedPlan> answers, Goal goal) {
        List<Score> scores = answers.stream().map(plan -> Score.of(plan, goal)).toList();
        return Collections.min(answers, Comparator.comparingDouble(plan -> {
            Score score = Score.of(plan, goal);
            return place(score, scores, Score::total)
                    + place(score, scores, Score::vehicles)
                    + place(score, scores, Score::balance);
        }));
    }

    /** 0 for the best, 1 for the worst. */
    private static double place(Score score, List<Score> all, ToDoubleFunction<Score> objective) {
        DoubleSummaryStatistics figures = all.stream().mapToDouble(objective).summaryStatistics();
        double range = figures.getMax() - figures.getMin();
        return range > Precision.EPSILON ? (objective.applyAsDouble(score) - figures.getMin()) / range : 0;
    }
}
