package evenroute.benchmark;

import evenroute.app.open.OpenOptions;
import evenroute.evaluation.Front;
import evenroute.evaluation.JudgedPlan;
import evenroute.model.Balance;
import evenroute.model.Goal;
import evenroute.model.Measure;
import evenroute.model.Objective;
import evenroute.model.Resource;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** Counts the papers' rows that a plan of the default method matches or beats, in 10 s a file on two threads. */
final class PaperRows {
    /** Half of the last digit that the papers print. */
    private static final double DISTANCE_ROUNDING = 0.005;

    private static final double BALANCE_ROUNDING = 0.005;

    private PaperRows() {}

    static void threePapers(TrialRunner trials) {
        List<PaperRow> rows = rowsOf("kumar-2014", "minocha-2011", "ghoseiri-2010");
        Goal goal = Goal.DEFAULT.withBalance(Balance.gapOf(Resource.DISTANCE));
        count(trials, "Kumar, Minocha and Ghoseiri with detours", rows, goal.withDetours(true));
        count(trials, "Kumar, Minocha and Ghoseiri", rows, goal);
    }

    /** On duration, which is what Zhou's figures fit. The paper has no objective of vehicles. */
    static void zhou(TrialRunner trials) {
        Goal goal = Goal.DEFAULT
                .withObjectives(Objective.DISTANCE, Objective.BALANCE)
                .withBalance(new Balance(Resource.DURATION, Measure.RELATIVE_GAP));
        count(trials, "Zhou with detours", rowsOf("zhou-2013"), goal.withDetours(true));
    }

    private static List<PaperRow> rowsOf(String... papers) {
        return PaperRow.all().stream()
                .filter(row ->
                        List.of(papers).contains(row.paper()) && row.doubt().isEmpty())
                .toList();
    }

    private static void count(TrialRunner trials, String title, List<PaperRow> rows, Goal goal) {
        Map<String, List<PaperRow>> byFile = rows.stream()
                .collect(Collectors.groupingBy(
                        row -> row.instance() + "/" + row.stops(), LinkedHashMap::new, Collectors.toList()));
        StringJoiner misses = new StringJoiner(", ", "; missed on ", "").setEmptyValue("");
        int matched = 0;
        for (Map.Entry<String, List<PaperRow>> file : byFile.entrySet()) {
            PaperRow first = file.getValue().get(0);
            BenchmarkTask task = new BenchmarkTask(
                    file.getKey() + " against " + title,
                    PublicFile.solomon(first.instance()).open(OpenOptions.DEFAULTS.withFirst(first.stops())),
                    goal);
            List<PaperRow> its = file.getValue();
            int here = trials.onceUntil(
                            front -> matched(front, its) == its.size(),
                            task,
                            10,
                            2,
                            result -> Map.of("matched", matched(result.front(), its)))
                    .get("matched")
                    .intValue();
            matched += here;
            if (here < file.getValue().size()) {
                misses.add(file.getKey());
            }
        }
        trials.print("%s: %d of %d rows%s", title, matched, rows.size(), misses);
    }

    private static double matched(Front front, List<PaperRow> rows) {
        return (double) rows.stream().filter(row -> matches(front, row)).count();
    }

    /** A figure that the row does not give is NaN, which nothing exceeds. */
    private static boolean matches(Front front, PaperRow row) {
        Balance balance = front.goal().balance();
        double scale = balance.measure() == Measure.RELATIVE_GAP ? 100 : 1;
        for (JudgedPlan plan : front.plans()) {
            boolean isWorse = !plan.unserved().isEmpty()
                    || plan.distance() > row.distance() + DISTANCE_ROUNDING
                    || plan.vehicles() > row.vehicles()
                    || scale * plan.balance(balance) > row.balance() + BALANCE_ROUNDING;
            if (!isWorse) {
                return true;
            }
        }
        return false;
    }
}
