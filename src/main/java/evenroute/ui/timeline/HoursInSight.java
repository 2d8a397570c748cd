package evenroute.ui.timeline;

import evenroute.drawing.AxisSpan;
import evenroute.evaluation.Activity;
import evenroute.evaluation.JudgedRoute;
import evenroute.evaluation.internal.Precision;
import evenroute.ui.state.work.Selection;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** The part of the selected plan's day that the timeline shows. It never leaves the day. */
final class HoursInSight {
    private static final double MOST_ZOOM = 200;

    private final Selection selection;
    /** Absent while the whole day is in sight. */
    private final ObjectProperty<Optional<AxisSpan>> zoomed = new SimpleObjectProperty<>(Optional.empty());

    HoursInSight(Selection selection) {
        this.selection = selection;
    }

    ObservableValue<?> changed() {
        return zoomed;
    }

    AxisSpan span() {
        return zoomed.get().orElseGet(this::wholeDay);
    }

    void fit() {
        zoomed.set(Optional.empty());
    }

    /** The fixed time keeps its place. */
    void zoom(double factor, double fixed) {
        AxisSpan hours = span();
        double length = Math.max(lengthOf(wholeDay()) / MOST_ZOOM, lengthOf(hours) / factor);
        show(fixed - (fixed - hours.low()) * length / lengthOf(hours), length);
    }

    void shift(double later) {
        AxisSpan hours = span();
        show(hours.low() + later, lengthOf(hours));
    }

    /** Centres on a visit that is out of sight. */
    void reveal(Activity visit) {
        AxisSpan hours = span();
        if (visit.end() < hours.low() || visit.start() > hours.high()) {
            show(visit.start() - lengthOf(hours) / 2, lengthOf(hours));
        }
    }

    private void show(double from, double length) {
        AxisSpan day = wholeDay();
        double low = new AxisSpan(day.low(), day.high() - length).clamp(from);
        zoomed.set(
                Precision.exceeds(lengthOf(day), length)
                        ? Optional.of(new AxisSpan(low, low + length))
                        : Optional.empty());
    }

    private AxisSpan wholeDay() {
        double first = selection.routes().stream()
                .mapToDouble(JudgedRoute::departure)
                .min()
                .orElse(0);
        double last = selection.routes().stream()
                .mapToDouble(JudgedRoute::finish)
                .max()
                .orElse(0);
        double margin = last > first ? 0.02 * (last - first) : 1;
        return new AxisSpan(first - margin, last + margin);
    }

    private static double lengthOf(AxisSpan span) {
        return span.high() - span.low();
    }
}
