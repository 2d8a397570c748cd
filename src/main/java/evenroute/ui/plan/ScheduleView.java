package evenroute.ui.plan;

import evenroute.drawing.Colour;
import evenroute.drawing.Marker;
import evenroute.drawing.Palette;
import evenroute.drawing.Point;
import evenroute.drawing.Shape;
import evenroute.drawing.timeline.TimelineSigns;
import evenroute.format.Wording;
import evenroute.model.Resource;
import evenroute.model.Stop;
import evenroute.ui.adjust.AdjustControls;
import evenroute.ui.adjust.DropLine;
import evenroute.ui.adjust.StopGestures;
import evenroute.ui.widgets.DrawingView;
import evenroute.ui.widgets.ReadOnlyTable;
import evenroute.ui.widgets.ThrottledRefresh;
import java.util.ArrayList;
import java.util.List;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.TableColumn;
import javafx.scene.layout.StackPane;

/** A row for each activity of the selected plan. Drag one to move its stop. */
public final class ScheduleView extends StackPane {
    /** In less than this, the address gives way so that the times and the loads stay in sight. */
    private static final double ROOM_FOR_ADDRESS = 1240;

    /** The same on a day with collections or several windows. */
    private static final double ROOM_FOR_EVERYTHING = 1500;

    /** In letters. A load no longer than this leaves room for the stop's name. */
    private static final int SHORT_LOAD = 10;

    public ScheduleView(TablesViewModel model, AdjustControls adjust) {
        ReadOnlyTable<ScheduleRow> table =
                new ReadOnlyTable<>("schedule", "Schedule", "Press Plan routes to see the schedule.", model::pick);
        table.signed("Vehicle", 82, ScheduleRow::vehicle, (row, at) -> signOf(row, at, model.palette()));
        table.figure("No.", 48, ScheduleRow::number);
        TableColumn<ScheduleRow, String> place = table.text("Stop", 165, ScheduleRow::place);
        TableColumn<ScheduleRow, String> remarks = table.text("Remarks", 104, ScheduleRow::remark);
        TableColumn<ScheduleRow, String> address = table.text("Address", 150, ScheduleRow::address);
        TableColumn<ScheduleRow, String> window = table.text("Window", 100, ScheduleRow::window);
        table.figure("Arrives", 64, ScheduleRow::arrival);
        TableColumn<ScheduleRow, String> waiting = table.figure("Waits", 74, ScheduleRow::waiting);
        TableColumn<ScheduleRow, String> start = table.figure("Starts", 58, ScheduleRow::start);
        table.figure("Leaves", 62, ScheduleRow::departure);
        TableColumn<ScheduleRow, String> collected = table.figure("Collects", 74, ScheduleRow::collected);
        TableColumn<ScheduleRow, String> onBoard = table.figure("On board", 150, ScheduleRow::onBoard);
        TableColumn<ScheduleRow, String> leg = table.figure("Leg", 77, ScheduleRow::leg);
        TableColumn<ScheduleRow, String> distance = table.figure("So far", 90, ScheduleRow::distance);
        table.keepShares();
        BooleanBinding wide = widthProperty().greaterThanOrEqualTo(ROOM_FOR_ADDRESS);
        BooleanBinding veryWide = widthProperty().greaterThanOrEqualTo(ROOM_FOR_EVERYTHING);
        List<ObservableValue<?>> inputs = new ArrayList<>(model.inputs());
        inputs.addAll(List.of(wide, veryWide));
        getChildren().addAll(table, takeDrags(table, adjust));
        ThrottledRefresh.when(
                this,
                () -> {
                    List<ScheduleRow> rows = model.schedule();
                    boolean hasWindows =
                            model.anyStop(stop -> !stop.windows().get(0).isAlways());
                    window.setVisible(hasWindows);
                    boolean splitHours = model.anyStop(stop -> stop.windows().size() > 1);
                    table.share(window, splitHours ? 180 : 100);
                    boolean waits = hasWindows
                            || rows.stream().anyMatch(row -> !row.waiting().isEmpty());
                    List.of(waiting, start).forEach(column -> column.setVisible(waits));
                    boolean collects =
                            rows.stream().anyMatch(row -> !row.collected().isEmpty());
                    collected.setVisible(collects);
                    boolean hasRoom = !hasWindows || (splitHours || collects ? veryWide : wide).get();
                    address.setVisible(hasRoom
                            && model.anyStop(stop -> !stop.place().address().isEmpty()));
                    String unit = model.figures().unitOf(Resource.DISTANCE);
                    leg.setText(Wording.heading("leg", unit));
                    distance.setText(Wording.heading("so far", unit));
                    remarks.setVisible(
                            rows.stream().anyMatch(row -> !row.remark().isEmpty()));
                    boolean shortLoads =
                            rows.stream().allMatch(row -> row.onBoard().length() <= SHORT_LOAD);
                    table.share(onBoard, shortLoads ? 84 : 135);
                    table.share(collected, shortLoads ? 74 : 125);
                    // Bare ids leave room for remarks.
                    boolean named = model.anyStop(stop -> !stop.place().name().isEmpty());
                    double forPlace = shortLoads ? 231 : 165;
                    table.share(place, named ? forPlace : 120);
                    table.share(remarks, 104 + (named ? 0 : forPlace - 120));
                    table.show(rows, model::isSelected);
                },
                inputs);
    }

    private static DropLine takeDrags(ReadOnlyTable<ScheduleRow> table, AdjustControls adjust) {
        DropLine line = new DropLine(table, adjust.model().drag());
        StopGestures gestures = adjust.gestures();
        gestures.dragFrom(
                table,
                event -> table.rowAt(DrawingView.pointOf(event))
                        .flatMap(row -> row.getItem().stop())
                        .map(Stop::id));
        gestures.dropOn(
                table,
                (stop, point) -> table.rowAt(point)
                        .map(row -> {
                            // The first and the last row have their route on one side only.
                            boolean below = row.getItem().isFirst()
                                    || (!row.getItem().isLast() && line.isInLowerHalf(row, point));
                            return line.beside(
                                    row,
                                    below,
                                    List.of(TablesViewModel.placeBeside(
                                            table.getItems(), row.getIndex(), below, stop)));
                        })
                        .orElse(List.of()),
                table::scrollBy);
        gestures.menuOn(table, point -> {}, point -> List.of());
        return line;
    }

    private static Shape signOf(ScheduleRow row, Point at, Palette palette) {
        if (!row.brokenRules().isEmpty()) {
            return TimelineSigns.broken(at, palette);
        }
        return switch (row.activity().type()) {
            case START, END -> Marker.SQUARE.at(at, 4.5, row.colour(), Colour.NONE);
            case STOP ->
                (row.collected().isEmpty() ? Marker.CIRCLE : Marker.TRIANGLE).at(at, 4.5, row.colour(), Colour.NONE);
            case BREAK -> Marker.SQUARE.at(at, 4.5, Colour.NONE, row.colour());
            case FAILED -> TimelineSigns.broken(at, palette);
            case RELOAD, FETCH -> TimelineSigns.reload(at.x() - 5, at.x() + 5, at.y() + 1, palette);
        };
    }
}
