package evenroute.ui.compare;

import atlantafx.base.controls.Spacer;
import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import evenroute.drawing.Point;
import evenroute.evaluation.JudgedRoute;
import evenroute.ui.state.Descriptions;
import evenroute.ui.widgets.Command;
import evenroute.ui.widgets.Controls;
import evenroute.ui.widgets.DrawingView;
import evenroute.ui.widgets.HoverCard;
import evenroute.ui.widgets.MapGestures;
import evenroute.ui.widgets.PictureView;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.css.PseudoClass;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** One plan of those side by side: its name, its map and its bars. */
final class ComparedPlanView extends VBox {
    private static final PseudoClass SELECTED = PseudoClass.getPseudoClass("selected");

    private final CompareViewModel model;
    private final int index;
    private final Label name = Controls.styled(new Label(), "panel-title");
    private final Label caption = Controls.explained(Controls.styled(new Label(), "quiet"), "");
    private final Label warning = Controls.explained(Controls.styled(new Label(), "error-text"), "");
    private final PictureView map;
    private final DrawingView bars;

    ComparedPlanView(CompareViewModel model, LinkedMaps maps, CompareCommands commands, int index) {
        this.model = model;
        this.index = index;
        map = Controls.styled(new PictureView(maps.picture(index), List::of), "drawing");
        map.setId("side-map-" + index);
        HoverCard.install(map, point -> model.compared(index).flatMap(compared -> maps.detailsAt(compared, point)));
        new MapGestures(maps.camera())
                .install(
                        map,
                        point -> model.compared(index).ifPresent(compared -> maps.click(compared, point)),
                        () -> model.state().selection().pickRoute(Optional.empty()));
        bars = new DrawingView((width, height) -> model.compared(index)
                .map(compared -> model.drawBars(compared, width, height))
                .orElse(List.of()));
        bars.setId("side-bars-" + index);
        bars.getStyleClass().add("side-bars");
        bars.setOnMouseClicked(event -> model.compared(index)
                .ifPresent(compared -> model.pickRoute(compared, routeAt(DrawingView.pointOf(event)))));
        HoverCard.install(
                bars, point -> routeAt(point).map(new Descriptions(model.state().figures())::of));
        name.setId("side-name-" + index);
        caption.setId("side-caption-" + index);
        warning.setMinHeight(USE_PREF_SIZE);
        VBox heading = Controls.styled(
                new VBox(new HBox(name, new Spacer(), menu(commands)), caption, warning), "side-heading");
        heading.setOnMouseClicked(event -> withName(event.getClickCount() == 2 ? commands::rename : model::pick));
        map.setPrefHeight(260);
        setVgrow(map, Priority.ALWAYS);
        setVgrow(bars, Priority.ALWAYS);
        getChildren().addAll(heading, map, bars);
        getStyleClass().add("side");
        // All plans get the same width, whatever they hold.
        setMinWidth(0);
        setPrefWidth(0);
        HBox.setHgrow(this, Priority.ALWAYS);
        managedProperty().bind(visibleProperty());
    }

    Region map() {
        return map;
    }

    /** All plans have a line for warnings or none has, so that their maps are of one height. */
    void update(boolean anyWarning) {
        setVisible(model.compared(index).isPresent());
        model.compared(index).ifPresent(compared -> {
            name.setText(compared.name());
            caption.setText(model.captionOf(compared));
            warning.setText(model.warningOf(compared));
            warning.setManaged(anyWarning);
            caption.getTooltip().setText(model.explanationOf(compared));
            warning.getTooltip().setText(caption.getTooltip().getText());
            map.setAccessibleText("Map of " + compared.name());
            bars.setAccessibleText("Workloads in " + compared.name() + ". The table below gives their gaps.");
            pseudoClassStateChanged(SELECTED, model.isSelected(compared.name()));
            bars.redraw();
        });
    }

    private MenuButton menu(CompareCommands commands) {
        Shortlist shortlist = model.shortlist();
        MenuItem first = item("put-first", "Set the others against this", Feather.ANCHOR, shortlist::putFirst);
        first.setVisible(index > 0);
        MenuButton menu = new MenuButton(
                "Actions for this plan",
                new FontIcon(Feather.MORE_HORIZONTAL),
                item("select", "Select this plan", Feather.CHECK, model::pick),
                first,
                item("rename", "Rename…", Feather.EDIT_2, commands::rename),
                item("remove", "Take off the shortlist", Feather.X, shortlist::remove));
        menu.setId("side-menu-" + index);
        menu.setContentDisplay(ContentDisplay.GRAPHIC_ONLY);
        menu.setMinWidth(USE_PREF_SIZE);
        menu.addEventHandler(MouseEvent.MOUSE_CLICKED, MouseEvent::consume);
        return Controls.styled(menu, Styles.FLAT, Tweaks.NO_ARROW, "tool-menu");
    }

    private MenuItem item(String id, String text, Ikon icon, Consumer<String> action) {
        return new Command("side-" + id + "-" + index, text, icon, "", () -> withName(action)).menuItem();
    }

    private void withName(Consumer<String> action) {
        model.compared(index).map(ComparedPlan::name).ifPresent(action);
    }

    private Optional<JudgedRoute> routeAt(Point point) {
        return model.compared(index)
                .flatMap(compared -> model.barsOf(compared, bars.getWidth(), bars.getHeight())
                        .routeAt(point));
    }
}
