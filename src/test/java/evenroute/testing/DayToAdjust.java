package evenroute.testing;

import evenroute.model.Baseline;
import evenroute.model.Costs;
import evenroute.model.Plan;
import evenroute.model.Problem;
import evenroute.model.Reload;
import evenroute.model.Route;
import evenroute.model.Scenario;
import evenroute.model.Shipment;
import evenroute.model.Units;
import evenroute.model.Vehicle;
import java.util.List;
import java.util.Map;

/**
 * A day with a reload, a visit and a shipment, at 1 km a minute and €0.50 a km. Van 1 drives 60 km to a and back,
 * reloads for 10 minutes, and drives 100 km to b and back. Van 2 drives 140 km round a rectangle: the hotel's lines h1
 * and h2, then a shipment from p to q. Van 3 is idle. Each load is 1, and a van carries 4.
 */
public final class DayToAdjust {
    public static final Vehicle VAN =
            SmallProblems.VAN.withCapacity(4).withReload(Reload.taking(10)).withCosts(new Costs(0.5, 0, 0));

    public static final Plan TODAY = plan("a 0 b", "h1 h2 p q");

    private DayToAdjust() {}

    public static Problem with(Vehicle van) {
        return SmallProblems.problem(
                        van,
                        3,
                        SmallProblems.stop("a", 30, 0).withDemand(1),
                        SmallProblems.stop("b", 30, 40).withDemand(1),
                        SmallProblems.stop("h1", -30, 0).withDemand(1).withCustomer("hotel"),
                        SmallProblems.stop("h2", -30, 0).withDemand(1).withCustomer("hotel"),
                        SmallProblems.stop("p", -30, 40),
                        SmallProblems.stop("q", 0, 40))
                .withShipments(List.of(new Shipment("p", "q", List.of(1.0))))
                .withUnits(Units.METRIC)
                .withCurrency("EUR");
    }

    public static Scenario scenario() {
        return new Scenario(with(VAN), Map.of(), List.of(new Baseline("Today", TODAY, Map.of())), "", List.of());
    }

    /** As {@link SmallProblems#plan}, with "0" for a reload. */
    public static Plan plan(String... routes) {
        return new Plan(SmallProblems.plan(routes).routes().stream()
                .map(route -> Route.calling(route.vehicle(), route.stops(), "0"::equals))
                .toList());
    }
}
