package evenroute.ui.drivers;

import evenroute.evaluation.internal.moves.Move;
import evenroute.ui.adjust.AdjustControls;
import evenroute.ui.adjust.DropLine;
import evenroute.ui.adjust.StopGestures;
import evenroute.ui.widgets.Controls;
import evenroute.ui.widgets.DrawingView;
import evenroute.ui.widgets.RowsInSight;
import evenroute.ui.widgets.ThrottledRefresh;
import java.util.List;
import java.util.Optional;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;

/** The drivers, each opening to their stops, over the orders that are not planned. Stops can be dragged among them all. */
public final class DriversView extends VBox {
    private final DriversViewModel model;
    private final ListView<DriverRow> list = Controls.styled(new ListView<>(), "edge-to-edge", "drivers");
    private final RowsInSight<DriverCell> inSight = new RowsInSight<>(list);
    private boolean updating;

    public DriversView(DriversViewModel model, AdjustControls adjust) {
        this.model = model;
        list.setId("drivers");
        list.setAccessibleText("Drivers. Right opens a driver's stops, and Space puts them on or off today.");
        list.setCellFactory(unused -> new DriverCell(model));
        list.setPlaceholder(Controls.hint("Press Plan routes, and each driver's day is listed here."));
        list.setMinHeight(0);
        list.setPrefHeight(0);
        list.getSelectionModel().selectedItemProperty().addListener((unused, before, row) -> {
            if (row != null && !updating) {
                model.pick(row);
            }
        });
        list.addEventFilter(KeyEvent.KEY_PRESSED, this::keyPressed);
        StackPane body = new StackPane(list, takeDrags(adjust));
        setVgrow(body, Priority.ALWAYS);
        getChildren().addAll(body, new UnplannedView(new UnplannedViewModel(model.state()), adjust.gestures()));
        ThrottledRefresh.when(this, this::update, model.inputs());
    }

    private DropLine takeDrags(AdjustControls adjust) {
        DropLine line = new DropLine(list, adjust.model().drag());
        StopGestures gestures = adjust.gestures();
        gestures.dragFrom(
                list,
                event -> inSight.at(DrawingView.pointOf(event))
                        .map(DriverCell::getItem)
                        .flatMap(DriversViewModel::stopOf));
        gestures.dropOn(
                list,
                (stop, point) -> inSight.at(point)
                        .map(cell -> {
                            boolean below = line.isInLowerHalf(cell, point);
                            List<Move> places = model.placesAt(cell.getItem(), below, stop);
                            return cell.getItem() instanceof DriverRow.Step
                                    ? line.beside(cell, below, places)
                                    : line.around(cell, places);
                        })
                        .orElse(List.of()),
                inSight::scrollBy);
        gestures.menuOn(list, point -> {}, point -> List.of());
        return line;
    }

    private void update() {
        updating = true;
        List<DriverRow> rows = model.rows();
        Optional<DriverRow> before =
                Optional.ofNullable(list.getSelectionModel().getSelectedItem());
        if (!rows.equals(list.getItems())) {
            list.getSelectionModel().clearSelection();
            list.getItems().setAll(rows);
        }
        // The keys may rest on a row that selects nothing, such as a break or a driver who is off.
        Optional<DriverRow> kept = before.flatMap(old -> rows.stream()
                .filter(row -> isSameLine(row, old) && model.agreesWith(row))
                .findFirst());
        int index = kept.or(() -> rows.stream().filter(model::isSelected).findFirst())
                .map(rows::indexOf)
                .orElse(-1);
        list.getSelectionModel().clearAndSelect(index);
        if (kept.isEmpty() && index >= 0) {
            list.layout();
            inSight.reveal(index);
        }
        updating = false;
    }

    private static boolean isSameLine(DriverRow one, DriverRow other) {
        return one.vehicle().equals(other.vehicle()) && indexOf(one) == indexOf(other);
    }

    private static int indexOf(DriverRow row) {
        return row instanceof DriverRow.Step step ? step.index() : -1;
    }

    private void keyPressed(KeyEvent key) {
        DriverRow row = list.getSelectionModel().getSelectedItem();
        if (row == null || key.isAltDown() || key.isShortcutDown()) {
            return;
        }
        switch (key.getCode()) {
            case RIGHT, ENTER -> model.setOpen(row.vehicle(), true);
            case LEFT -> {
                model.setOpen(row.vehicle(), false);
                list.getItems().stream()
                        .filter(other -> other.vehicle().equals(row.vehicle()))
                        .findFirst()
                        .ifPresent(list.getSelectionModel()::select);
            }
            case SPACE -> {
                if (row instanceof DriverRow.Driver driver) {
                    model.toggleDuty(driver);
                }
            }
            case ESCAPE -> model.letGo();
            default -> {
                return;
            }
        }
        key.consume();
    }
}
