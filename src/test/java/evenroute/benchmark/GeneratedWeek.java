package evenroute.benchmark;

import evenroute.model.Depot;
import evenroute.model.Place;
import evenroute.model.Position;
import evenroute.model.Problem;
import evenroute.model.Rounding;
import evenroute.model.Stop;
import evenroute.model.StraightLines;
import evenroute.model.Units;
import evenroute.model.Vehicle;
import evenroute.model.VehicleType;
import evenroute.model.Window;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/**
 * Five days of a firm with like vans. Each day's orders are drawn from the same customers, who lie in a few towns and
 * between them. A van takes about 18 orders.
 *
 * @param withHours whether two customers in five take deliveries only in the morning, or only in the afternoon
 * @param withQuietDays whether Tuesday's and Thursday's orders fit one van fewer; otherwise each day needs them all
 */
record GeneratedWeek(int vans, boolean withHours, boolean withQuietDays, long seed) {
    private static final LocalDate MONDAY = LocalDate.of(2027, 3, 1);
    private static final double CAPACITY = 1000;
    private static final int CUSTOMERS_A_VAN = 50;
    private static final double SIDE_KM = 50;
    private static final double MINUTES_A_KM = 1.5;

    String name() {
        return vans + " vans" + (withHours ? ", delivery hours" : "") + (withQuietDays ? ", two quiet days" : "");
    }

    List<Problem> days() {
        Random random = new Random(seed);
        List<Stop> customers = customers(random);
        Vehicle van =
                Vehicle.basedAt("depot").withId("van").withCapacity(CAPACITY).withShift(new Window(7 * 60, 16 * 60));
        List<Problem> days = new ArrayList<>();
        for (int day = 0; day < 5; day++) {
            double vanLoads = vans - random.nextDouble(0.3, 0.9) - (withQuietDays && day % 2 == 1 ? 1 : 0);
            days.add(new Problem(
                    name(),
                    List.of(new Depot(Place.at("depot", SIDE_KM / 2, SIDE_KM / 2), Window.ALWAYS)),
                    orders(customers, vanLoads * CAPACITY, random),
                    List.of(new VehicleType(van, vans)),
                    new StraightLines(Rounding.EXACT, MINUTES_A_KM),
                    Units.clockTimesOn(MONDAY.plusDays(day))));
        }
        return days;
    }

    private static List<Stop> orders(List<Stop> customers, double load, Random random) {
        Collections.shuffle(customers, random);
        List<Stop> orders = new ArrayList<>();
        for (double left = load; left > 0; left -= orders.get(orders.size() - 1).demand(0)) {
            orders.add(customers.get(orders.size()).withDemand(random.nextInt(20, 90)));
        }
        return orders;
    }

    private List<Stop> customers(Random random) {
        List<Position> towns = Stream.generate(() -> anywhere(random)).limit(5).toList();
        List<Stop> customers = new ArrayList<>();
        for (int number = 1; number <= CUSTOMERS_A_VAN * vans; number++) {
            Position town = towns.get(random.nextInt(towns.size()));
            Position at = random.nextDouble() < 0.6
                    ? new Position(town.x() + 2 * random.nextGaussian(), town.y() + 2 * random.nextGaussian())
                    : anywhere(random);
            Window hours = random.nextBoolean() ? new Window(7 * 60, 12 * 60) : new Window(11 * 60, 16 * 60);
            customers.add(Stop.at(new Place("c" + number, "Customer " + number, "", at))
                    .withService(random.nextInt(6, 18))
                    .withWindow(withHours && random.nextDouble() < 0.4 ? hours : Window.ALWAYS));
        }
        return customers;
    }

    private static Position anywhere(Random random) {
        return new Position(random.nextDouble(SIDE_KM), random.nextDouble(SIDE_KM));
    }
}
