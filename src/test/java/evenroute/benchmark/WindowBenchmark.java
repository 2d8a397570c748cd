package evenroute.benchmark;

import evenroute.app.Methods;
import evenroute.app.platform.Preferences;
import evenroute.evaluation.JudgedPlan;
import evenroute.testing.FixedFileChoosers;
import evenroute.ui.WorkbenchWindow;
import evenroute.ui.state.work.SharedState;
import evenroute.ui.state.work.ShownPlan;
import evenroute.ui.state.work.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.stage.Stage;

/**
 * Solves a problem in the real window, picks another plan every half second after the first five, and presses Stop
 * after ten. A stall is how long a task posted to the JavaFX thread waits; one is posted every 5 ms. The first
 * plan counts as shown once its figures and its point on the chart are.
 *
 * <p>Arguments: a file or sample, by default {@code mixed-1000}.
 */
public final class WindowBenchmark {
    private static final double SECONDS = 10;
    private static final double SECONDS_BETWEEN_PICKS = 0.5;

    private final List<Double> stalls = new ArrayList<>();
    private final Stage stage = new Stage();
    private final SharedState state;

    private WindowBenchmark(String problem, Path preferences) {
        WorkbenchWindow window =
                new WorkbenchWindow(stage, Methods.all(), new FixedFileChoosers(), new Preferences(preferences));
        state = window.state();
        window.show(Source.named(problem));
    }

    public static void main(String[] args) throws IOException {
        String problem = args.length > 0 ? args[0] : "mixed-1000";
        Path preferences = Files.createTempFile("evenroute", ".properties");
        Platform.startup(() -> {});
        try {
            onWindow(() -> new WindowBenchmark(problem, preferences)).measure(problem);
        } finally {
            Platform.exit();
            Files.delete(preferences);
        }
    }

    private void measure(String problem) {
        probeUntil(() -> state.problem().isPresent());
        // As a user would, look at the map for a moment.
        double opened = now();
        probeUntil(() -> now() > opened + 2);
        act(() -> state.setup().setValue(state.setup().getValue().withSeconds(OptionalDouble.of(60))));
        stalls.clear();

        double started = now();
        act(control("#solve", Button.class)::fire);
        probeUntil(() -> control(".plan-summary", Label.class).getText().contains("vehicle")
                && control("#front .legend", Node.class).getParent().isVisible());
        double firstPlan = now() - started;
        probeUntil(() -> now() > started + SECONDS / 2);
        while (now() < started + SECONDS) {
            double picked = now();
            act(this::pickAnotherPlan);
            probeUntil(() -> now() > picked + SECONDS_BETWEEN_PICKS);
        }
        double stopped = now();
        act(control("#stop", Button.class)::fire);
        probeUntil(() -> state.status().get().startsWith("Stopped"));
        double stopAnswer = now() - stopped;

        Collections.sort(stalls);
        System.out.printf(
                Locale.ROOT,
                "%s, heap %d MB: first plan shown after %.2f s; Stop answered in %.3f s;"
                        + " longest stall %.3f s (99th percentile %.3f s of %d probes); %d plans%n",
                problem,
                Runtime.getRuntime().maxMemory() >> 20,
                firstPlan,
                stopAnswer,
                stalls.get(stalls.size() - 1),
                stalls.get(stalls.size() * 99 / 100),
                stalls.size(),
                onWindow(() -> state.front().getValue().allPlans().size()));
    }

    private void pickAnotherPlan() {
        List<JudgedPlan> plans = state.front().getValue().allPlans();
        int next = plans.indexOf(state.selection().judged().orElseThrow()) + 1;
        state.selection().pick(ShownPlan.found(plans.get(next % plans.size())));
    }

    private <T extends Node> T control(String selector, Class<T> type) {
        return type.cast(stage.getScene().lookup(selector));
    }

    private void act(Runnable action) {
        probeUntil(() -> {
            action.run();
            return true;
        });
    }

    private void probeUntil(Supplier<Boolean> condition) {
        boolean met = false;
        while (!met) {
            LockSupport.parkNanos(5_000_000);
            double posted = now();
            met = onWindow(condition);
            stalls.add(now() - posted);
        }
    }

    private static <T> T onWindow(Supplier<T> task) {
        return CompletableFuture.supplyAsync(task, Platform::runLater).join();
    }

    private static double now() {
        return System.nanoTime() / 1e9;
    }
}
