package evenroute.app.open;

import evenroute.app.Methods;
import evenroute.app.roads.RoadMaps;
import evenroute.app.saving.WorkFiles;
import evenroute.evaluation.JudgedPlan;
import evenroute.model.Depot;
import evenroute.model.GreatCircles;
import evenroute.model.Place;
import evenroute.model.Plan;
import evenroute.model.Position;
import evenroute.model.Problem;
import evenroute.model.RoadVehicle;
import evenroute.model.Scenario;
import evenroute.model.Stop;
import evenroute.model.Units;
import evenroute.model.Vehicle;
import evenroute.model.VehicleType;
import evenroute.model.Window;
import evenroute.model.internal.RoadSetup;
import evenroute.roads.PreparationMonitor;
import evenroute.solver.Budget;
import evenroute.solver.Monitor;
import evenroute.solver.Progress;
import evenroute.solver.Request;
import evenroute.solver.Solver;
import evenroute.workspace.KeptRun;
import evenroute.workspace.OnShow;
import evenroute.workspace.Picks;
import evenroute.workspace.Run;
import evenroute.workspace.Setup;
import evenroute.workspace.Work;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;

/**
 * Makes {@code sample-data/andorra-day.evenroute}. Run it from the project's root with two arguments: an extract of
 * Andorra, and a folder for the prepared map.
 */
public final class AndorraSample {
    private record Village(String name, double lat, double lon, int shops) {}

    private static final List<Village> VILLAGES = List.of(
            new Village("Andorra la Vella", 42.5075, 1.5218, 9),
            new Village("Escaldes", 42.5095, 1.5390, 7),
            new Village("Sant Julià de Lòria", 42.4650, 1.4910, 6),
            new Village("Encamp", 42.5350, 1.5825, 6),
            new Village("La Massana", 42.5455, 1.5150, 5),
            new Village("Ordino", 42.5560, 1.5335, 4),
            new Village("Canillo", 42.5670, 1.5990, 4),
            new Village("Arinsal", 42.5720, 1.4845, 3),
            new Village("Soldeu", 42.5770, 1.6675, 3),
            new Village("El Pas de la Casa", 42.5425, 1.7325, 3),
            new Village("Pal", 42.5460, 1.4755, 1),
            new Village("El Serrat", 42.6175, 1.5390, 1),
            new Village("Llorts", 42.5960, 1.5265, 1),
            new Village("Aixirivall", 42.4625, 1.5020, 1));
    private static final List<String> NAMES = List.of(
            "Marmot",
            "Gentian",
            "Black Pine",
            "Chamois",
            "Snowline",
            "Old Mill",
            "Juniper",
            "Trout",
            "Bilberry",
            "Slate Roof",
            "Larkspur");
    private static final List<String> TRADES = List.of("Bakery", "Grocer", "Café", "Inn", "Deli");
    private static final Place DEPOT = new Place("depot", "Depot", "Santa Coloma", new Position(1.4998, 42.4948));

    private final Random random = new Random(1);
    private final RoadMaps maps;
    private final RoadSetup roads;

    private AndorraSample(Path extract, Path cache) {
        maps = new RoadMaps(cache);
        roads = maps.prepare(extract, PreparationMonitor.UNWATCHED).drivenBy(RoadVehicle.VAN, 1.3);
    }

    public static void main(String[] args) {
        Scenario day = new AndorraSample(Path.of(args[0]), Path.of(args[1])).day();
        Solver method = Methods.byDefault();
        Setup setup = Setup.defaultsOf(method);
        Progress result =
                method.solve(Request.of(day.problem(), setup.goal(), Budget.ofIterations(600_000)), Monitor.NONE);
        List<Plan> plans = result.front().plans().stream().map(JudgedPlan::plan).toList();
        KeptRun run = new KeptRun(
                1, Run.Status.FINISHED, setup, result.seconds(), result.iterations(), plans, List.of(), List.of());
        WorkFiles.save(
                Path.of("sample-data", "andorra-day.evenroute"),
                new Work(day, setup, List.of(run), Picks.NONE, new OnShow(OptionalInt.of(1), Optional.empty())));
    }

    private Scenario day() {
        List<Stop> shops = new ArrayList<>();
        for (Village village : VILLAGES) {
            for (int i = 0; i < village.shops(); i++) {
                shops.add(shop(shops.size(), village));
            }
        }
        return onRoads(shops);
    }

    private Stop shop(int index, Village village) {
        Place place = new Place(
                "A" + (101 + index),
                NAMES.get(index % NAMES.size()) + " " + TRADES.get(index % TRADES.size()),
                village.name(),
                roadsideIn(village));
        int opens = 60 * (8 + random.nextInt(3));
        return Stop.at(place)
                .withDemand(10 * (3 + random.nextInt(10)))
                .withService(6 + 2 * random.nextInt(4))
                .withWindow(random.nextInt(3) == 0 ? new Window(opens, opens + 150) : Window.ALWAYS);
    }

    private Position roadsideIn(Village village) {
        while (true) {
            Place spot = Place.at(
                    "spot",
                    village.lon() + 0.002 * random.nextGaussian(),
                    village.lat() + 0.0015 * random.nextGaussian());
            Problem trip = onRoads(List.of(Stop.at(spot))).problem();
            if (Double.isFinite(
                    trip.travel().distance(spot, DEPOT) + trip.travel().distance(DEPOT, spot))) {
                Position kerb = trip.pathBetween(spot, DEPOT).get(1);
                return new Position(Math.rint(kerb.x() * 1e5) / 1e5, Math.rint(kerb.y() * 1e5) / 1e5);
            }
        }
    }

    private Scenario onRoads(List<Stop> shops) {
        Vehicle van =
                Vehicle.basedAt(DEPOT.id()).withId("van").withCapacity(950).withShift(new Window(7 * 60 + 30, 14 * 60));
        Problem problem = new Problem(
                "A morning in Andorra",
                List.of(new Depot(DEPOT, Window.ALWAYS)),
                shops,
                List.of(new VehicleType(van, 6)),
                new GreatCircles(2),
                Units.clockTimesOn(LocalDate.of(2027, 3, 1)).withLoads(List.of("kg")));
        String note =
                "The shops are invented. The roads are " + RoadSetup.CREDIT + ", under the Open Database Licence.";
        return maps.onRoads(new Scenario(problem, Map.of(), List.of(), note, List.of()), roads);
    }
}
