package evenroute.format.print;

import static evenroute.format.print.StyledText.INKS;

import evenroute.evaluation.JudgedRoute;
import evenroute.evaluation.internal.Precision;
import evenroute.evaluation.internal.RouteStep;
import evenroute.format.Handout;
import evenroute.format.Wording;
import evenroute.model.Objective;
import evenroute.model.Vehicle;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The summary's row for each vehicle. A column is there only if it says something about this plan. */
final class VehicleTable {
    private static final double ROW_HEIGHT = 20;
    private static final int MOST_ROWS_KEPT_TOGETHER = 12;

    private final Handout handout;
    private final List<JudgedRoute> routes;
    private final PrintWording phrases;

    VehicleTable(Handout handout) {
        this.handout = handout;
        this.routes = handout.plan().routes();
        this.phrases = new PrintWording(handout);
    }

    void printOn(Booklet booklet) {
        booklet.heading("Vehicles", Math.min(MOST_ROWS_KEPT_TOGETHER, routes.size() + 1) * ROW_HEIGHT);
        // With no clock, and everyone leaving at once, the finish only repeats the time.
        boolean timed = handout.date().isPresent() || any(route -> route.departure() > 0);
        boolean joinsOrders = any(route -> visitsOf(route) < route.stops().size());
        new PrintedTable<>(booklet, routes)
                .words(
                        "",
                        route -> List.of(StyledText.plain("■")
                                .in(handout.colours().of(route.vehicle().id(), INKS))))
                .widening(
                        "Vehicle",
                        route -> List.of(
                                StyledText.strong(route.vehicle().id()), StyledText.plain(crewOf(route.vehicle()))))
                .figures("Trips", cellIf(any(route -> route.trips() > 1), route -> Integer.toString(route.trips())))
                .figures("Visits", cellIf(joinsOrders, route -> Integer.toString(visitsOf(route))))
                .figures(
                        joinsOrders ? "Orders" : "Stops",
                        cell(route -> Integer.toString(route.stops().size())))
                .figures("Leave", cellIf(timed, route -> phrases.time(route.departure())))
                .figures("Finish", cellIf(timed, route -> phrases.time(route.finish())))
                .figures("On duty", cell(route -> phrases.duration(route.duration())))
                .figures(
                        "Work",
                        cellIf(
                                any(route -> Precision.exceeds(route.duration(), route.work())),
                                route -> phrases.duration(route.work())))
                .figures(
                        "Waiting",
                        cellIf(
                                any(route -> Precision.exceeds(route.waiting(), 0)),
                                route -> phrases.duration(route.waiting())))
                .figures("Distance", cell(route -> phrases.distance(route.distance())))
                .figures(Wording.loadHeading(routes), route -> phrases.loads(Wording.carriedBy(route)))
                .figures("Cost", cellIf(handout.goal().has(Objective.COST), route -> phrases.cost(route.cost())))
                .print();
    }

    /** Without what its id says already. */
    private static String crewOf(Vehicle vehicle) {
        return Wording.joined(Stream.of(vehicle.driver(), vehicle.plate(), vehicle.isOwn() ? "" : "hired")
                .filter(name -> !name.equals(vehicle.id()))
                .toArray(String[]::new));
    }

    private int visitsOf(JudgedRoute route) {
        return RouteStep.visitsOn(route, handout.problem());
    }

    private boolean any(Predicate<JudgedRoute> test) {
        return routes.stream().anyMatch(test);
    }

    private static Function<JudgedRoute, List<? extends CellPart>> cell(Function<JudgedRoute, String> text) {
        return cellIf(true, text);
    }

    private static Function<JudgedRoute, List<? extends CellPart>> cellIf(
            boolean shown, Function<JudgedRoute, String> text) {
        return route -> shown ? List.of(StyledText.plain(text.apply(route))) : List.of();
    }
}
