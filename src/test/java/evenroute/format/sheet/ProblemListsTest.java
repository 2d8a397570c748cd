package evenroute.format.sheet;

import static evenroute.format.sheet.Days.PLAIN;
import static evenroute.format.sheet.Days.TODAY;
import static evenroute.format.sheet.Days.oneStop;
import static evenroute.format.sheet.Days.onlyError;
import static evenroute.format.sheet.Days.problem;
import static evenroute.format.sheet.Days.read;
import static evenroute.format.sheet.Days.stops;
import static org.assertj.core.api.Assertions.assertThat;

import evenroute.format.field.Field;
import evenroute.format.sheet.column.Listing;
import evenroute.format.sheet.day.DayLists;
import evenroute.format.sheet.day.DayReader;
import evenroute.format.sheet.day.DayReading;
import evenroute.format.sheet.day.ProblemLists;
import evenroute.format.sheet.grid.Cell;
import evenroute.format.sheet.grid.Row;
import evenroute.format.sheet.value.Conventions;
import evenroute.model.Break;
import evenroute.model.Costs;
import evenroute.model.Depot;
import evenroute.model.GreatCircles;
import evenroute.model.Pins;
import evenroute.model.Place;
import evenroute.model.Position;
import evenroute.model.Problem;
import evenroute.model.Reload;
import evenroute.model.Resource;
import evenroute.model.Rounding;
import evenroute.model.Shipment;
import evenroute.model.Stop;
import evenroute.model.StraightLines;
import evenroute.model.Travel;
import evenroute.model.Units;
import evenroute.model.Vehicle;
import evenroute.model.VehicleType;
import evenroute.model.Window;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProblemListsTest {
    private static Problem readBack(Problem problem) {
        ProblemLists lists = ProblemLists.of(problem);
        DayLists day = new DayLists(
                problem.name(),
                List.of(lists.stops(), lists.depots()),
                lists.vehicles(),
                null,
                null,
                Conventions.USUAL,
                problem.withPins(Pins.NONE));
        // Pins are taken from the base, so it has none: they must come from their column.
        return problem(DayReader.read(day, PLAIN));
    }

    @Test
    void aProblemWrittenAsListsReadsBackTheSame() {
        for (int seed = 0; seed < 100; seed++) {
            Problem problem = randomProblem(new Random(seed));

            Problem fuller = withAWholeWorkingDay(problem, new Random(seed));

            assertThat(readBack(problem)).as("seed %d", seed).isEqualTo(problem);
            assertThat(readBack(fuller)).as("seed %d", seed).isEqualTo(fuller);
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
        ProblemLists own = ProblemLists.of(base);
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

    private static Problem withAWholeWorkingDay(Problem problem, Random random) {
        Vehicle van = problem.fleet().get(0).vehicle();
        double start = van.shift().from();
        double[] amounts = random.doubles(problem.units().loads().size(), 1, 9).toArray();
        List<Stop> stops = new ArrayList<>(problem.stops());
        stops.set(
                0,
                stops.get(0)
                        .withWindows(List.of(
                                new Window(start, start + 60),
                                new Window(start + 150, start + 200.5),
                                new Window(start + 300, Double.POSITIVE_INFINITY))));
        stops.set(1, stops.get(1).withPickup(amounts).withReady(start + 130).withSetup(1.234));
        stops.set(2, stops.get(2).withCustomer("C 7").withFee(random.nextInt(3)).withDepot("S"));
        Vehicle busy = van.withBreaks(List.of(
                        new Break.Within(45, new Window(start + 200, start + 300)),
                        new Break.AfterWork(1.234, 20),
                        new Break.AfterDriving(45, 270)))
                .withReload(new Reload(
                        random.nextInt(3),
                        random.nextBoolean() ? List.of("S", "N") : List.of(),
                        random.nextBoolean() ? random.nextInt(3) : Reload.UNLIMITED))
                .withMaxStops(12)
                .withSlowdown(1.234)
                .withCarried(
                        random.nextBoolean()
                                ? Map.of(Resource.WORK, -1.234)
                                : Map.of(Resource.WORK_SHARE, 0.0, Resource.DISTANCE, -1.234))
                .withOwn(random.nextBoolean())
                .withDriver("Ann")
                .withPlate("007")
                .withCosts(van.costs()
                        .withPerOvertimeHour(30)
                        .withOvertimeAfter(450)
                        .withPaidMinutes(240));
        return problem.withStops(stops)
                .withFleet(List.of(new VehicleType(busy, 2), problem.fleet().get(1)))
                .withShipments(List.of(new Shipment(
                        "004", "003", DoubleStream.of(amounts).boxed().toList())))
                .withPins(Pins.NONE.withPin("001", "van-2"));
    }

    private static final Problem DAY = withAWholeWorkingDay(randomProblem(new Random(1)), new Random(1))
            .withMargin(5)
            .withCurrency("€");
    private static final ProblemLists LISTS = ProblemLists.of(DAY);

    private static DayReading withStops(Listing stops) {
        return LISTS.edited(stops, LISTS.depots(), LISTS.vehicles());
    }

    private static Listing stopsWith(int row, Field field, String text) {
        return LISTS.stops().withCell(row, LISTS.stops().indexOf(field), text);
    }

    @Test
    void listsThatAreNotEditedLeaveTheProblemAsItIs() {
        assertThat(withStops(LISTS.stops()).problem()).isEqualTo(DAY);
    }

    @Test
    void aPinFollowsItsStopsNewIdAndGoesWithItsCell() {
        assertThat(problem(withStops(stopsWith(1, Field.ID, "new"))).pins().vehicleByStop())
                .isEqualTo(Map.of("new", "van-2"));
        assertThat(problem(withStops(stopsWith(1, Field.PINNED_TO, ""))).pins()).isEqualTo(Pins.NONE);
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 4})
    void removingOneEndOfAShipmentIsNamedAtTheOther(int gone) {
        List<Row> rows = new ArrayList<>(LISTS.stops().rows());
        rows.remove(gone);

        assertThat(onlyError(withStops(LISTS.stops().withRows(rows)))).startsWith("Stops, row " + (gone == 3 ? 5 : 4));
        assertThat(problem(withStops(LISTS.stops().withRows(rows.subList(0, 3))))
                        .shipments())
                .isEmpty();
    }

    @Test
    void aTypedSkillTakesTheSpellingThatTheVehiclesHave() {
        Problem day = DAY.withFleet(
                List.of(new VehicleType(DAY.fleet().get(0).vehicle().withSkills(Set.of("Crane")), 2)));
        ProblemLists lists = ProblemLists.of(day);

        DayReading reading = lists.edited(
                lists.stops().withCell(2, lists.stops().indexOf(Field.SKILLS), "crane"),
                lists.depots(),
                lists.vehicles());

        assertThat(problem(reading).stops().get(2).skills()).containsExactly("Crane");
    }

    @Test
    void windowsFollowAShiftThatIsMovedIntoTheNight() {
        ProblemLists lists = ProblemLists.of(problem(read(oneStop("window", "01:00-02:00"))));
        Listing night = lists.vehicles()
                .withCells(
                        0, lists.vehicles().indexOf(Field.FROM), List.of(List.of(Cell.of("22:00"), Cell.of("06:00"))));

        assertThat(problem(lists.edited(lists.stops(), lists.depots(), night))
                        .stops()
                        .get(0)
                        .window())
                .isEqualTo(new Window(1500, 1560));
    }
}
