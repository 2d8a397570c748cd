package evenroute.ui;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import evenroute.app.Preferences;
import evenroute.drawing.Palette;
import evenroute.solver.Solver;
import evenroute.ui.files.FileChoosers;
import evenroute.ui.files.FileCommands;
import evenroute.ui.front.FrontView;
import evenroute.ui.front.FrontViewModel;
import evenroute.ui.importing.ImportCommands;
import evenroute.ui.map.MapView;
import evenroute.ui.map.MapViewModel;
import evenroute.ui.plan.WorkloadViewModel;
import evenroute.ui.settings.SettingsView;
import evenroute.ui.state.Rehearsal;
import evenroute.ui.state.SharedState;
import evenroute.ui.state.Source;
import evenroute.ui.state.Threads;
import evenroute.ui.widgets.Command;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.beans.property.DoubleProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Orientation;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.BorderPane;
import javafx.stage.Screen;
import javafx.stage.Stage;
import org.controlsfx.control.StatusBar;
import org.kordamp.ikonli.feather.Feather;

/** Puts the views together on a stage. */
public final class WorkbenchWindow {
    private static final double LEAST_WIDTH = 980;
    private static final double LEAST_HEIGHT = 600;

    private final Stage stage;
    private final Preferences preferences;
    private final ViewModels models;

    public WorkbenchWindow(Stage stage, List<Solver> methods, FileChoosers choosers, Preferences preferences) {
        this.stage = stage;
        this.preferences = preferences;
        Threads threads = new Threads(background(), Platform::runLater);
        SharedState state = new SharedState(methods, threads, Alerts.complaintsOver(stage));
        models = ViewModels.of(state, choosers, preferences);
        Rehearsal.beforeFirstRun(state, WorkbenchWindow::rehearse);
        usePalette(preferences.palette());
        Scene scene = new Scene(layOut(choosers));
        scene.getStylesheets()
                .add(Objects.requireNonNull(WorkbenchWindow.class.getResource("workbench.css"))
                        .toExternalForm());
        stage.setScene(scene);
        stage.getIcons().add(Logo.image());
        stage.titleProperty()
                .bind(state.open()
                        .map(open -> open.map(known -> known.problem().name() + " – ")
                                        .orElse("") + "Evenroute"));
        stage.showingProperty()
                .addListener((unused, before, showing) -> models.runner().stop());
    }

    public SharedState state() {
        return models.state();
    }

    /** Shows the window, and opens the problem in the background. */
    public void show(Source source) {
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        Runnable size = () -> {
            stage.setWidth(Math.min(screen.getWidth(), 1560));
            stage.setHeight(Math.min(screen.getHeight(), 960));
            stage.centerOnScreen();
        };
        stage.setMinWidth(Math.min(screen.getWidth(), LEAST_WIDTH));
        stage.setMinHeight(Math.min(screen.getHeight(), LEAST_HEIGHT));
        size.run();
        models.opening().open(source);
        stage.show();
        // Some window managers ignore the size that a first window asks for.
        Platform.runLater(size);
    }

    /** Idle threads end after a second, so that they never keep a closed window's program alive. */
    private static Executor background() {
        return new ThreadPoolExecutor(0, Integer.MAX_VALUE, 1, TimeUnit.SECONDS, new SynchronousQueue<>());
    }

    /** The views that are on show when the first plan comes. */
    private static void rehearse(SharedState state) {
        new FrontViewModel(state).rehearse();
        new WorkloadViewModel(state).rehearse();
        new MapViewModel(state).rehearse();
    }

    private Parent layOut(FileChoosers choosers) {
        SharedState state = models.state();
        MapView map = new MapView(new MapViewModel(state));
        FrontView front = new FrontView(new FrontViewModel(state));
        SplitPane top = new SplitPane(map, front);
        top.setDividerPositions(0.53);
        SplitPane middle = new SplitPane(top, new DetailTabs(models));
        middle.setOrientation(Orientation.VERTICAL);
        middle.setDividerPositions(0.66);

        List<Command> viewCommands = new ArrayList<>(map.commands());
        viewCommands.add(new Command("theme", "Light or dark", Feather.MOON, "Shortcut+D", this::switchPalette));
        FileCommands files = new FileCommands(models.opening(), models.exporting(), stage);
        ImportCommands imports = new ImportCommands(state, models.loader(), models.importer(), choosers, preferences);
        imports.showDialogsOver(stage, models.solving()::solve);
        BorderPane root = new BorderPane(middle);
        root.setTop(new TopBar(models, files, imports, front.commands(), viewCommands, stage));
        root.setLeft(new SettingsView(models.settings()));
        root.setBottom(statusBar());
        files.acceptDrops(root);
        return root;
    }

    private Node statusBar() {
        StatusBar bar = new StatusBar();
        bar.setId("status");
        ObservableValue<Boolean> loading = models.loader().busy();
        bar.textProperty()
                .bind(Bindings.createStringBinding(
                        () -> loading.getValue()
                                ? "Reading the problem…"
                                : state().status().get(),
                        loading,
                        state().status()));
        DoubleProperty solved = models.solving().progress();
        bar.progressProperty()
                .bind(Bindings.createDoubleBinding(
                        () -> loading.getValue() ? ProgressBar.INDETERMINATE_PROGRESS : solved.get(), loading, solved));
        return bar;
    }

    private void switchPalette() {
        Palette other = state().palette().getValue() == Palette.LIGHT ? Palette.DARK : Palette.LIGHT;
        usePalette(other);
        preferences.usePalette(other);
        state().threads().background().execute(preferences::save);
    }

    private void usePalette(Palette palette) {
        Application.setUserAgentStylesheet(
                (palette == Palette.DARK ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheet());
        state().palette().setValue(palette);
    }
}
