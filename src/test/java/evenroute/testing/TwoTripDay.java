package evenroute.testing;

import evenroute.evaluation.JudgedPlan;
import evenroute.evaluation.internal.judge.Judge;
import evenroute.model.Break;
import evenroute.model.Costs;
import evenroute.model.Depot;
import evenroute.model.Goal;
import evenroute.model.Objective;
import evenroute.model.Place;
import evenroute.model.Plan;
import evenroute.model.Position;
import evenroute.model.Problem;
import evenroute.model.Reload;
import evenroute.model.Route;
import evenroute.model.Shipment;
import evenroute.model.Stop;
import evenroute.model.Travel;
import evenroute.model.TravelTable;
import evenroute.model.Units;
import evenroute.model.Vehicle;
import evenroute.model.VehicleType;
import evenroute.model.Window;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;

/**
 * A day with every rule that a view shows. Every leg is 5 km and 10 minutes, and Marta's van does this:
 *
 * <pre>
 * 08:00        leaves the yard with 50 kg
 * 08:10-08:25  hotel, two orders: 5 of setup, 10 for h1 (30 kg), none for h2 (20 kg); collects 8 kg   8 kg on board
 * 08:35-08:40  mill, picks up a shipment of 15 kg                                                     23
 * 08:50-09:10  reloads: 8 kg off, 60 kg on                                                            75
 * 09:15-09:45  break, half-way along the leg
 * 09:50-10:00  shop, in its second window: delivers 60 kg                                             15
 * 10:10-10:15  bakery, delivers the shipment                                                          0
 * 10:25-10:30  bar, only collects 12 kg                                                               12
 * 10:40        back
 * </pre>
 *
 * That is 35 km and 160 minutes, which cost 50 + 35 + 160 / 60 * 30 = 165. The farm goes by courier for 18.
 */
public final class TwoTripDay {
    public static final Goal BY_COST = Goal.DEFAULT.minimising(Objective.COST);
    public static final Plan PLAN = new Plan(List.of(
            Route.calling("van", List.of("h1", "h2", "mill", "yard", "shop", "bakery", "bar"), "yard"::equals)));

    private static final Vehicle VAN = Vehicle.basedAt("yard")
            .withId("van")
            .withDriver("Marta")
            .withPlate("AND 123")
            .withCapacity(80)
            .withShift(new Window(at(8, 0), at(17, 0)))
            .withReload(Reload.taking(20))
            .withBreaks(List.of(new Break.Within(30, new Window(at(9, 15), at(9, 15)))))
            .withCosts(new Costs(1, 30, 50));

    private TwoTripDay() {}

    public static double at(int hour, int minute) {
        return 60.0 * hour + minute;
    }

    public static Problem problem() {
        // The hotel's early close fixes the departure.
        Window breakfast = new Window(at(8, 0), at(8, 25));
        List<Stop> stops = List.of(
                stop("h1", "Hotel", 1)
                        .withCustomer("H")
                        .withWindow(breakfast)
                        .withSetup(5)
                        .withService(10)
                        .withDemand(30)
                        .withPickup(8),
                stop("h2", "Hotel", 1)
                        .withCustomer("H")
                        .withWindow(breakfast)
                        .withSetup(5)
                        .withDemand(20),
                stop("mill", "Mill", 2).withService(5),
                stop("shop", "Shop", 3)
                        .withService(10)
                        .withDemand(60)
                        .withReady(at(8, 45))
                        .withWindows(List.of(new Window(at(7, 0), at(8, 0)), new Window(at(9, 30), at(12, 0)))),
                stop("bakery", "Bakery", 4).withService(5),
                stop("bar", "Bar", 5).withService(5).withPickup(12),
                stop("farm", "Farm", 6).withDemand(4).withFee(18));
        Depot yard = new Depot(new Place("yard", "Yard", "", new Position(1.5, 42.5)), Window.ALWAYS);
        List<Place> places = Stream.concat(
                        Stream.of(yard.place()), stops.stream().map(Stop::place))
                .toList();
        Travel legs =
                new TravelTable(places.stream().map(Place::id).toList(), table(places, 5), table(places, 10), true);
        Units units = Units.clockTimesOn(LocalDate.of(2027, 3, 1)).withLoads(List.of("kg"));
        return new Problem("Two trips", List.of(yard), stops, List.of(new VehicleType(VAN, 1)), legs, units)
                .withShipments(List.of(new Shipment("mill", "bakery", List.of(15.0))))
                .withCurrency("EUR");
    }

    public static JudgedPlan judged() {
        return new Judge(problem()).judge(PLAN);
    }

    private static Stop stop(String id, String name, int number) {
        return Stop.at(new Place(id, name, "", new Position(1.5 + number / 100.0, 42.52 + number % 2 / 50.0)));
    }

    private static double[][] table(List<Place> places, double leg) {
        return places.stream()
                .map(from -> places.stream()
                        .mapToDouble(to -> from.name().equals(to.name()) ? 0 : leg)
                        .toArray())
                .toArray(double[][]::new);
    }
}
