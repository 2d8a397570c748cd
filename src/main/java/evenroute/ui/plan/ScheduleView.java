package evenroute.ui.plan;

import evenroute.drawing.Colour;
import evenroute.drawing.Marker;
import evenroute.drawing.TimelineSigns;
import evenroute.model.Resource;
import evenroute.ui.adjust.AdjustControls;
import evenroute.ui.plan.TablesViewModel.ScheduleRow;
import evenroute.ui.state.Words;
import evenroute.ui.widgets.Refresh;
import evenroute.ui.widgets.Table;
import java.util.ArrayList;
import java.util.List;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.layout.StackPane;

/** A row for each visit of the selected plan. Drag one to move its stop. */
public final class ScheduleView extends StackPane {
    private static final double NARROWEST = 0.85;
    private static final double SCROLL_BAR = 12;

    public ScheduleView(TablesViewModel model, AdjustControls adjust) {
        Table<ScheduleRow> table = new Table<>("schedule", "Schedule", "Press Solve to see the schedule.", model::pick);
        table.signed(
                "Vehicle",
                90,
                ScheduleRow::vehicle,
                (row, at) -> model.isAtFault(row)
                        ? TimelineSigns.broken(at, model.palette())
                        : (row.stop().isPresent() ? Marker.CIRCLE : Marker.SQUARE)
                                .at(at, 4.5, row.colour(), Colour.NONE));
        table.figure("No.", 66, ScheduleRow::number);
        table.text("Stop", 160, row -> Words.of(row.place()));
        TableColumn<ScheduleRow, String> remarks = table.text("Remarks", 150, ScheduleRow::remark);
        TableColumn<ScheduleRow, String> address =
                table.text("Address", 120, row -> row.place().address());
        TableColumn<ScheduleRow, String> window = table.text(
                "Window",
                115,
                row -> row.stop()
                        .map(stop -> model.figures().window(stop.window()))
                        .orElse(""));
        table.figure("Arrives", 75, ScheduleRow::arrival);
        TableColumn<ScheduleRow, String> waiting = table.figure("Waits", 75, ScheduleRow::waiting);
        TableColumn<ScheduleRow, String> start = table.figure("Starts", 72, ScheduleRow::start);
        table.figure("Leaves", 75, ScheduleRow::departure);
        table.figure("On board", 140, ScheduleRow::onBoard);
        TableColumn<ScheduleRow, String> leg = table.figure("Leg", 85, ScheduleRow::leg);
        TableColumn<ScheduleRow, String> distance = table.figure("So far", 103, ScheduleRow::distance);
        table.getColumns().forEach(column -> column.setMinWidth(NARROWEST * column.getPrefWidth()));
        getChildren().addAll(table, new ScheduleDrop(table, adjust));
        Refresh.when(
                this,
                () -> {
                    boolean hasWindows = model.anyStop(stop -> !stop.window().isAlways());
                    List.of(window, waiting, start).forEach(column -> column.setVisible(hasWindows));
                    address.setVisible(
                            model.anyStop(stop -> !stop.place().address().isEmpty()));
                    String unit = model.figures().unitOf(Resource.DISTANCE);
                    leg.setText(Words.heading("leg", unit));
                    distance.setText(Words.heading("so far", unit));
                    List<ScheduleRow> rows = new ArrayList<>(model.schedule());
                    adjust.model()
                            .mover()
                            .moves()
                            .ifPresent(moves -> moves.idleVehicles().forEach(idle -> rows.add(model.rowOf(idle))));
                    remarks.setVisible(
                            rows.stream().anyMatch(row -> !row.remark().isEmpty()));
                    table.show(rows, model::isSelected);
                    fitColumns(table);
                },
                model.inputs());
        widthProperty().addListener((unused, before, after) -> fitColumns(table));
    }

    /** Columns share the width while they can be read, and then the table scrolls sideways. */
    private void fitColumns(Table<ScheduleRow> table) {
        double least = table.getVisibleLeafColumns().stream()
                .mapToDouble(TableColumn::getMinWidth)
                .sum();
        table.setColumnResizePolicy(
                least + SCROLL_BAR > getWidth()
                        ? TableView.UNCONSTRAINED_RESIZE_POLICY
                        : TableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
    }
}
