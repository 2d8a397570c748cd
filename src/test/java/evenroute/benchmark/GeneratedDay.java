package evenroute.benchmark;

import evenroute.model.Break;
import evenroute.model.Costs;
import evenroute.model.Depot;
import evenroute.model.Place;
import evenroute.model.Position;
import evenroute.model.Problem;
import evenroute.model.Reload;
import evenroute.model.Rounding;
import evenroute.model.Shipment;
import evenroute.model.Stop;
import evenroute.model.StraightLines;
import evenroute.model.Units;
import evenroute.model.Vehicle;
import evenroute.model.VehicleType;
import evenroute.model.Window;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** A seeded wholesaler's day of any size, with every rule of a working day in it. Distances are km. */
final class GeneratedDay {
    private static final String DEPOT = "yard";

    private final SplittableRandom random;
    private final List<Position> towns;
    private final List<Stop> stops = new ArrayList<>();
    private final List<Shipment> shipments = new ArrayList<>();

    private GeneratedDay(long seed, int size) {
        random = new SplittableRandom(seed);
        towns = Stream.generate(() -> new Position(random.nextDouble(-25, 25), random.nextDouble(-25, 25)))
                .limit(4 + size / 50)
                .toList();
    }

    static Problem withEveryRule(int size, long seed) {
        GeneratedDay day = new GeneratedDay(seed, size);
        while (day.stops.size() < size) {
            day.addRequest(size - day.stops.size());
        }
        return new Problem(
                        "every rule",
                        List.of(new Depot(Place.at(DEPOT, 0, 0), Window.ALWAYS)),
                        day.stops,
                        fleet(size),
                        new StraightLines(Rounding.EXACT, 60 / 40.0),
                        Units.METRIC)
                .withShipments(day.shipments)
                .withMargin(5);
    }

    private void addRequest(int room) {
        double draw = random.nextDouble();
        if (room > 1 && draw < 0.08) {
            String pickup = add(anywhere().withService(5)).id();
            shipments.add(new Shipment(
                    pickup, add(anywhere().withService(5)).id(), List.of((double) random.nextInt(10, 80))));
            return;
        }
        Stop order = add(order());
        if (room > 1 && draw > 0.85) {
            Position at = order.place().position();
            add(order.withPlace(Place.at("s" + stops.size(), at.x(), at.y())).withDemand(random.nextInt(10, 90)));
        }
    }

    private Stop order() {
        Stop stop = anywhere()
                .withDemand(random.nextInt(10, 120))
                .withSetup(4)
                .withService(random.nextInt(2, 9))
                .withCustomer("customer " + stops.size());
        int opens = 60 * random.nextInt(8, 14);
        stop = switch (random.nextInt(3)) {
            case 0 -> stop.withWindow(new Window(opens, opens + 180));
            case 1 -> stop.withWindows(List.of(new Window(9 * 60, 13 * 60), new Window(15 * 60, 17 * 60)));
            default -> stop;
        };
        stop = random.nextInt(4) == 0 ? stop.withPickup(random.nextInt(5, 60)) : stop;
        stop = (stop.window().to() > 13 * 60 && random.nextInt(8) == 0) ? stop.withReady(10 * 60) : stop;
        stop = random.nextInt(10) == 0 ? stop.withFee(random.nextInt(8, 30)) : stop;
        return random.nextInt(7) == 0 ? stop.withSkills(Set.of("cold")) : stop;
    }

    private Stop anywhere() {
        Position town = towns.get(random.nextInt(towns.size()));
        return Stop.at(
                Place.at("s" + stops.size(), random.nextGaussian(town.x(), 2), random.nextGaussian(town.y(), 2)));
    }

    private Stop add(Stop stop) {
        stops.add(stop);
        return stop;
    }

    private static List<VehicleType> fleet(int size) {
        Costs wages = new Costs(0.5, 18, 60)
                .withOvertimeAfter(480)
                .withPerOvertimeHour(27)
                .withPaidMinutes(180);
        Vehicle van = Vehicle.basedAt(DEPOT)
                .withId("van")
                .withCapacity(800)
                .withShift(new Window(7 * 60, 18 * 60))
                .withReload(Reload.taking(20))
                .withCosts(wages)
                .withBreaks(List.of(new Break.Within(45, new Window(690, 810))));
        Vehicle fridge = van.withId("fridge")
                .withCapacity(1500)
                .withSkills(Set.of("cold"))
                .withSlowdown(1.15)
                .withCosts(wages.withPerDistance(0.9).withPerVehicle(95))
                .withBreaks(List.of(new Break.AfterWork(30, 360), new Break.AfterDriving(45, 270)));
        Vehicle hired = van.withId("hired")
                .withOwn(false)
                .withMaxStops(15)
                .withReload(null)
                .withCosts(new Costs(1.2, 0, 120));
        return List.of(
                new VehicleType(van, 2 + size / 22),
                new VehicleType(fridge, 2 + size / 60),
                new VehicleType(hired, 1 + size / 100));
    }
}
