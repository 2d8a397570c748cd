package evenroute.ui;

import evenroute.app.platform.Preferences;
import evenroute.app.platform.WindowLayout;
import evenroute.app.platform.WindowLayout.Bounds;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javafx.application.Platform;
import javafx.geometry.Rectangle2D;
import javafx.scene.control.SplitPane;
import javafx.scene.control.TabPane;
import javafx.scene.input.MouseEvent;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;

/** Arranges the window as it was when the user last closed it. */
final class RememberedLayout {
    private static final double LEAST_WIDTH = 1140;
    private static final double LEAST_HEIGHT = 600;
    private static final double USUAL_WIDTH = 1560;
    private static final double USUAL_HEIGHT = 960;

    private final Stage stage;
    private final Preferences preferences;
    private final WindowLayout layout;
    private boolean touched;
    private boolean restored;

    RememberedLayout(Stage stage, Preferences preferences) {
        this.stage = stage;
        this.preferences = preferences;
        layout = preferences.layout();
    }

    /** Each split pane has one divider. */
    void include(List<SplitPane> splits, TabPane tabs) {
        holdDividers(splits);
        stage.addEventHandler(
                WindowEvent.WINDOW_SHOWING,
                event -> tabs.getTabs().stream()
                        // That one would hide the map of a day that has nothing to compare yet.
                        .filter(tab -> !"compare-tab".equals(tab.getId()))
                        .filter(tab -> layout.tab().equals(tab.getId()))
                        .forEach(tabs.getSelectionModel()::select));
        stage.addEventFilter(WindowEvent.WINDOW_CLOSE_REQUEST, event -> preferences.useLayout(current(splits, tabs)));
    }

    /** That the window will open with. */
    double height() {
        return wantedOn(screen()).height();
    }

    private Bounds wantedOn(Bounds screen) {
        return layout.bounds().orElseGet(() -> centredOn(screen)).within(screen);
    }

    /** Shows the stage. */
    void show() {
        Bounds screen = screen();
        Bounds wanted = wantedOn(screen);
        stage.setMinWidth(Math.min(screen.width(), LEAST_WIDTH));
        stage.setMinHeight(Math.min(screen.height(), LEAST_HEIGHT));
        place(wanted);
        stage.show();
        // Some window managers ignore the size that a first window asks for.
        Platform.runLater(() -> {
            place(wanted);
            if (layout.maximised()) {
                maximiseFrom(wanted);
            }
        });
    }

    /** A window that is maximised as it opens is not told what size to go back to. */
    private void maximiseFrom(Bounds wanted) {
        stage.setMaximized(true);
        stage.maximizedProperty().addListener((unused, before, maximised) -> {
            if (!maximised && !restored) {
                restored = true;
                Platform.runLater(() -> place(wanted));
            }
        });
    }

    /** The one that has most of the window, or the main one if that screen has gone. */
    private Bounds screen() {
        return layout.bounds()
                .flatMap(window -> Screen.getScreens().stream()
                        .map(RememberedLayout::boundsOf)
                        .filter(screen -> screen.overlap(window) > 0)
                        .max(Comparator.comparingDouble(window::overlap)))
                .orElseGet(() -> boundsOf(Screen.getPrimary()));
    }

    private void place(Bounds bounds) {
        stage.setX(bounds.x());
        stage.setY(bounds.y());
        stage.setWidth(Math.max(bounds.width(), stage.getMinWidth()));
        stage.setHeight(Math.max(bounds.height(), stage.getMinHeight()));
    }

    /** A window passes through other sizes as it opens, which push the dividers aside. */
    private void holdDividers(List<SplitPane> splits) {
        List<Double> wanted = layout.dividers().size() == splits.size() ? layout.dividers() : dividersOf(splits);
        Runnable hold = () -> {
            for (int index = 0; index < splits.size() && !touched; index++) {
                splits.get(index).setDividerPositions(wanted.get(index));
            }
        };
        hold.run();
        splits.forEach(
                split -> split.layoutBoundsProperty().addListener((unused, before, after) -> Platform.runLater(hold)));
        stage.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> touched = true);
    }

    private WindowLayout current(List<SplitPane> splits, TabPane tabs) {
        Bounds now = new Bounds(stage.getX(), stage.getY(), stage.getWidth(), stage.getHeight());
        return new WindowLayout(
                stage.isMaximized() || stage.isIconified() ? layout.bounds() : Optional.of(now),
                stage.isMaximized(),
                dividersOf(splits),
                Objects.requireNonNullElse(
                        tabs.getSelectionModel().getSelectedItem().getId(), ""));
    }

    private static List<Double> dividersOf(List<SplitPane> splits) {
        return splits.stream().map(split -> split.getDividerPositions()[0]).toList();
    }

    private static Bounds centredOn(Bounds screen) {
        return new Bounds(
                screen.x() + (screen.width() - USUAL_WIDTH) / 2,
                screen.y() + (screen.height() - USUAL_HEIGHT) / 2,
                USUAL_WIDTH,
                USUAL_HEIGHT);
    }

    private static Bounds boundsOf(Screen screen) {
        Rectangle2D free = screen.getVisualBounds();
        return new Bounds(free.getMinX(), free.getMinY(), free.getWidth(), free.getHeight());
    }
}
