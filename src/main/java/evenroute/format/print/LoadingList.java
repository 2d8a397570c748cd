package evenroute.format.print;

import evenroute.evaluation.Activity;
import evenroute.evaluation.JudgedRoute;
import evenroute.evaluation.internal.RouteStep;
import evenroute.format.Handout;
import evenroute.format.Wording;
import evenroute.model.Stop;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What goes on board at the depot for each trip, with the last delivery first, so that the first is by the door. */
final class LoadingList {
    private static final int COLUMNS = 2;
    private static final double SIZE = 7.5;
    private static final double LONGEST_NAME = 125;

    /** A list of up to so many lines is not split between pages. */
    private static final int MOST_KEPT_TOGETHER = 40;

    private final Handout handout;
    private final JudgedRoute route;
    private final List<RouteStep> steps;

    LoadingList(Handout handout, JudgedRoute route, List<RouteStep> steps) {
        this.handout = handout;
        this.route = route;
        this.steps = steps;
    }

    void printOn(Booklet booklet, double scale) {
        for (RouteStep depot : steps) {
            boolean loads = depot.type() == Activity.Type.START || depot.type() == Activity.Type.RELOAD;
            List<CellPart> lines = loads && !depot.first().isDone() ? linesOf(depot.trip(), booklet, scale) : List.of();
            if (!lines.isEmpty()) {
                int rows = (Math.min(lines.size(), MOST_KEPT_TOGETHER) + COLUMNS - 1) / COLUMNS;
                booklet.skip(7);
                booklet.keepTogether(15 + rows * lines.get(0).lineHeight());
                booklet.write(StyledText.strong(Wording.joined(
                        "Loading list" + (route.trips() > 1 ? ", trip " + depot.trip() + " of " + route.trips() : ""),
                        Wording.amounts(depot.loaded(), handout.figures()),
                        "last stop first")));
                booklet.rule(StyledText.INKS.ink(), 0.8);
                booklet.skip(2);
                booklet.flow(lines, COLUMNS);
            }
        }
    }

    private List<CellPart> linesOf(int trip, Booklet booklet, double scale) {
        Map<Integer, List<Stop>> byVisit = new TreeMap<>(Comparator.reverseOrder());
        for (RouteStep step : steps) {
            if (step.trip() == trip) {
                step.stops().stream()
                        .filter(handout.judge().commitments().goods()::isAtDepot)
                        .filter(this::takesGoodsFromTheDepot)
                        .forEach(order -> byVisit.computeIfAbsent(step.number(), unused -> new ArrayList<>())
                                .add(order));
            }
        }
        List<CellPart> lines = new ArrayList<>();
        byVisit.forEach((number, orders) -> lines.addAll(entry(number, orders, booklet.typeface())
                .scaled(scale)
                .lines(booklet.columnWidth(COLUMNS), booklet.typeface())));
        return lines;
    }

    /** A list with no amounts still has something for each stop, unless that is there to collect. */
    private boolean takesGoodsFromTheDepot(Stop order) {
        return order.demand().stream().anyMatch(amount -> amount > 0)
                || (order.pickup().isEmpty()
                        && handout.judge().requests().of(order).shipment().isEmpty());
    }

    private CellPart entry(int number, List<Stop> orders, Typeface typeface) {
        String name = StyledText.plain(VisitText.nameOf(orders))
                .sized(SIZE)
                .cutTo(LONGEST_NAME, typeface)
                .text();
        boolean isNamedById = orders.size() == 1 && orders.get(0).place().name().isBlank();
        String ids = isNamedById ? "" : orders.stream().map(VisitText::idOf).collect(Collectors.joining(", "));
        List<Double> amounts = IntStream.range(
                        0, handout.problem().units().loads().size())
                .mapToObj(kind ->
                        orders.stream().mapToDouble(order -> order.demand(kind)).sum())
                .toList();
        return new SideBySide(
                StyledText.plain(Wording.joined("☐ " + number, name, ids)).sized(SIZE),
                StyledText.plain(Wording.amounts(amounts, handout.figures())).sized(SIZE));
    }
}
