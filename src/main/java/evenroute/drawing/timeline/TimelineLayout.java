package evenroute.drawing.timeline;

import evenroute.drawing.AxisSpan;
import evenroute.drawing.Point;
import evenroute.drawing.Shape;
import evenroute.evaluation.Activity;
import evenroute.evaluation.JudgedRoute;
import evenroute.evaluation.internal.Roster;
import evenroute.evaluation.internal.moves.Move;
import evenroute.model.Vehicle;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Where rows and times lie on a timeline, and what is under a point. The rows scroll under an axis that stays.
 *
 * @param left where the names end and the times begin
 * @param hours the times from the left edge of the rows to the right
 * @param opened the row that is taller, to show its windows; -1 for none
 * @param scroll how far the rows have moved up
 */
public record TimelineLayout(
        List<Row> rows, double left, AxisSpan hours, int opened, double scroll, double width, double height) {
    public static final double AXIS = 18;
    public static final double ROW = 22;

    private static final double WINDOWS = 13;
    private static final double LEAST_BLOCK = 4;
    private static final double REACH = 4;
    private static final int MOST_LETTERS = 30;

    /** A vehicle, and its route if it has one. */
    public record Row(Vehicle vehicle, Optional<JudgedRoute> route, boolean isOff) {
        List<Activity> activities() {
            return route.map(JudgedRoute::activities).orElse(List.of());
        }

        String label() {
            String label = Roster.labelOf(vehicle);
            return label.length() <= MOST_LETTERS ? label : label.substring(0, MOST_LETTERS - 1) + "…";
        }
    }

    public TimelineLayout {
        rows = List.copyOf(rows);
    }

    /** A route's activities at stops. */
    public static List<Activity> visitsOf(JudgedRoute route) {
        return route.activities().stream()
                .filter(activity -> activity.stop().isPresent())
                .toList();
    }

    public static double roomForNames(List<Row> rows) {
        return 46
                + rows.stream()
                        .mapToDouble(row -> Shape.Text.widthOf(row.label()))
                        .max()
                        .orElse(0);
    }

    /** Pixels for each unit of time. */
    public double scale() {
        return Math.max(1, width - left) / (hours.high() - hours.low());
    }

    public double timeAt(double x) {
        return hours.low() + (x - left) / scale();
    }

    public double xOf(double time) {
        return left + (time - hours.low()) * scale();
    }

    public double topOf(int row) {
        return AXIS + row * ROW + (opened >= 0 && row > opened ? WINDOWS : 0) - scroll;
    }

    public double heightOf(int row) {
        return topOf(row + 1) - topOf(row);
    }

    /** Scrolled as near to so far as the rows allow. */
    public TimelineLayout scrolled(double wanted) {
        return new TimelineLayout(rows, left, hours, opened, new AxisSpan(0, overflow()).clamp(wanted), width, height);
    }

    /** The height of all the rows that does not fit. */
    public double overflow() {
        return Math.max(0, topOf(rows.size()) + scroll - height);
    }

    IntStream rowsOnShow() {
        return IntStream.range(0, rows.size()).filter(row -> topOf(row + 1) > AXIS && topOf(row) < height);
    }

    /** -1 if the vehicle has no row. */
    public int indexOf(String vehicle) {
        return rows.stream().map(row -> row.vehicle().id()).toList().indexOf(vehicle);
    }

    public Optional<Row> rowAt(Point point) {
        return IntStream.range(0, rows.size())
                .filter(row -> point.y() >= Math.max(AXIS, topOf(row)) && point.y() < topOf(row + 1))
                .mapToObj(rows::get)
                .findFirst();
    }

    /** The stop, break or reload at the point. */
    public Optional<Activity> activityAt(Point point) {
        double time = timeAt(point.x());
        ToDoubleFunction<Activity> away =
                activity -> Math.abs(blockOf(activity.start(), activity.end()).clamp(time) - time);
        return rowAt(point).filter(row -> point.x() >= left).stream()
                .flatMap(row -> row.activities().stream())
                .filter(activity -> activity.type() != Activity.Type.START && activity.type() != Activity.Type.END)
                .filter(activity -> away.applyAsDouble(activity) * scale() <= REACH)
                .min(Comparator.comparingDouble(away));
    }

    /** The place in the route under the point. On a vehicle's name, every place of its route. */
    public List<Move> placesAt(String stop, Point point) {
        double time = timeAt(point.x());
        return rowAt(point)
                .filter(row -> !row.isOff())
                .map(row -> {
                    List<Activity> others = othersThan(stop, row);
                    int before = (int) others.stream()
                            .filter(visit -> visit.start() + visit.end() < 2 * time)
                            .count();
                    return (point.x() < left ? IntStream.rangeClosed(0, others.size()) : IntStream.of(before))
                            .mapToObj(position -> Move.to(stop, row.vehicle().id(), position))
                            .toList();
                })
                .orElse(List.of());
    }

    /** A time that lies between the stops that the move puts its stop between. */
    double timeOf(Move move, Row row) {
        List<Activity> others = othersThan(move.stop(), row);
        if (others.isEmpty()) {
            return timeAt(left + 3);
        }
        JudgedRoute route = row.route().orElseThrow();
        int position = Math.min(move.position(), others.size());
        double from =
                position == 0 ? route.departure() : others.get(position - 1).end();
        return (from
                        + (position == others.size()
                                ? route.finish()
                                : others.get(position).start()))
                / 2;
    }

    /** The times of service, made long enough to see. */
    AxisSpan blockOf(double start, double end) {
        double missing = Math.max(0, LEAST_BLOCK / scale() - (end - start));
        return new AxisSpan(start - missing / 2, end + missing / 2);
    }

    /** Its other stops and its reloads, which a move's position counts. */
    private static List<Activity> othersThan(String stop, Row row) {
        return row.activities().stream()
                .filter(activity -> Move.counts(activity, stop))
                .toList();
    }

    /** On a whole pixel, and never far outside the view, even for a time that is infinite. */
    double pixelOf(double time) {
        return Math.rint(new AxisSpan(0, width + 20).clamp(xOf(time)));
    }
}
