package evenroute.benchmark;

import evenroute.app.Methods;
import evenroute.app.saving.WorkFiles;
import evenroute.model.Place;
import evenroute.model.Problem;
import evenroute.model.Scenario;
import evenroute.model.TravelTable;
import evenroute.ui.state.Loader;
import evenroute.ui.state.async.Threads;
import evenroute.ui.state.runs.Runner;
import evenroute.ui.state.work.SharedState;
import evenroute.ui.state.work.Source;
import evenroute.workspace.KeptRun;
import evenroute.workspace.OnShow;
import evenroute.workspace.Picks;
import evenroute.workspace.Run;
import evenroute.workspace.Work;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleBiFunction;

/**
 * Times saving and opening 1,000 stops and 200 plans, as the window does them but without its painting. Opening
 * includes judging every plan. The second day has tables of distance and time as well.
 */
public final class WorkFileBenchmark {
    private static final int ROUNDS = 5;

    private WorkFileBenchmark() {}

    public static void main(String[] args) throws IOException {
        LargeDay day = LargeDay.build();
        Run run = day.run();
        Path file = Files.createTempFile("day", WorkFiles.EXTENSION);
        try {
            measure("straight lines", day.scenario(), run, file);
            measure("with tables", withTables(day.scenario()), run, file);
        } finally {
            Files.delete(file);
        }
    }

    private static void measure(String name, Scenario scenario, Run run, Path file) throws IOException {
        Work work = new Work(scenario, run.setup(), List.of(KeptRun.of(run)), Picks.NONE, OnShow.NOTHING);
        double[] saves = new double[ROUNDS];
        double[] opens = new double[ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
            saves[round] = millisFor(() -> WorkFiles.save(file, work));
            opens[round] = millisFor(() -> open(file));
        }
        System.out.printf(
                Locale.ROOT,
                "%s, %.1f MB: save %s; open %s%n",
                name,
                Files.size(file) / 1e6,
                summaryOf(saves),
                summaryOf(opens));
    }

    private static void open(Path file) {
        Threads thisThread = new Threads(Runnable::run, Runnable::run);
        SharedState state = new SharedState(Methods.all(), thisThread, (heading, message) -> {
            throw new IllegalStateException(message);
        });
        Source source = Source.of(file);
        new Loader(state, new Runner(state)).openContents(source, () -> source.read(state.methods()), () -> {});
        if (state.shownRun().getValue().orElseThrow().found().size() != LargeDay.PLANS) {
            throw new IllegalStateException("Plans were lost.");
        }
    }

    private static Scenario withTables(Scenario scenario) {
        Problem problem = scenario.problem();
        List<Place> places = problem.places();
        return scenario.withProblem(problem.withTravel(new TravelTable(
                places.stream().map(Place::id).toList(),
                tableOf(places, problem.travel()::distance, 1000),
                tableOf(places, problem.travel()::time, 100),
                false)));
    }

    /** Rounded down, so that the plans stay in their windows. */
    private static double[][] tableOf(List<Place> places, ToDoubleBiFunction<Place, Place> leg, double parts) {
        return places.stream()
                .map(from -> places.stream()
                        .mapToDouble(to -> Math.floor(leg.applyAsDouble(from, to) * parts) / parts)
                        .toArray())
                .toArray(double[][]::new);
    }

    private static double millisFor(Runnable deed) {
        long began = System.nanoTime();
        deed.run();
        return (System.nanoTime() - began) / 1e6;
    }

    private static String summaryOf(double[] millis) {
        double median = Arrays.stream(millis).sorted().toArray()[ROUNDS / 2];
        return String.format(Locale.ROOT, "%.0f ms first, %.0f ms median", millis[0], median);
    }
}
