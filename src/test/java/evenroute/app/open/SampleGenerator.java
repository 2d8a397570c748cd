package evenroute.app.open;

import evenroute.app.export.Exporting;
import evenroute.model.Depot;
import evenroute.model.Place;
import evenroute.model.Position;
import evenroute.model.Problem;
import evenroute.model.Rounding;
import evenroute.model.Scenario;
import evenroute.model.Stop;
import evenroute.model.StraightLines;
import evenroute.model.Units;
import evenroute.model.Vehicle;
import evenroute.model.VehicleType;
import evenroute.model.Window;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;

/**
 * Makes the generated problems in {@code sample-data}. After changing it, run its {@code main} from the project's
 * root to write them again.
 */
public final class SampleGenerator {
    /** The name, number of stops, share of them in clusters, the town's radius in km, and the size of the fleet. */
    record Recipe(String name, String title, int stops, double clustered, double radius, int vans) {}

    static final List<Recipe> RECIPES = List.of(
            new Recipe("clustered-25", "25 stops in clusters", 25, 1, 12, 6),
            new Recipe("scattered-50", "50 scattered stops", 50, 0, 14, 10),
            new Recipe("clustered-100", "100 stops in clusters", 100, 1, 16, 16),
            new Recipe("mixed-200", "200 stops, clustered and scattered", 200, 0.5, 18, 28),
            new Recipe("mixed-1000", "1,000 stops, clustered and scattered", 1000, 0.5, 25, 120));

    private static final Window SHIFT = new Window(7 * 60, 17 * 60);
    private static final double MINUTES_A_KM = 2;
    private static final int STOPS_A_CLUSTER = 12;
    private static final double CLUSTER_SPREAD_KM = 0.9;

    private final Recipe recipe;

    /** The one generator whose sequence Java specifies, so that every JDK makes the same files. */
    private final Random random;

    private SampleGenerator(Recipe recipe) {
        this.recipe = recipe;
        this.random = new Random(recipe.name().hashCode());
    }

    public static void main(String[] args) {
        for (Recipe recipe : RECIPES) {
            Exporting.problem(Path.of("sample-data", recipe.name() + ".json"), generate(recipe));
        }
    }

    /** Like the mixed samples, in a town that grows with the stops while vans can cross it. */
    public static Problem ofSize(int stops) {
        return generate(new Recipe(
                        "mixed", stops + " stops", stops, 0.5, Math.min(50, 0.8 * Math.sqrt(stops)), stops / 4))
                .problem();
    }

    static Scenario generate(Recipe recipe) {
        Vehicle van = Vehicle.basedAt("depot")
                .withId("van")
                .withCapacity(600)
                .withShift(SHIFT)
                .withMaxDuration(8 * 60);
        Problem problem = new Problem(
                recipe.title(),
                List.of(new Depot(new Place("depot", "Depot", "", new Position(0, 0)), Window.ALWAYS)),
                new SampleGenerator(recipe).stops(),
                List.of(new VehicleType(van, recipe.vans())),
                new StraightLines(Rounding.EXACT, MINUTES_A_KM),
                Units.clockTimesOn(LocalDate.of(2027, 3, 1)).withLoads(List.of("kg")));
        return new Scenario(problem, Map.of(), List.of(), "A generated problem: its stops are invented.", List.of());
    }

    private List<Stop> stops() {
        int inClusters = (int) (recipe.stops() * recipe.clustered());
        List<Position> centres = Stream.generate(this::anywhere)
                .limit(Math.max(4, inClusters / STOPS_A_CLUSTER))
                .toList();
        List<Stop> stops = new ArrayList<>();
        for (int number = 1; number <= recipe.stops(); number++) {
            Position position = random.nextDouble() < recipe.clustered()
                    ? near(centres.get(random.nextInt(centres.size())))
                    : anywhere();
            int kg = 10 + 5 * random.nextInt(15);
            stops.add(Stop.at(Place.at(Integer.toString(number), tidy(position.x()), tidy(position.y())))
                    .withDemand(kg)
                    .withService(kg > 50 ? 15 : 10)
                    .withWindow(window()));
        }
        return stops;
    }

    private Position anywhere() {
        double distance = recipe.radius() * Math.sqrt(random.nextDouble());
        double angle = 2 * Math.PI * random.nextDouble();
        return new Position(distance * StrictMath.cos(angle), distance * StrictMath.sin(angle));
    }

    private Position near(Position centre) {
        return new Position(
                centre.x() + CLUSTER_SPREAD_KM * random.nextGaussian(),
                centre.y() + CLUSTER_SPREAD_KM * random.nextGaussian());
    }

    /** A quarter take deliveries at any time. The rest give two to four hours between 08:00 and 16:00. */
    private Window window() {
        if (random.nextInt(4) == 0) {
            return Window.ALWAYS;
        }
        int hours = 2 + random.nextInt(3);
        double from = 8 * 60 + 30 * random.nextInt(2 * (8 - hours) + 1);
        return new Window(from, from + 60 * hours);
    }

    private static double tidy(double km) {
        return Math.round(km * 100) / 100.0;
    }
}
