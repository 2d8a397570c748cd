package evenroute.drawing.chart;

import evenroute.drawing.Colour;
import evenroute.drawing.Palette;
import evenroute.drawing.PlanStyle;
import evenroute.drawing.Point;
import evenroute.drawing.Shape;
import evenroute.drawing.Shape.Anchor;
import evenroute.evaluation.JudgedPlan;
import evenroute.evaluation.JudgedRoute;
import evenroute.evaluation.internal.Figures;
import evenroute.evaluation.internal.Precision;
import evenroute.model.Resource;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A bar for each route, in its map colour, for one resource. The tolerance is a band as tall as the gap allowed,
 * centred between the shortest bar and the tallest: a plan meets it if every bar ends inside. A hired vehicle's bar
 * is hollow, and counts for neither the gap nor the band.
 *
 * @param topLeft the corner of the area to draw in
 * @param routes the plan's, in the order of the bars
 * @param leastTop the scale reaches at least this far, so that several plans can share it
 */
public record WorkloadBars(
        JudgedPlan plan,
        Resource resource,
        OptionalDouble tolerance,
        Figures figures,
        Point topLeft,
        double width,
        double height,
        List<JudgedRoute> routes,
        double leastTop) {
    private static final double HEADING = 56;
    private static final double FOOT = 22;
    private static final double WIDEST_SLOT = 80;

    /** In the plan's own order, and on its own scale. */
    public WorkloadBars(
            JudgedPlan plan,
            Resource resource,
            OptionalDouble tolerance,
            Figures figures,
            Point topLeft,
            double width,
            double height) {
        this(plan, resource, tolerance, figures, topLeft, width, height, plan.routes(), 0);
    }

    /** The top of the scale that the plan's bars and band need. */
    public static double topFor(JudgedPlan plan, Resource resource, OptionalDouble tolerance) {
        DoubleSummaryStatistics own = workloadsOf(plan, resource);
        double tallest = plan.routes().stream()
                .mapToDouble(route -> route.workload(resource))
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        return own.getCount() == 0 ? tallest : Math.max(tallest, bandTop(own, tolerance));
    }

    public List<Shape> shapes(String title, PlanStyle style) {
        Palette palette = style.palette();
        List<Shape> shapes = new ArrayList<>();
        drawHeading(title, palette, shapes);
        DoubleSummaryStatistics workloads = workloadsOf(plan, resource);
        if (routes.isEmpty()) {
            return shapes;
        }
        double middle = (workloads.getMin() + workloads.getMax()) / 2;
        double top = Math.max(Precision.EPSILON, Math.max(leastTop, topFor(plan, resource, tolerance)));
        if (tolerance.isPresent() && workloads.getCount() > 0 && !countsEarlierDays()) {
            double bandBottom = Math.max(0, middle - tolerance.getAsDouble() / 2);
            drawBand(heightOf(bandTop(workloads, tolerance), top), heightOf(bandBottom, top), verdict(palette), shapes);
        }
        drawBars(top, style, shapes);
        Point origin = new Point(topLeft.x(), floor());
        shapes.add(Shape.Line.between(origin, origin.plus(width, 0), palette.rule(), 1));
        return shapes;
    }

    public Optional<JudgedRoute> routeAt(Point point) {
        int index = (int) Math.floor((point.x() - left()) / slot());
        boolean inside = index >= 0 && index < plan.vehicles() && point.y() > topLeft.y() + HEADING / 2;
        return inside ? Optional.of(routes.get(index)) : Optional.empty();
    }

    private static DoubleSummaryStatistics workloadsOf(JudgedPlan plan, Resource resource) {
        return plan.routes().stream()
                .filter(route -> route.vehicle().isOwn())
                .mapToDouble(route -> route.workload(resource))
                .filter(Double::isFinite)
                .summaryStatistics();
    }

    private static double bandTop(DoubleSummaryStatistics workloads, OptionalDouble tolerance) {
        return Math.min((workloads.getMin() + workloads.getMax() + tolerance.orElse(0)) / 2, 1.25 * workloads.getMax());
    }

    private void drawHeading(String title, Palette palette, List<Shape> shapes) {
        shapes.add(new Shape.Text(title, topLeft.plus(0, 14), Anchor.START, 12, palette.ink(), true));
        String gap = "gap " + figures.amount(plan.gap(resource), resource);
        if (tolerance.isPresent()) {
            gap += (isMet() ? ", within " : ", over ") + figures.amount(tolerance.getAsDouble(), resource);
        }
        if (routes.stream().anyMatch(route -> !route.vehicle().isOwn())) {
            gap += ", hired left out";
        }
        if (countsEarlierDays()) {
            gap += ", with earlier days";
        }
        shapes.add(Shape.Text.plain(gap, topLeft.plus(0, 30), Anchor.START, verdict(palette)));
    }

    private void drawBand(double high, double low, Colour colour, List<Shape> shapes) {
        Point corner = new Point(topLeft.x(), floor() - high);
        shapes.add(new Shape.Box(corner, width, high - low, colour.faded(0.14)));
        for (Point edge : List.of(corner, corner.plus(0, high - low))) {
            shapes.add(new Shape.Line(List.of(edge, edge.plus(width, 0)), colour.faded(0.7), 1, true));
        }
    }

    private void drawBars(double top, PlanStyle style, List<Shape> shapes) {
        Function<JudgedRoute, String> inFull = route -> valueOf(route, top);
        Function<JudgedRoute, String> value = fit(inFull) ? inFull : inFull.andThen(text -> text.replace(" ", ""));
        boolean valuesFit = fit(value);
        Optional<Function<JudgedRoute, String>> names = namesThatFit();
        for (int i = 0; i < plan.vehicles(); i++) {
            JudgedRoute route = routes.get(i);
            double tall = heightOf(route.workload(resource), top);
            Point foot = new Point(left() + (i + 0.5) * slot(), floor());
            shapes.add(bar(route, foot, tall, style.colourOf(route)));
            if (valuesFit || style.highlights(route)) {
                Point above = new Point(foot.x(), topLeft.y() + HEADING - 9);
                shapes.add(Shape.Text.plain(
                        value.apply(route),
                        above,
                        Anchor.MIDDLE,
                        style.palette().ink()));
            }
            if (names.isPresent() || style.highlights(route)) {
                shapes.add(Shape.Text.plain(
                        names.orElse(WorkloadBars::nameOf).apply(route),
                        foot.plus(0, 11),
                        Anchor.MIDDLE,
                        style.palette().muted()));
            }
        }
    }

    private Shape bar(JudgedRoute route, Point foot, double tall, Colour colour) {
        double half = 0.36 * slot();
        return route.vehicle().isOwn()
                ? new Shape.Box(foot.plus(-half, -tall), 2 * half, tall, colour)
                : new Shape.Polygon(
                        List.of(
                                foot.plus(-half, 0),
                                foot.plus(-half, -tall),
                                foot.plus(half, -tall),
                                foot.plus(half, 0)),
                        colour.faded(0.15),
                        colour);
    }

    /** With its unit in the title, unless it is a time. */
    private String valueOf(JudgedRoute route, double top) {
        double workload = route.workload(resource);
        return isTime(resource, figures)
                ? figures.hours(Math.rint(workload))
                : Figures.number(figures.shown(workload, resource), top >= 100 ? 0 : top >= 10 ? 1 : 2);
    }

    /** The unit for the title; empty where the values carry their own, or have none. */
    public static String unitOf(Resource resource, Figures figures) {
        return resource == Resource.STOPS || isTime(resource, figures) ? "" : figures.unitOf(resource);
    }

    private static boolean isTime(Resource resource, Figures figures) {
        return figures.units().metric()
                && EnumSet.of(Resource.DURATION, Resource.WORK, Resource.WAITING)
                        .contains(resource);
    }

    /** In full, or else by the first or the last word if that still tells the drivers apart. No name is cut. */
    private Optional<Function<JudgedRoute, String>> namesThatFit() {
        return Stream.<Function<JudgedRoute, String>>of(
                        WorkloadBars::nameOf,
                        route -> nameOf(route).replaceFirst("[ _-].*", ""),
                        route -> nameOf(route).replaceFirst(".*[ _-]", ""),
                        route -> route.vehicle().id())
                .filter(names ->
                        fit(names) && routes.stream().map(names).distinct().count() == routes.size())
                .findFirst();
    }

    private static String nameOf(JudgedRoute route) {
        return route.vehicle().driver().isEmpty()
                ? route.vehicle().id()
                : route.vehicle().driver();
    }

    private boolean fit(Function<JudgedRoute, String> labelOf) {
        return plan.routes().stream().map(labelOf).allMatch(label -> Shape.Text.widthOf(label) <= slot());
    }

    /** The bars are today's alone, so a band round them would then not show whether the tolerance is met. */
    private boolean countsEarlierDays() {
        return plan.workloads(resource).size()
                        > routes.stream()
                                .filter(route -> route.vehicle().isOwn())
                                .count()
                || routes.stream().anyMatch(route -> route.vehicle().carried(resource) != 0);
    }

    private boolean isMet() {
        return !Precision.exceeds(plan.gap(resource), tolerance.orElse(Double.POSITIVE_INFINITY));
    }

    private Colour verdict(Palette palette) {
        if (tolerance.isEmpty()) {
            return palette.muted();
        }
        return isMet() ? palette.good() : palette.alarm();
    }

    private double heightOf(double workload, double top) {
        return Math.min(1, workload / top) * Math.max(0, height - HEADING - FOOT);
    }

    private double floor() {
        return topLeft.y() + height - FOOT;
    }

    private double slot() {
        return Math.min(WIDEST_SLOT, width / Math.max(1, plan.vehicles()));
    }

    private double left() {
        return topLeft.x() + (width - slot() * plan.vehicles()) / 2;
    }
}
