package evenroute.benchmark;

import evenroute.app.open.Opening;
import evenroute.published.PublishedMethods;
import evenroute.solver.Budget;
import evenroute.solver.Monitor;
import evenroute.solver.Progress;
import evenroute.solver.Request;
import evenroute.solver.Solver;
import evenroute.testing.PublicData;
import java.util.List;
import java.util.Locale;

/** How long each published method takes at its paper's settings on 100 stops, and how soon it stops on 1,000. */
public final class PublishedSpeed {
    private PublishedSpeed() {}

    public static void main(String[] args) {
        System.out.println(
                "| Method | R101 | C204 | R208 | Slowest stop, 1,000 stops |\n| --- | --- | --- | --- | --- |");
        for (Solver method : PublishedMethods.all()) {
            StringBuilder line = new StringBuilder("| `" + method.name() + "` |");
            for (String name : List.of("R101", "C204", "R208")) {
                line.append(seconds(method.solve(request(method, "solomon/" + name + ".txt"), Monitor.NONE)
                        .seconds()));
            }
            double slowest = 0;
            for (String name : List.of("r1_10_4", "r2_10_4")) {
                for (double after : new double[] {0, 0.3, 1.5}) {
                    slowest = Math.max(
                            slowest, secondsToStop(method, request(method, "homberger/" + name + ".txt"), after));
                }
            }
            System.out.println(line.append(seconds(slowest)));
        }
        System.out.printf(
                Locale.ROOT, "%nIn a heap of %d MB.%n", Runtime.getRuntime().maxMemory() >> 20);
    }

    private static Request request(Solver method, String file) {
        return Request.of(
                Opening.open(PublicData.folder().resolve(file)).problem(), method.defaultGoal(), Budget.UNLIMITED);
    }

    private static double secondsToStop(Solver method, Request request, double after) {
        long asked = System.nanoTime() + Math.round(after * 1e9);
        method.solve(request, new Monitor() {
            @Override
            public void report(Progress progress) {}

            @Override
            public boolean stopRequested() {
                return System.nanoTime() - asked >= 0;
            }
        });
        return (System.nanoTime() - asked) / 1e9;
    }

    private static String seconds(double seconds) {
        return String.format(Locale.ROOT, " %.2f s |", seconds);
    }
}
