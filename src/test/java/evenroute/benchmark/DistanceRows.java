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

    static void solomon(Bench bench) {
        bench.print("Solomon, 2 s: %s", bench.halves(PublicFile.SOLOMON, file -> percentAbove(bench, file, 2)));
    }

    static double percentAbove(Bench bench, PublicFile file, double seconds) {
        return file.percentAbove(bench.mean(Task.shortestOf(file), seconds, 1, Bench::shortestPlan)
                .get("distance"));
    }

    static double percentAboveWithOneSeed(Bench bench, PublicFile file, double seconds) {
        return file.percentAbove(shortestFound(bench, file, Task.shortestOf(file), seconds));
    }

    private static double shortestFound(Bench bench, PublicFile file, Task task, double seconds) {
        double best = file.bestKnown().shortestInTenths().orElseThrow();
        return bench.onceUntil(
                        front -> front.shortest().unserved().isEmpty()
                                && !Precision.exceeds(front.shortest().distance(), best),
                        task,
                        seconds,
                        1,
                        Bench::shortestPlan)
                .get("distance");
    }

    static void thousand(Bench bench) {
        bench.print(
                "1,000 stops, 30 s: %s",
                bench.halves(PublicFile.THOUSAND_STOPS, file -> percentAbove(bench, file, 30)));
    }

    static void fleet(Bench bench) {
        int vehicles = 0;
        int bestVehicles = 0;
        double distance = 0;
        double bestDistance = 0;
        for (PublicFile file : bench.chosen(PublicFile.SOLOMON)) {
            Map<String, Double> figures = fewestVehicles(bench, file);
            vehicles += figures.get("vehicles").intValue();
            distance += figures.get("distance");
            bestVehicles += file.bestKnown().vehicles();
            bestDistance += file.bestKnown().distance();
        }
        bench.print(
                "Fewest vehicles, 10 s: %d against %d; distance %.2f against %.2f; by file %s",
                vehicles,
                bestVehicles,
                distance,
                bestDistance,
                bench.halves(
                        PublicFile.SOLOMON,
                        file -> 100
                                * (fewestVehicles(bench, file).get("distance")
                                                / file.bestKnown().distance()
                                        - 1)));
    }

    private static Map<String, Double> fewestVehicles(Bench bench, PublicFile file) {
        Goal goal = Goal.DEFAULT.withObjectives(Objective.DISTANCE, Objective.VEHICLES);
        return bench.once(
                new Task(file.name() + " fewest vehicles", file.open(Rounding.EXACT), goal), 10, 2, result -> {
                    JudgedPlan plan = result.front().fewest();
                    return Map.of("distance", plan.distance(), "vehicles", (double) plan.vehicles());
                });
    }

    static void vrplib(Bench bench) {
        againstSolution(bench, "X-n101-k25", OpenOptions.DEFAULTS, 27_591, 10, 1);
        againstSolution(bench, "ORTEC-n242-k12", OpenOptions.DEFAULTS, 123_750, 10, 1);
        againstSolution(bench, "PR11A", OpenOptions.DEFAULTS.withRounding(Rounding.EXACT), 6655.548, 30, 2);
    }

    private static void againstSolution(
            Bench bench, String name, OpenOptions options, double solution, int seconds, int threads) {
        Problem problem = Opening.open(PublicData.folder().resolve("vrplib").resolve(name + ".vrp"), options)
                .problem();
        double distance = bench.mean(
                        new Task(name + " shortest", problem, Task.SHORTEST), seconds, threads, Bench::shortestPlan)
                .get("distance");
        bench.print(
                "%s, %d s: %.1f, %.2f%% above its solution", name, seconds, distance, 100 * (distance / solution - 1));
    }

    /** What asking for the whole front costs at its short end. */
    static void shortEnd(Bench bench) {
        bench.print(
                "The front's shortest plan against a distance-only run's, 10 s: %s",
                bench.halves(PublicFile.SOLOMON, file -> {
                    Task alone = Task.shortestOf(file);
                    Task front = new Task(file.name() + " front in tenths", alone.problem(), Goal.DEFAULT);
                    return 100 * (shortestFound(bench, file, front, 10) / shortestFound(bench, file, alone, 10) - 1);
                }));
    }
}
