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
import java.util.Map;
import java.util.function.Function;
import javafx.beans.value.ObservableValue;
import javafx.scene.layout.StackPane;

/** A row for each activity of the selected plan. Drag one to move its stop. */
public final class ScheduleView extends StackPane {
    private static final double LETTER = 6.6;
    private static final int ROWS_TO_MEASURE = 60;

    public ScheduleView(TablesViewModel model, AdjustControls adjust) {
        ReadOnlyTable<ScheduleRow> table =
                new ReadOnlyTable<>("schedule", "Schedule", "Press Plan routes to see the schedule.", model::pick);
        var driver = table.signed("Driver", 100, ScheduleRow::driver, (row, at) -> signOf(row, at, model.palette()));
        table.figure("No.", 46, ScheduleRow::number);
        var place = table.text("Stop", 165, ScheduleRow::place);
        var order = table.text("Order", 80, ScheduleRow::order);
        var address = table.text("Address", 150, ScheduleRow::address);
        var window = table.text("Delivery hours", 110, ScheduleRow::window);
        table.figure("Arrives", 66, ScheduleRow::arrival);
        var waiting = table.figure("Waits", 62, ScheduleRow::waiting);
        var start = table.figure("Starts", 60, ScheduleRow::start);
        table.figure("Leaves", 64, ScheduleRow::departure);
        var collected = table.figure("Collects", 74, ScheduleRow::collected);
        var onBoard = table.figure("On board", 84, ScheduleRow::onBoard);
        var leg = table.figure("Leg", 72, ScheduleRow::leg);
        var distance = table.figure("So far", 88, ScheduleRow::distance);
        var remarks = table.text("Remarks", 170, ScheduleRow::remark);
        table.keepShares();
        List<ObservableValue<?>> inputs = new ArrayList<>(model.inputs());
        inputs.add(table.widthProperty());
        getChildren().addAll(table, takeDrags(table, adjust));
        ThrottledRefresh.when(
                this,
                () -> {
                    List<ScheduleRow> rows = model.schedule();
                    String unit = model.figures().unitOf(Resource.DISTANCE);
                    leg.setText(Wording.heading("leg", unit));
                    distance.setText(Wording.heading("so far", unit));
                    table.share(driver, 22 + widthFor(longest(rows, ScheduleRow::driver), 8, 20));
                    table.share(place, widthFor(model.longest(stop -> Wording.nameOf(stop.place())), 16, 44));
                    table.share(order, widthFor(model.longest(Stop::id), 6, 20));
                    table.share(
                            address, widthFor(model.longest(stop -> stop.place().address()), 10, 40));
                    table.share(window, widthFor(model.longest(model.figures()::windows), 14, 26));
                    table.share(collected, widthFor(longest(rows, ScheduleRow::collected), 9, 24));
                    table.share(onBoard, widthFor(longest(rows, ScheduleRow::onBoard), 10, 30));
                    boolean waits = rows.stream().anyMatch(row -> !row.waiting().isEmpty());
                    window.setVisible(
                            model.anyStop(stop -> !stop.windows().get(0).isAlways()));
                    remarks.setVisible(
                            rows.stream().anyMatch(row -> !row.remark().isEmpty()));
                    table.showAsFit(List.of(
                            Map.entry(waiting, waits),
                            Map.entry(
                                    order,
                                    model.anyStop(stop -> !stop.place().name().isEmpty())),
                            Map.entry(
                                    collected,
                                    rows.stream()
                                            .anyMatch(row -> !row.collected().isEmpty())),
                            Map.entry(leg, true),
                            Map.entry(start, waits),
                            Map.entry(
                                    address,
                                    model.anyStop(
                                            stop -> !stop.place().address().isEmpty())),
                            Map.entry(distance, true)));
                    table.show(rows, model::isSelected);
                },
                inputs);
    }

    private static int longest(List<ScheduleRow> rows, Function<ScheduleRow, String> text) {
        return rows.stream()
                .limit(ROWS_TO_MEASURE)
                .map(text)
                .mapToInt(String::length)
                .max()
                .orElse(0);
    }

    private static double widthFor(int letters, int least, int most) {
        return 18 + LETTER * Math.max(least, Math.min(most, letters));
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
