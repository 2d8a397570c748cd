package evenroute.ui.plan;

import evenroute.drawing.Colour;
import evenroute.drawing.Marker;
import evenroute.model.Resource;
import evenroute.ui.plan.TablesViewModel.ScheduleRow;
import evenroute.ui.state.Words;
import evenroute.ui.widgets.Refresh;
import evenroute.ui.widgets.Table;
import java.util.List;
import javafx.scene.control.TableColumn;
import javafx.scene.layout.StackPane;

/** A row for each visit of the selected plan. */
public final class ScheduleView extends StackPane {
    public ScheduleView(TablesViewModel model) {
        Table<ScheduleRow> table = new Table<>("schedule", "Schedule", "Press Solve to see the schedule.", model::pick);
        table.signed(
                "Vehicle",
                90,
                ScheduleRow::vehicle,
                (row, at) -> (row.stop().isPresent() ? Marker.CIRCLE : Marker.SQUARE)
                        .at(at, 4.5, row.colour(), Colour.NONE));
        table.figure("No.", 48, ScheduleRow::number);
        table.text("Stop", 160, row -> Words.of(row.place()));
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
        getChildren().add(table);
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
                    table.show(model.schedule(), model::isSelected);
                },
                model.inputs());
    }
}
