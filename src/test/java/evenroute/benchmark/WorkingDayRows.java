package evenroute.benchmark;

import de.siegmar.fastcsv.reader.NamedCsvRecord;
import evenroute.app.open.OpenOptions;
import evenroute.app.open.Opening;
import evenroute.model.Goal;
import evenroute.model.Objective;
import evenroute.model.Problem;
import evenroute.model.Rounding;
import evenroute.testing.PublicData;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.Map;

/** Rows for breaks, reloads, shipments and money, against what VROOM and PyVRP gave on this kind of machine. */
final class WorkingDayRows {
    private static final Goal CHEAPEST = Goal.DEFAULT.withObjectives(Objective.COST);

    private WorkingDayRows() {}

    static void days(TrialRunner trials) {
        for (NamedCsvRecord vroom : PaperRow.resource("vroom-days.csv")) {
            String day = vroom.getField("day");
            double cost = totalOf(
                    trials,
                    new BenchmarkTask(day + " cheapest", open("days/" + day + ".json", OpenOptions.DEFAULTS), CHEAPEST),
                    10);
            trials.print(
                    "%s, 10 s: %.2f, %+.2f%% against VROOM's %s in %s s",
                    day,
                    cost,
                    percentAbove(cost, vroom, "cost"),
                    vroom.getField("cost"),
                    vroom.getField("cpu_seconds"));
        }
    }

    static void reloads(TrialRunner trials) {
        againstPyvrp(trials, "reloads", OpenOptions.DEFAULTS.withRounding(Rounding.TENTHS), BenchmarkTask.SHORTEST);
    }

    static void fleetCosts(TrialRunner trials) {
        againstPyvrp(trials, "fleet-costs", OpenOptions.DEFAULTS.withRounding(Rounding.EXACT), CHEAPEST);
    }

    static void fees(TrialRunner trials) {
        againstPyvrp(trials, "fees", OpenOptions.DEFAULTS.withRounding(Rounding.TENTHS), CHEAPEST);
    }

    /** Each file gets the time that PyVRP had. */
    private static void againstPyvrp(TrialRunner trials, String set, OpenOptions options, Goal goal) {
        DoubleSummaryStatistics ours = new DoubleSummaryStatistics();
        DoubleSummaryStatistics theirs = new DoubleSummaryStatistics();
        for (NamedCsvRecord peer : PaperRow.resource("peers.csv")) {
            if (peer.getField("set").equals(set)) {
                String name = set + "/" + peer.getField("instance");
                double total = totalOf(
                        trials, new BenchmarkTask(name, open(name + ".vrp", options), goal), number(peer, "seconds"));
                ours.accept(percentAbove(total, peer, "best_known"));
                theirs.accept(number(peer, "percent_above"));
                trials.print(
                        "  %s: %.2f%%; PyVRP %.2f%%",
                        name, percentAbove(total, peer, "best_known"), number(peer, "percent_above"));
            }
        }
        trials.print(
                "%s: %.2f%% above the best known (worst %.2f%%); PyVRP %.2f%%",
                set, ours.getAverage(), ours.getMax(), theirs.getAverage());
    }

    static void liAndLim(TrialRunner trials) {
        Goal goal = Goal.DEFAULT.withObjectives(Objective.DISTANCE, Objective.VEHICLES);
        Map<String, Double> sums = new HashMap<>();
        for (NamedCsvRecord best : PaperRow.resource("li-lim-best-known.csv")) {
            String name = best.getField("instance");
            if (!name.contains("_")) {
                Problem problem = open("li-lim/" + name + ".txt", OpenOptions.DEFAULTS.withRounding(Rounding.EXACT));
                Map<String, Double> figures = trials.onceUntil(
                        front -> front.fewest().unserved().isEmpty()
                                && front.fewest().vehicles() <= number(best, "vehicles")
                                && front.fewest().distance() < number(best, "distance") + 0.01,
                        new BenchmarkTask(name + " fewest vehicles", problem, goal),
                        5,
                        1,
                        result -> Map.of("distance", result.front().fewest().distance(), "vehicles", (double)
                                result.front().fewest().vehicles()));
                figures.forEach((figure, value) -> {
                    sums.merge(figure, value, Double::sum);
                    sums.merge("best " + figure, number(best, figure), Double::sum);
                });
            }
        }
        trials.print(
                "Li and Lim, 5 s: %.0f vehicles against %.0f; distance %.2f against %.2f",
                sums.get("vehicles"), sums.get("best vehicles"), sums.get("distance"), sums.get("best distance"));
    }

    private static double totalOf(TrialRunner trials, BenchmarkTask task, double seconds) {
        return trials.mean(
                        task,
                        seconds,
                        1,
                        result -> Map.of(
                                "total",
                                result.front().first().total(task.goal().minimised())))
                .get("total");
    }

    private static Problem open(String file, OpenOptions options) {
        return Opening.open(PublicData.folder().resolve(file), options).problem();
    }

    private static double percentAbove(double value, NamedCsvRecord row, String column) {
        return 100 * (value / number(row, column) - 1);
    }

    private static double number(NamedCsvRecord row, String column) {
        return Double.parseDouble(row.getField(column));
    }
}
