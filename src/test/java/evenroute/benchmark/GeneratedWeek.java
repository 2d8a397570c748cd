package evenroute.benchmark;
import java.util.ArrayList;
import java.util.Collections;
import evenroute.model.Depot;
import java.util.stream.IntStream;
import java.util.List;
import java.time.LocalDate;
import evenroute.model.Place;
import evenroute.model.Position;
import evenroute.model.Problem;
import java.util.Random;
import evenroute.model.Rounding;
import evenroute.model.Stop;
import evenroute.model.StraightLines;
import java.util.stream.Stream;
import evenroute.model.Units;
import evenroute.model.Vehicle;
import evenroute.model.VehicleType;

import evenroute.model.Window;

/**
 * Five days of a firm with like vans. Each day's orders are drawn from the same customers, who lie in a few towns and
 * between them. The fleet is the fewest vans that carry the busiest day with a tenth to spare.
 *
 * @param stops on an average day
 * @param withHours the share of customers who take deliveries only in the morning, or only in the afternoon
 */
record GeneratedWeek(int stops, double withHours, long seed) {
    static final LocalDate MONDAY = LocalDate.of(2027, 3, 1);

    private static final double CAPACITY = 1000;
    private static final double SIDE_KM = 50;
    private static final double MINUTES_A_KM = 1.5;
    private static final double BUSIEST_OVER_AVERAGE = 1.1;

    String name() {
        return stops + " stops" + (withHours > 0 ? ", with hours" : "");
    }

    List<Problem> days() {
        Random random = new Random(seed);
        List<Stop> customers = customers(random);
        List<List<Stop>> orders = new ArrayList<>();
        for (int day = 0; day < 5; day++) {
            Collections.shuffle(customers, random);
            int count = (int) Math.round(stops * random.nextDouble(2 - BUSIEST_OVER_AVERAGE, BUSIEST_OVER_AVERAGE));
            orders.add(customers.stream().limit(count).map(stop -> stop.withDemand(random.nextInt(20, 90))).toList());
        }
        double heaviest = orders.stream().mapToDouble(day -> day.stream().mapToDouble(stop -> stop.demand(0)).sum()).max().orElseThrow();
        Vehicle van = Vehicle.basedAt("depot").withId("van").withCapacity(CAPACITY).withShift(new Window(7 * 60, 16 * 60));
        return IntStream.range(0, orders.size())
                .mapToObj(day -> new Problem(
                        name(),
                        List.of(new Depot(Place.at("depot", SIDE_KM / 2, SIDE_KM / 2), Window.ALWAYS)),
                        orders.get(day),
                        List.of(new VehicleType(van, (int) Math.ceil(1.1 * heaviest / CAPACITY))),
                        new StraightLines(Rounding.EXACT, MINUTES_A_KM),
                        Units.clockTimesOn(MONDAY.plusDays(day))))
                .toList();
    }

    private List<Stop> customers(Random random) {
        List<Position> towns = Stream.generate(() -> anywhere(random)).limit(5).toList();
        List<Stop> customers = new ArrayList<>();
        for (int number = 1; number <= 3 * stops; number++) {
            Position town = towns.get(random.nextInt(towns.size()));
            Position at = random.nextDouble() < 0.6 ? new Position(town.x() + 2 * random.nextGaussian(), town.y() + 2 * random.nextGaussian()) : anywhere(random);
            Window hours = random.nextBoolean() ? new Window(7 * 60, 12 * 60) : new Window(11 * 60, 16 * 60);
            customers.add(Stop.at(new Place("c" + number, "Customer " + number, "", at))
                    .withService(random.nextInt(6, 18))
                    .withWindow(random.nextDouble() < withHours ? hours : Window.ALWAYS));
        }
        return customers;
    }

    private static Position anywhere(Random random) {
        return new Position(random.nextDouble(SIDE_KM), random.nextDouble(SIDE_KM));
    }
}
