package evenroute.ui.drivers;

import atlantafx.base.controls.Spacer;
import evenroute.ui.widgets.Controls;
import java.util.List;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Rectangle;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Shows a driver, or a step of their day. Its parts are made once, as a run changes the rows many times a second. */
final class DriverCell extends ListCell<DriverRow> {
    private static final PseudoClass BROKEN = PseudoClass.getPseudoClass("broken");
    private static final PseudoClass QUIET = PseudoClass.getPseudoClass("quiet");
    private static final double FILL_WIDTH = 36;

    private final CheckBox onToday = new CheckBox();
    private final Rectangle swatch = new Rectangle(4, 30);
    private final Label name = Controls.styled(new Label(), "driver-name");
    private final Label hours = Controls.styled(new Label(), "driver-hours");
    private final Label details = Controls.styled(new Label(), "quiet");
    private final Label percent = Controls.styled(new Label(), "quiet", "driver-percent");
    private final Rectangle fill = new Rectangle(0, 5);
    private final StackPane gauge = new StackPane(Controls.styled(new Rectangle(FILL_WIDTH, 5), "driver-gauge"), fill);
    private final FontIcon arrow = new FontIcon(Feather.CHEVRON_RIGHT);
    private final HBox driver;

    private final Label number = Controls.styled(new Label(), "step-number");
    private final FontIcon tick = new FontIcon(Feather.CHECK);
    private final Label time = Controls.styled(new Label(), "step-time");
    private final Label place = Controls.styled(new Label(), "step-place");
    private final HBox step = Controls.styled(new HBox(number, time, place), "driver-step");

    DriverCell(DriversViewModel model) {
        List.of(hours, percent, time).forEach(label -> label.setMinWidth(USE_PREF_SIZE));
        gauge.setAlignment(Pos.CENTER_LEFT);
        VBox lines =
                new VBox(new HBox(4, name, new Spacer(), hours), new HBox(4, details, new Spacer(), gauge, percent));
        lines.setAlignment(Pos.CENTER_LEFT);
        lines.setMinWidth(0);
        HBox.setHgrow(lines, Priority.ALWAYS);
        driver = Controls.styled(new HBox(swatch, onToday, lines, arrow), "driver");
        // The list takes the keys: Space ticks the row that has the focus.
        onToday.setFocusTraversable(false);
        Controls.explained(onToday, "On or off today");
        onToday.setOnAction(event -> {
            if (getItem() instanceof DriverRow.Driver shown) {
                // The tick follows the fleet, which may refuse.
                onToday.setSelected(shown.duty() != DriverRow.Duty.OFF);
                model.toggleDuty(shown);
            }
        });
        setOnMouseClicked(event -> {
            if (event.isStillSincePress()
                    && event.getButton() == MouseButton.PRIMARY
                    && getItem() instanceof DriverRow.Driver shown
                    && shown.hasRoute()) {
                model.setOpen(shown.vehicle(), !shown.isOpen());
            }
        });
        hoverProperty().addListener((unused, before, hovered) -> {
            setTooltip(null);
            if (hovered && getItem() != null) {
                model.detailsOf(getItem()).ifPresent(text -> Controls.explained(this, text));
            }
        });
        setContentDisplay(ContentDisplay.GRAPHIC_ONLY);
        // With no width of its own, a cell takes the list's.
        setPrefWidth(0);
    }

    @Override
    protected void updateItem(@Nullable DriverRow row, boolean empty) {
        super.updateItem(row, empty);
        setAccessibleText(row == null ? null : row.spoken());
        if (row instanceof DriverRow.Driver shown) {
            show(shown);
        } else if (row instanceof DriverRow.Step shown) {
            show(shown);
        } else {
            setGraphic(null);
        }
    }

    private void show(DriverRow.Driver shown) {
        onToday.setSelected(shown.duty() != DriverRow.Duty.OFF);
        onToday.setAccessibleText(shown.name() + " is on today");
        swatch.setFill(Controls.colorOf(shown.colour()));
        name.setText(shown.name());
        hours.setText(shown.hours());
        details.setText(shown.details());
        percent.setText(shown.percent());
        gauge.setVisible(shown.fill().isPresent());
        gauge.setManaged(gauge.isVisible());
        fill.setWidth(FILL_WIDTH * Math.min(1, shown.fill().orElse(0)));
        fill.setFill(swatch.getFill());
        arrow.setVisible(shown.hasRoute());
        arrow.setRotate(shown.isOpen() ? 90 : 0);
        driver.pseudoClassStateChanged(BROKEN, shown.duty() == DriverRow.Duty.BREAKS_A_RULE);
        driver.pseudoClassStateChanged(QUIET, shown.duty() == DriverRow.Duty.OFF);
        setGraphic(driver);
    }

    private void show(DriverRow.Step shown) {
        number.setText(shown.number());
        number.setContentDisplay(shown.isDone() ? ContentDisplay.GRAPHIC_ONLY : ContentDisplay.TEXT_ONLY);
        number.setGraphic(shown.isDone() && !shown.stops().isEmpty() ? tick : null);
        time.setText(shown.time());
        place.setText(shown.name());
        step.pseudoClassStateChanged(BROKEN, shown.isBroken());
        step.pseudoClassStateChanged(QUIET, shown.stops().isEmpty() || shown.isDone());
        setGraphic(step);
    }
}
