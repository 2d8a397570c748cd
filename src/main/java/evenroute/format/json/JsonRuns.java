package evenroute.format.json;

import evenroute.solver.Solver;
import evenroute.solver.Trace;
import evenroute.workspace.KeptRun;
import evenroute.workspace.Run;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The "runs" of saved work. */
final class JsonRuns {
    private static final List<String> KEYS = List.of(
            "number", "finished", "seconds", "iterations", "settings", "plans", "convergence", "generations", "phases");

    private JsonRuns() {}

    static List<KeptRun> read(JsonValue root, List<Solver> methods) {
        List<KeptRun> runs = new ArrayList<>();
        int previous = 0;
        for (JsonValue run : root.items("runs")) {
            JsonValue number = run.allowing(KEYS).get("number");
            if (number.whole() <= previous) {
                throw number.mustBe("more than " + previous + ", since runs are numbered upwards from 1");
            }
            previous = number.whole();
            runs.add(new KeptRun(
                    number.whole(),
                    run.get("finished").flag() ? Run.Status.FINISHED : Run.Status.STOPPED,
                    JsonSetup.read(run.get("settings"), methods),
                    run.get("seconds").amount(),
                    run.get("iterations").longWhole(),
                    run.get("plans").items().stream().map(JsonPlans::read).toList(),
                    run.items(run.has("generations") ? "generations" : "convergence").stream()
                            .map(JsonRuns::generation)
                            .toList(),
                    JsonPlans.readNamed(run, "phases")));
        }
        return runs;
    }

    private static Trace.Generation generation(JsonValue row) {
        double[] cells = row.row();
        if ((cells.length != 3 && cells.length != 7)
                || Double.isInfinite(cells[0])
                || Arrays.stream(cells).anyMatch(cell -> Double.isNaN(cell) || cell < 0)) {
            throw row.mustBe("three numbers from 0 up: the generation, and its best and mean distance;"
                    + " or seven, with the same of its vehicles and its balance");
        }
        return cells.length == 3
                ? new Trace.Generation((long) cells[0], cells[1], cells[2])
                : new Trace.Generation(
                        (long) cells[0],
                        new Trace.Level(cells[1], cells[2]),
                        new Trace.Level(cells[3], cells[4]),
                        new Trace.Level(cells[5], cells[6]));
    }

    private static double[] rowOf(Trace.Generation generation) {
        DoubleStream levels = Stream.of(generation.distance(), generation.vehicles(), generation.balance())
                .takeWhile(Trace.Level::isKnown)
                .flatMapToDouble(level -> DoubleStream.of(level.best(), level.mean()));
        return DoubleStream.concat(DoubleStream.of((double) generation.number()), levels)
                .toArray();
    }

    static JsonObject write(KeptRun run) {
        List<double[]> convergence =
                run.generations().stream().map(JsonRuns::rowOf).toList();
        // Version 1 has only rows of three, so longer ones need a key of their own.
        boolean byDistanceAlone = convergence.stream().allMatch(row -> row.length == 3);
        return new JsonObject()
                .put("number", run.number())
                .put("finished", run.status() == Run.Status.FINISHED)
                .put("seconds", run.seconds())
                .put("iterations", run.iterations())
                .put("settings", JsonSetup.write(run.setup()))
                .put("plans", run.plans().stream().map(JsonPlans::write).toList())
                .putUnless(List.of(), byDistanceAlone ? "convergence" : "generations", convergence)
                .putUnless(List.of(), "phases", JsonPlans.writeNamed(run.phases()));
    }
}
