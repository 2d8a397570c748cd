package evenroute.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import evenroute.app.open.Samples;
import evenroute.app.platform.Preferences;
import evenroute.model.Stop;
import evenroute.testing.Menus;
import evenroute.ui.WorkbenchWindow;
import evenroute.ui.files.FileChoosers;
import evenroute.ui.state.async.ErrorReporter;
import evenroute.ui.state.work.SharedState;
import evenroute.ui.state.work.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Queue;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.DialogPane;
import javafx.scene.control.Label;
import javafx.scene.control.TabPane;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.apache.commons.io.FileUtils;

/**
 * Works the real window through its menus. A round is open, solve, stop, edit and export in random order, often with
 * no wait for the step before. It fails on a fault, on a stale result, and on growth in the heap or the threads.
 *
 * <p>Arguments: the number of rounds, by default 500.
 */
public final class WindowSoak implements FileChoosers {
    private static final int MEASUREMENTS = 10;
    private static final double MOST_GROWTH_MEGABYTES = 5;

    private static final Duration PATIENCE = Duration.ofMinutes(3);
    private static final List<String> EDITS =
            List.of("cancel-stop", "cancel-stop", "unserve", "later", "move-down", "pin", "undo", "redo");

    private static final String OPENED = "files opened";

    private final Random random = new Random(1);
    private final Stage stage = new Stage();
    private final MarkedRuns marks = new MarkedRuns();
    private final Map<String, Integer> tally = new TreeMap<>();
    private final Queue<Throwable> faults = new ConcurrentLinkedQueue<>();
    private final List<Samples.Sample> samples = Samples.all().stream()
            .filter(sample -> !sample.name().equals("mixed-1000"))
            .toList();
    private final Path folder;
    private final SharedState state;

    private WindowSoak(Path folder) {
        this.folder = folder;
        WorkbenchWindow window =
                new WorkbenchWindow(stage, List.of(marks), this, new Preferences(folder.resolve("preferences")));
        state = window.state();
        state.status().addListener((unused, before, status) -> {
            if (status.startsWith("Exported")) {
                count("files exported");
            } else if (status.startsWith("Opened")) {
                count(OPENED);
                // Or the same sample could be opened again unheard.
                state.status().set("");
            }
        });
        Thread.setDefaultUncaughtExceptionHandler((thread, fault) -> faults.add(fault));
        window.show(Source.named(Samples.STORE_CASE));
    }

    public static void main(String[] args) throws IOException {
        int rounds = args.length > 0 ? Integer.parseInt(args[0]) : 500;
        Path folder = Files.createTempDirectory("evenroute");
        Platform.startup(() -> {});
        try {
            onWindow(() -> new WindowSoak(folder)).soak(rounds);
        } finally {
            Thread.setDefaultUncaughtExceptionHandler(null);
            Platform.exit();
            FileUtils.deleteQuietly(folder.toFile());
        }
    }

    @Override
    public Optional<Path> toOpen(Optional<Path> from) {
        return Optional.empty();
    }

    @Override
    public Optional<Path> toSave(Optional<Path> from, String suggestedName) {
        return Optional.of(folder.resolve(suggestedName));
    }

    private void soak(int rounds) {
        waitUntil(() -> state.problem().isPresent());
        List<Runnable> steps = Arrays.asList(this::open, this::solve, () -> choose("stop"), this::edit, this::export);
        List<JvmFootprint> usage = new ArrayList<>();
        for (int round = 1; round <= rounds; round++) {
            showTab(random.nextInt(1000));
            Collections.shuffle(steps, random);
            for (Runnable step : steps) {
                step.run();
                rest(Duration.ofMillis(random.nextInt(60)));
            }
            if (round % (rounds / MEASUREMENTS) == 0) {
                usage.add(usageAtRest(round));
            }
        }
        System.out.println(onWindow(() -> marks.seen() + " runs; " + tally));
        // Over the first rounds, classes are still being loaded, and tables make cells for their longest lists.
        List<JvmFootprint> earlier = usage.subList(2, 6);
        List<JvmFootprint> later = usage.subList(6, usage.size());
        assertThat(least(later, JvmFootprint::objects))
                .isLessThan(least(earlier, JvmFootprint::objects) + MOST_GROWTH_MEGABYTES);
        assertThat(least(later, JvmFootprint::pixels))
                .isLessThan(least(earlier, JvmFootprint::pixels) + MOST_GROWTH_MEGABYTES);
        assertThat(least(later, JvmFootprint::threads)).isLessThanOrEqualTo(least(earlier, JvmFootprint::threads));
    }

    /** A leak raises the least, and a passing peak does not. */
    private static double least(List<JvmFootprint> footprints, ToDoubleFunction<JvmFootprint> figure) {
        return footprints.stream().mapToDouble(figure).min().orElseThrow();
    }

    private void open() {
        open(oneOf(samples), random.nextBoolean());
    }

    private void open(Samples.Sample sample, boolean waits) {
        int before = onWindow(this::opening);
        onWindow(() -> Menus.choose(stage, sample.title()));
        if (waits) {
            waitUntil(() -> opening() != before
                    && state.open().getValue().orElseThrow().source().name().equals(sample.name()));
        }
    }

