package evenroute.cli;

import evenroute.evaluation.JudgedPlan;
import evenroute.evaluation.internal.Figures;
import evenroute.evaluation.internal.judge.Judge;
import evenroute.format.PlanFile;
import evenroute.model.Plan;
import evenroute.model.Problem;
import evenroute.model.Rounding;
import evenroute.model.StraightLines;
import evenroute.model.internal.Keywords;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Compares what a file says that its plans come to with what they do, and finds the usual causes of a difference. */
final class StatedDistances {
    /** Files state at least two decimals, or a figure that is exact. */
    private static final double ROUNDING_ERROR = 0.011;

    /** The share by which a cost moves when each leg is rounded to a thousandth before its rate applies. */
    private static final double LEG_ROUNDING = 1e-6;

    /** Solvers that work in whole numbers multiply legs by one of these, and round each. */
    private static final List<Integer> SCALES = List.of(1, 10, 100, 1000);

    private StatedDistances() {}

    /** On the first plan that differs, since one cause is usually behind them all. */
    static List<String> remarks(List<PlanFile.Entry> entries, Judge judge) {
        return entries.stream()
                .flatMap(entry -> remark(entry, judge).stream())
                .limit(1)
                .toList();
    }

    /** Whether a plan pays fees, and its file's figure includes them. Its maker then left those stops on purpose. */
    static boolean includeFees(List<PlanFile.Entry> entries, Judge judge) {
        boolean hasFees =
                judge.problem().stops().stream().anyMatch(stop -> stop.fee().isPresent());
        return hasFees
                && entries.stream().anyMatch(entry -> {
                    JudgedPlan plan = judge.judge(entry.plan());
                    return plan.fees() > 0
                            && entry.statedDistance().stream()
                                    .anyMatch(stated -> asCost(stated, plan).isPresent());
                });
    }

    private static Optional<String> remark(PlanFile.Entry entry, Judge judge) {
        if (entry.statedDistance().isEmpty()) {
            return Optional.empty();
        }
        double stated = entry.statedDistance().getAsDouble();
        JudgedPlan plan = judge.judge(entry.plan());
        if (Math.abs(plan.distance() - stated) <= ROUNDING_ERROR) {
            return Optional.empty();
        }
        String meaning = meaningOf(stated, plan)
                .or(() -> underAnotherRounding(stated, entry.plan(), judge.problem()))
                .orElse("not its distance of " + Figures.number(plan.distance(), 3));
        return Optional.of("The file states " + Figures.number(stated, 3) + " for plan " + entry.name() + ", which is "
                + meaning + ".");
    }

    private static Optional<String> underAnotherRounding(double stated, Plan plan, Problem problem) {
        if (!(problem.travel() instanceof StraightLines lines)) {
            return Optional.empty();
        }
        return Stream.of(Rounding.values())
                .flatMap(rounding -> {
                    Judge judge = new Judge(problem.withTravel(new StraightLines(rounding, lines.pace())));
                    return meaningOf(stated, judge.judge(plan)).stream()
                            .map(meaning -> meaning + " with --rounding " + Keywords.of(rounding));
                })
                .findFirst();
    }

    private static Optional<String> meaningOf(double stated, JudgedPlan plan) {
        for (int scale : SCALES) {
            if (Math.abs(plan.distance() - stated / scale) <= ROUNDING_ERROR) {
                return Optional.of("its distance" + (scale == 1 ? "" : " times " + scale));
            }
        }
        return asCost(stated, plan);
    }

    private static Optional<String> asCost(double stated, JudgedPlan plan) {
        for (int scale : SCALES) {
            if (Math.abs(plan.cost() / scale - stated) <= ROUNDING_ERROR) {
                return Optional.of("its cost" + (scale == 1 ? "" : " divided by " + scale));
            }
            if (Math.abs(plan.cost() * scale - stated) <= LEG_ROUNDING * stated) {
                return Optional.of("its cost" + (scale == 1 ? "" : " times " + scale));
            }
        }
        return Optional.empty();
    }
}
