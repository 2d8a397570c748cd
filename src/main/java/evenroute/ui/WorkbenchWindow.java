package evenroute.ui;

import evenroute.app.open.Samples;
import evenroute.app.platform.Preferences;
import evenroute.app.roads.RoadMaps;
import evenroute.solver.Solver;
import evenroute.ui.address.AddressCheck;
import evenroute.ui.adjust.AdjustControls;
import evenroute.ui.adjust.AdjustPane;
import evenroute.ui.adjust.AdjustViewModels;
import evenroute.ui.adjust.BrokenRulesWarning;
import evenroute.ui.compare.BaselinesViewModel;
import evenroute.ui.compare.CompareCommands;
import evenroute.ui.compare.CompareView;
import evenroute.ui.compare.CompareViewModel;
import evenroute.ui.compare.Shortlist;
import evenroute.ui.files.FileChoosers;
import evenroute.ui.files.FileCommands;
import evenroute.ui.files.InputChoosers;
import evenroute.ui.front.FrontView;
import evenroute.ui.front.FrontViewModel;
import evenroute.ui.front.PlanHeading;
import evenroute.ui.importing.ImportCommands;
import evenroute.ui.map.MapView;
import evenroute.ui.map.MapViewModel;
import evenroute.ui.roads.RoadsCommand;
import evenroute.ui.saving.SavingCommands;
import evenroute.ui.state.async.Threads;
import evenroute.ui.state.runs.WarmUp;
import evenroute.ui.state.work.SharedState;
import evenroute.ui.state.work.Source;
import evenroute.ui.timeline.TimelineViewModel;
import evenroute.ui.underway.BriefingOutput;
import evenroute.ui.underway.UnderWayCommands;
import evenroute.ui.week.WeekCommands;
import evenroute.ui.week.WeekViewModel;
import evenroute.ui.widgets.Command;
import evenroute.ui.widgets.Dialogs;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import javafx.application.Platform;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;

/** Puts the views together on a stage. */
public final class WorkbenchWindow {
    private final Stage stage;
    private final Preferences preferences;
    private final ViewModels models;
    private final Appearance appearance;
    private final RememberedLayout layout;

    public WorkbenchWindow(Stage stage, List<Solver> methods, FileChoosers dialogs, Preferences preferences) {
        this.stage = stage;
        this.preferences = preferences;
        Dialogs.guardAll();
        Threads threads = new Threads(background(), Platform::runLater);
        SharedState state =
                new SharedState(methods, threads, Alerts.errorReporterOver(stage), RoadMaps.beside(preferences));
        FileChoosers choosers = new InputChoosers(dialogs, state.document());
        models = ViewModels.of(state, choosers, preferences);
        WarmUp.beforeFirstRun(
                state,
                CompletableFuture.delayedExecutor(400, TimeUnit.MILLISECONDS, Platform::runLater),
                WorkbenchWindow::warmUp);
        appearance = new Appearance(models, preferences);
        layout = new RememberedLayout(stage, preferences);
        Scene scene = new Scene(layOut(choosers));
        scene.getStylesheets()
                .add(Objects.requireNonNull(WorkbenchWindow.class.getResource("workbench.css"))
                        .toExternalForm());
        scene.getStylesheets().add(AdjustPane.stylesheet());
        stage.setScene(scene);
        stage.getIcons().setAll(Logo.sizes());
        stage.showingProperty()
                .addListener((unused, before, showing) -> models.runner().stop());
    }

    public SharedState state() {
        return models.state();
    }

    /** Shows the window, and opens the problem in the background. */
    public void show(Source source) {
        models.opening().open(source);
        layout.show();
    }

    /** The same with the store case, under a note that offers an import and the last day. */
    public void showWelcome() {
        ((WelcomeBar) stage.getScene().lookup("#welcome")).show();
        show(Source.named(Samples.STORE_CASE));
        // Its published schedules would look as if it were planned already. They are a click away on the chart.
        models.loader().whenSettled(state().selection()::clear);
    }

    /** Idle threads end after a second, so that they never keep a closed window's program alive. */
    private static Executor background() {
        return new ThreadPoolExecutor(0, Integer.MAX_VALUE, 1, TimeUnit.SECONDS, new SynchronousQueue<>());
    }

    /** The views that are on show when the first plan comes. */
    private static void warmUp(SharedState state) {
        FrontViewModel.warmUp(state);
        TimelineViewModel.warmUp(state);
        new MapViewModel(state).warmUp();
    }

    private Parent layOut(FileChoosers choosers) {
        SharedState state = models.state();
        AdjustControls adjust = AdjustControls.of(
                new AdjustViewModels(state, models.loader(), models.runner()), models.solving(), stage);
        FrontViewModel plans = new FrontViewModel(state, models.runner(), models.solving()::searchIn);
        MapView map = new MapView(new MapViewModel(state), adjust, new PlanHeading(plans));
        Shortlist shortlist = new Shortlist(state);
        CompareCommands comparing = new CompareCommands(
                state, shortlist, new BaselinesViewModel(state, models.loader(), choosers, preferences), stage);
        WeekCommands week = new WeekCommands(
                new WeekViewModel(state, models.loader(), models.firm()), choosers, preferences, stage);
        adjust.commands()
                .knowCustomersFrom(() -> models.firm().contents().getValue().customers());
        DetailTabs tabs = new DetailTabs(
                models, () -> new CompareView(new CompareViewModel(state, shortlist), comparing), week::view, adjust);
        FrontView front = new FrontView(plans, comparing.shortlistButton(), tabs::showProblems);
        SidePanel side = new SidePanel(models, adjust);
        ListsPage lists = new ListsPage(models);
        Workspace middle = new Workspace(side, map, front, tabs, adjust, lists, layout.height());
        layout.include(middle.splits(), tabs);

        FileCommands files = new FileCommands(models.opening(), models.exporting(), stage);
        ImportCommands imports = new ImportCommands(state, models.loader(), models.importer(), choosers, preferences);
        imports.showDialogsOver(stage, models.solving()::solve);
        SavingCommands saving =
                new SavingCommands(state, models.loader(), models.opening(), choosers, preferences, stage);
        Command roads = RoadsCommand.of(state, models.loader(), () -> choosers.toOpen(Optional.empty()), stage);
        AddressCheck addresses = new AddressCheck(state, models.loader());
        models.importer().reviewWith(then -> addresses.offer(stage, then));
        adjust.commands().reviewOrdersWith(then -> addresses.offerForSelectedStop(stage, then));
        UnderWayCommands underWay = new UnderWayCommands(
                models.loader(),
                new BriefingOutput(state, models.exporting(), files::showSheets),
                adjust.commands().solveAgain(),
                plan -> BrokenRulesWarning.isAccepted(stage, Map.of("", plan), "Send anyway"),
                stage);
        adjust.commands().leadMenusWith(underWay::contextItems);
        BorderPane root = new BorderPane(new BorderPane(
                middle, new VBox(new WelcomeBar(models, imports.importStops()), underWay.bar()), null, null, null));

        root.setTop(new TopBar(
                models,
                files,
                imports,
                saving,
                adjust.commands(),
                underWay,
                lists,
                List.of(week.daily(), List.of(roads, addresses.command(stage)), front.commands(), comparing.all()),
                List.of(
                        List.of(lists.command(), side.command()),
                        map.commands(),
                        tabs.commands(),
                        List.of(appearance.theme(), appearance.units())),
                stage));

        root.setBottom(new StatusLine(models));
        files.acceptDrops(root);
        return root;
    }
}