    private int opening() {
        return tally.getOrDefault(OPENED, 0);
    }

    private void solve() {
        OptionalDouble seconds = OptionalDouble.of(0.05 + 0.25 * random.nextDouble());
        act(() -> state.setup().setValue(marks.next(state.setup().getValue()).withSeconds(seconds)));
        choose("solve");
        if (random.nextInt(4) > 0) {
            waitUntil(() -> !isSolving() || !state.front().getValue().isEmpty());
        }
    }

    private void edit() {
        int stop = random.nextInt(1000);
        act(() -> {
            List<Stop> stops = state.problem().orElseThrow().stops();
            state.selection().pickStop(stops.get(stop % stops.size()).id());
        });
        choose(oneOf(EDITS));
    }

    private void export() {
        choose(oneOf(onWindow(() -> Menus.itemsOf(stage)
                .map(item -> String.valueOf(item.getId()))
                .filter(id -> id.startsWith("export-"))
                .map(id -> id.replaceFirst("-item$", ""))
                .toList())));
    }

    private void showTab(int number) {
        act(() -> tabs().getSelectionModel().select(number % tabs().getTabs().size()));
    }

    private TabPane tabs() {
        return (TabPane) stage.getScene().lookup("#details");
    }

    /** With the same sample in every view each time. */
    private JvmFootprint usageAtRest(int round) {
        open(samples.get(0), true);
        // A hidden tab holds what it last showed.
        for (int tab = onWindow(() -> tabs().getTabs().size()) - 1; tab >= 0; tab--) {
            showTab(tab);
            rest(Duration.ofMillis(200));
        }
        waitUntil(() -> !isSolving() && cardIsOfTheSelectedPlan());
        // Idle threads end after a second, and the autosave waits for two.
        rest(Duration.ofSeconds(5));
        JvmFootprint footprint = JvmFootprint.now();
        System.out.println("round " + round + ": " + footprint);
        return footprint;
    }

    private boolean cardIsOfTheSelectedPlan() {
        return stage.getScene().lookup(".plan-summary") instanceof Label card
                && card.getText()
                        .contains(state.figures()
                                .distance(
                                        state.selection().judged().orElseThrow().distance()));
    }

    private boolean isSolving() {
        return !stage.getScene().lookup("#stop").isDisabled();
    }

    private void choose(String command) {
        act(() -> {
            if (Menus.choose(stage, command)) {
                count(command);
            }
        });
    }

    private void count(String what) {
        tally.merge(what, 1, Integer::sum);
    }

    /** Lets unsaved work go, exports what breaks a rule, and otherwise takes the usual answer. */
    private void answer(DialogPane dialog) {
        if (dialog.lookup("#message") instanceof Label message) {
            assertThat(message.getText()).as(dialog.getHeaderText()).doesNotContain(ErrorReporter.OUR_FAULT, "-Xmx");
            count("told: " + dialog.getHeaderText());
        }
        Set<ButtonBar.ButtonData> onwards = Set.of(ButtonBar.ButtonData.LEFT, ButtonBar.ButtonData.OTHER);
        boolean asks = dialog.lookup("#question") != null || dialog.lookup("#broken-rules") != null;
        dialog.getButtonTypes().stream()
                .filter(type -> asks
                        ? onwards.contains(type.getButtonData())
                        : type.getButtonData().isDefaultButton())
                .map(type -> (Button) dialog.lookupButton(type))
                .filter(button -> !button.isDisabled())
                .findFirst()
                .ifPresentOrElse(Button::fire, dialog.getScene().getWindow()::hide);
    }

    private void rest(Duration pause) {
        long end = System.nanoTime() + pause.toNanos();
        waitUntil(() -> System.nanoTime() - end > 0);
    }

    private void act(Runnable action) {
        waitUntil(() -> {
            action.run();
            return true;
        });
    }

    /** Checks what is on show at each look. A dialog is answered first, since a user could do nothing else. */
    private void waitUntil(BooleanSupplier condition) {
        long began = System.nanoTime();
        while (!onWindow(() -> look() && condition.getAsBoolean())) {
            if (System.nanoTime() - began > PATIENCE.toNanos()) {
                throw new AssertionError("The window is stuck at: " + onWindow(state.status()::get));
            }
            LockSupport.parkNanos(20_000_000);
        }
        if (!faults.isEmpty()) {
            throw new AssertionError("Nothing caught a failure.", faults.peek());
        }
    }

    /** Returns whether the window is free of dialogs. */
    private boolean look() {
        state.problem().ifPresent(open -> marks.check(state, opening()));
        Optional<DialogPane> dialog = Window.getWindows().stream()
                .map(window -> window.getScene().getRoot())
                .flatMap(root -> root instanceof DialogPane pane ? Stream.of(pane) : Stream.empty())
                .reduce((under, over) -> over);
        dialog.ifPresent(this::answer);
        return dialog.isEmpty();
    }

    private <T> T oneOf(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static <T> T onWindow(Supplier<T> task) {
        return CompletableFuture.supplyAsync(task, Platform::runLater).join();
    }
}
