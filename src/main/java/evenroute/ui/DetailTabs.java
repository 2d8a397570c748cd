package evenroute.ui;

import evenroute.ui.adjust.AdjustControls;
import evenroute.ui.adjust.AdjustPane;
import evenroute.ui.front.PlanTableView;
import evenroute.ui.front.PlanTableViewModel;
import evenroute.ui.plan.NoticesView;
import evenroute.ui.plan.NoticesViewModel;
import evenroute.ui.plan.RoutesView;
import evenroute.ui.plan.ScheduleView;
import evenroute.ui.plan.TablesViewModel;
import evenroute.ui.plan.WorkloadView;
import evenroute.ui.plan.WorkloadViewModel;
import evenroute.ui.runs.ConvergenceView;
import evenroute.ui.runs.ConvergenceViewModel;
import evenroute.ui.runs.RunExports;
import evenroute.ui.runs.RunsView;
import evenroute.ui.runs.RunsViewModel;
import evenroute.ui.state.work.SharedState;
import evenroute.ui.sweep.SweepView;
import evenroute.ui.sweep.SweepViewModel;
import evenroute.ui.timeline.TimelineView;
import evenroute.ui.timeline.TimelineViewModel;
import evenroute.ui.widgets.Command;
import evenroute.ui.widgets.LazyTabs;
import evenroute.ui.widgets.Pages;
import java.util.List;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Tab;
import org.kordamp.ikonli.feather.Feather;

/** The tabs across the foot of the window. A new tab needs one line here. */
final class DetailTabs extends LazyTabs {
    private final Tab problemsTab;
    private final Tab compareTab;

    DetailTabs(ViewModels models, Supplier<Node> compare, Supplier<Node> week, AdjustControls adjust) {
        SharedState state = models.state();
        TablesViewModel tables = new TablesViewModel(state, adjust.model().mover());
        RunExports runExports = new RunExports(state, models.exporting());
        NoticesViewModel notices = new NoticesViewModel(state);

        Tab timeline = add(
                "timeline",
                "Timeline",
                () -> new AdjustPane(
                        new TimelineView(new TimelineViewModel(state, adjust.model()), adjust.gestures()), adjust));
        add(
                "workload",
                "Workload",
                () -> new Pages()
                        .with("bars", "Bars", () -> new WorkloadView(new WorkloadViewModel(state)))
                        .with("routes", "Routes", () -> new RoutesView(tables)));
        add("schedule", "Schedule", () -> new AdjustPane(new ScheduleView(tables, adjust), adjust));
        compareTab = add("compare", "Compare", compare);
        add("week", "Week", week);
        add(
                "study",
                "Study",
                () -> new Pages()
                        .with(
                                "plans",
                                "All plans",
                                () -> new PlanTableView(new PlanTableViewModel(state, models.runner())))
                        .with(
                                "runs",
                                "Runs",
                                () -> new RunsView(new RunsViewModel(state), models.compareAll(), runExports.runs()))
                        .with(
                                "convergence",
                                "Convergence",
                                () -> new ConvergenceView(new ConvergenceViewModel(state), runExports.convergence()))
                        .with(
                                "sweep",
                                "Sweep",
                                () -> new SweepView(new SweepViewModel(state, models.solving()), models.exporting())));
        problemsTab = add("problems", "Problems", () -> new NoticesView(notices));

        problemsTab.textProperty().bind(notices.title());
        compareTab
                .textProperty()
                .bind(state.picked()
                        .shortlist()
                        .map(plans -> plans.isEmpty() ? "Compare" : "Compare (" + plans.size() + ")"));
        adjust.commands().showAnswersIn(() -> adjustPaneOr(timeline));
        setId("details");
        setMinHeight(120);
        leaveAnEmptyCompare(state);
    }

    /** For the View menu. The Tab key alone takes some thirty presses to get here. */
    List<Command> commands() {
        return List.of(
                new Command("next-tab", "Next tab", Feather.CHEVRONS_RIGHT, "Shortcut+Page Down", () -> step(1)),
                new Command("previous-tab", "Previous tab", Feather.CHEVRONS_LEFT, "Shortcut+Page Up", () -> step(-1)));
    }

    void showProblems() {
        getSelectionModel().select(problemsTab);
    }

    ObservableValue<Boolean> isComparing() {
        return compareTab.selectedProperty();
    }

    /** Another day, or a run with nothing to compare, must not stay hidden behind it. */
    private void leaveAnEmptyCompare(SharedState state) {
        Runnable showMap = () -> {
            if (compareTab.isSelected() && state.picked().shortlist().getValue().isEmpty()) {
                getSelectionModel().selectFirst();
            }
        };
        state.open().addListener((unused, before, after) -> Platform.runLater(showMap));
        state.runs().addListener((unused, before, after) -> {
            if (after.size() > before.size()) {
                showMap.run();
            }
        });
    }

    private void step(int tabs) {
        getSelectionModel()
                .select(Math.floorMod(
                        getSelectionModel().getSelectedIndex() + tabs, getTabs().size()));
        requestFocus();
    }

    private AdjustPane adjustPaneOr(Tab fallback) {
        if (!(getSelectionModel().getSelectedItem().getContent() instanceof AdjustPane)) {
            getSelectionModel().select(fallback);
        }
        return (AdjustPane) getSelectionModel().getSelectedItem().getContent();
    }
}
