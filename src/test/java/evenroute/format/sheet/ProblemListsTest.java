package evenroute.format.sheet;

import static evenroute.format.sheet.Days.PLAIN;
import static evenroute.format.sheet.Days.TODAY;
import static evenroute.format.sheet.Days.oneStop;
import static evenroute.format.sheet.Days.onlyError;
import static evenroute.format.sheet.Days.problem;
import static evenroute.format.sheet.Days.read;
import static evenroute.format.sheet.Days.stops;
import static org.assertj.core.api.Assertions.assertThat;

import evenroute.format.sheet.day.DayLists;
import evenroute.format.sheet.day.DayReader;
import evenroute.format.sheet.day.DayReading;
import evenroute.format.sheet.day.ProblemLists;
import evenroute.format.sheet.value.Conventions;
import evenroute.model.Costs;
import evenroute.model.Depot;
import evenroute.model.GreatCircles;
import evenroute.model.Place;
import evenroute.model.Position;
import evenroute.model.Problem;
import evenroute.model.Rounding;
import evenroute.model.Stop;
import evenroute.model.StraightLines;
import evenroute.model.Travel;
import evenroute.model.Units;
import evenroute.model.Vehicle;
import evenroute.model.VehicleType;
import evenroute.model.Window;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ProblemListsTest {
    private static Problem readBack(Problem problem) {
        ProblemLists lists = new ProblemLists(problem);
        DayLists day = new DayLists(
                problem.name(),
                List.of(lists.stops(), lists.depots()),
                lists.vehicles(),
                null,
                null,
                Conventions.USUAL,
                problem);
        return problem(DayReader.read(day, PLAIN));
    }

    @Test
    void aProblemWrittenAsListsReadsBackTheSame() {
        for (int seed = 0; seed < 100; seed++) {
            Problem problem = randomProblem(new Random(seed));

            assertThat(readBack(problem)).as("seed %d", seed).isEqualTo(problem);
        }
    }

    private static Problem randomProblem(Random random) {
        List<String> loads = List.of(
                        List.of(""),
                        List.of("kg", "pallets"),
                        List.of("load 1", "load 2"),
                        List.of("kg", "t"),
                        List.of("Roll cages"))
                .get(random.nextInt(5));
        boolean clock = random.nextBoolean();
        int start = random.nextBoolean() ? 6 * 60 : 22 * 60;
        Supplier<Window> window = () -> {
            double from = start + random.nextInt(600) / 2.0;
            return new Window(
                    random.nextBoolean() ? from : Double.NEGATIVE_INFINITY,
                    random.nextBoolean() ? from + 120 : Double.POSITIVE_INFINITY);
        };
        Function<String, Place> place =
                id -> new Place(id, "=" + id, "1, High St", new Position(random.nextDouble(), 51.234));
        Supplier<List<Double>> amounts =
                () -> loads.stream().map(load -> random.nextInt(5000) / 1000.0).toList();
        List<Depot> depots = List.of(
                new Depot(place.apply("N"), Window.ALWAYS),
                new Depot(place.apply("S"), new Window(start, start + 600)));
        List<Stop> stops = IntStream.range(0, 5)
                .mapToObj(i -> new Stop(
                        place.apply("00" + i),
                        amounts.get(),
                        random.nextDouble() * 20,
                        window.get(),
                        i == 0 ? Set.of("cold", "tail lift") : Set.of(),
                        random.nextInt(3) - 1,
                        i == 1 ? Map.of("Phone", "0123") : Map.of()))
                .toList();
        Vehicle van = new Vehicle(
                "van",
                amounts.get(),
                "N",
                random.nextBoolean() ? "S" : null,
                new Window(start, start + 480),
                450,
                1.234,
                Set.of("cold"),
                new Costs(0.3, 20, 0));
        List<VehicleType> fleet =
                List.of(new VehicleType(van, 2), new VehicleType(Vehicle.basedAt("S"), VehicleType.UNLIMITED));
        Travel travel = random.nextBoolean() ? new GreatCircles(1.5) : new StraightLines(Rounding.TENTHS, 1);
        return new Problem(
                "random",
                depots,
                stops,
                fleet,
                travel,
                new Units(clock || random.nextBoolean(), clock ? TODAY : null, loads));
    }

    @Test
    void addedStopsFindTheProblemsKindsOfLoadAndMayNotRepeatAnId() {
        Problem base = problem(read(oneStop("pallets;weight (kg)", "2;100")));
        ProblemLists own = new ProblemLists(base);
        Function<String, DayReading> adding = text -> DayReader.read(
                new DayLists(
                        "day",
                        List.of(own.stops(), stops(text), own.depots()),
                        own.vehicles(),
                        null,
                        null,
                        Conventions.USUAL,
                        base),
                PLAIN);

        assertThat(problem(adding.apply("id,lat,lon,weight (t),pallets\nB,51.5,-0.11,0.5,1"))
                        .stops())
                .extracting(Stop::demand)
                .containsExactly(List.of(2.0, 100.0), List.of(1.0, 500.0));
        assertThat(onlyError(adding.apply("id,lat,lon\nA,51.5,-0.11"))).contains("stops.csv, row 2", "row 1 of Stops");
    }
}
