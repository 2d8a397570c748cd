package evenroute.benchmark;

import evenroute.app.open.OpenOptions;
import evenroute.app.open.Opening;
import evenroute.evaluation.JudgedPlan;
import evenroute.evaluation.internal.Precision;
import evenroute.model.Goal;
import evenroute.model.Objective;
import evenroute.model.Problem;
import evenroute.model.Rounding;
import evenroute.testing.PublicData;
import java.util.Map;

/** Rows that hold one plan against the best known. */
final class DistanceRows {
    private DistanceRows() {}

    static void solomon(TrialRunner trials) {
        trials.print("Solomon, 2 s: %s", trials.halves(PublicFile.SOLOMON, file -> percentAbove(trials, file, 2)));
    }

    static double percentAbove(TrialRunner trials, PublicFile file, double seconds) {
        return file.percentAbove(trials.mean(BenchmarkTask.shortestOf(file), seconds, 1, TrialRunner::shortestPlan)
                .get("distance"));
    }

    static double percentAboveWithOneSeed(TrialRunner trials, PublicFile file, double seconds) {
        return file.percentAbove(shortestFound(trials, file, BenchmarkTask.shortestOf(file), seconds));
    }

    private static double shortestFound(TrialRunner trials, PublicFile file, BenchmarkTask task, double seconds) {
        double best = file.bestKnown().shortestInTenths().orElseThrow();
        return trials.onceUntil(
                        front -> front.shortest().unserved().isEmpty()
                                && !Precision.exceeds(front.shortest().distance(), best),
                        task,
                        seconds,
                        1,
                        TrialRunner::shortestPlan)
                .get("distance");
    }

    static void thousand(TrialRunner trials) {
        trials.print(
                "1,000 stops, 30 s: %s",
                trials.halves(PublicFile.THOUSAND_STOPS, file -> percentAbove(trials, file, 30)));
    }

    static void fleet(TrialRunner trials) {
        int vehicles = 0;
        int bestVehicles = 0;
        double distance = 0;
        double bestDistance = 0;
        for (PublicFile file : trials.chosen(PublicFile.SOLOMON)) {
            Map<String, Double> figures = fewestVehicles(trials, file);
            vehicles += figures.get("vehicles").intValue();
            distance += figures.get("distance");
            bestVehicles += file.bestKnown().vehicles();
            bestDistance += file.bestKnown().distance();
        }
        trials.print(
                "Fewest vehicles, 10 s: %d against %d; distance %.2f against %.2f; by file %s",
                vehicles,
                bestVehicles,
                distance,
                bestDistance,
                trials.halves(
                        PublicFile.SOLOMON,
                        file -> 100
                                * (fewestVehicles(trials, file).get("distance")
                                                / file.bestKnown().distance()
                                        - 1)));
    }

    private static Map<String, Double> fewestVehicles(TrialRunner trials, PublicFile file) {
        Goal goal = Goal.DEFAULT.withObjectives(Objective.DISTANCE, Objective.VEHICLES);
        return trials.once(
                new BenchmarkTask(file.name() + " fewest vehicles", file.open(Rounding.EXACT), goal), 10, 2, result -> {
                    JudgedPlan plan = result.front().fewest();
                    return Map.of("distance", plan.distance(), "vehicles", (double) plan.vehicles());
                });
    }

    static void vrplib(TrialRunner trials) {
        againstSolution(trials, "X-n101-k25", OpenOptions.DEFAULTS, 27_591, 10, 1);
        againstSolution(trials, "ORTEC-n242-k12", OpenOptions.DEFAULTS, 123_750, 10, 1);
        againstSolution(trials, "PR11A", OpenOptions.DEFAULTS.withRounding(Rounding.EXACT), 6655.548, 30, 2);
    }

    private static void againstSolution(
            TrialRunner trials, String name, OpenOptions options, double solution, int seconds, int threads) {
        Problem problem = Opening.open(PublicData.folder().resolve("vrplib").resolve(name + ".vrp"), options)
                .problem();
        double distance = trials.mean(
                        new BenchmarkTask(name + " shortest", problem, BenchmarkTask.SHORTEST),
                        seconds,
                        threads,
                        TrialRunner::shortestPlan)
                .get("distance");
        trials.print(
                "%s, %d s: %.1f, %.2f%% above its solution", name, seconds, distance, 100 * (distance / solution - 1));
    }

    /** What asking for the whole front costs at its short end. */
    static void shortEnd(TrialRunner trials) {
        trials.print(
                "The front's shortest plan against a distance-only run's, 10 s: %s",
                trials.halves(PublicFile.SOLOMON, file -> {
                    BenchmarkTask alone = BenchmarkTask.shortestOf(file);
                    BenchmarkTask front =
                            new BenchmarkTask(file.name() + " front in tenths", alone.problem(), Goal.DEFAULT);
                    return 100 * (shortestFound(trials, file, front, 10) / shortestFound(trials, file, alone, 10) - 1);
                }));
    }
}
