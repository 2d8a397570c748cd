package evenroute.app.roads;

import evenroute.app.platform.Preferences;
import evenroute.drawing.map.MapLayout;
import evenroute.format.Text;
import evenroute.format.TextFiles;
import evenroute.format.sheet.Finding;
import evenroute.format.sheet.Option;
import evenroute.model.BadInputException;
import evenroute.model.Depot;
import evenroute.model.GreatCircles;
import evenroute.model.Place;
import evenroute.model.Problem;
import evenroute.model.RoadVehicle;
import evenroute.model.Scenario;
import evenroute.model.Stop;
import evenroute.model.TravelTable;
import evenroute.model.internal.RoadSetup;
import evenroute.model.internal.Roads;
import evenroute.model.internal.SizeLimit;
import evenroute.model.internal.UsualSpeed;
import evenroute.roads.PreparationMonitor;
import evenroute.roads.PreparedMap;
import evenroute.roads.RoadCache;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/** The maps that are prepared on this computer, and the measuring of problems on them. Slow, and safe to share between threads. */
public final class RoadMaps {
    private static final String UNSERVED = " will be left unserved. ";

    private final RoadCache cache;
    private final AddressMemory confirmed;

    /** Only one is kept in memory, since a region's takes a lot. */
    private @Nullable PreparedMap latest;

    public RoadMaps(Path folder) {
        cache = new RoadCache(folder);
        confirmed = new AddressMemory(folder.resolve("confirmed-addresses.properties"));
    }

    public static RoadMaps beside(Preferences preferences) {
        return new RoadMaps(preferences.beside("maps"));
    }

    /** Prepares the extract unless that has been done, and gives the set-up for vans in free traffic. */
    public RoadSetup prepare(Path extract, PreparationMonitor preparation) {
        PreparedMap map = cache.prepare(extract, preparation);
        return new RoadSetup(TextFiles.nameOf(extract), map.fingerprint(), RoadVehicle.VAN, 1);
    }

    /** By name, each for vans in free traffic. */
    public List<RoadSetup> prepared() {
        return cache.entries().stream()
                .map(entry -> new RoadSetup(entry.name(), entry.fingerprint(), RoadVehicle.VAN, 1))
                .toList();
    }

    /** Absent if the problem has no roads, or its map is not on this computer. */
    public Optional<PreparedMap> mapOf(Problem problem) {
        return problem.roads().flatMap(roads -> find(roads.setup()));
    }

    /** For drawing any problem, over its base map if it has one here. */
    public MapLayout layoutOf(Problem problem) {
        return MapLayout.of(problem, mapOf(problem).flatMap(PreparedMap::baseMap));
    }

    private synchronized Optional<PreparedMap> find(RoadSetup setup) {
        if (latest == null || !latest.fingerprint().equals(setup.fingerprint())) {
            latest = null;
            try {
                latest = cache.find(setup, PreparationMonitor.UNWATCHED).orElse(null);
            } catch (BadInputException | OutOfMemoryError failure) {
                // Saved work needs no map, so it must open. Choosing the extract again shows the cause.
                Logger.getLogger(RoadMaps.class.getName())
                        .log(Level.WARNING, setup.map() + " was not built again", failure);
            }
        }
        return Optional.ofNullable(latest);
    }

    public AddressMemory confirmedAddresses() {
        return confirmed;
    }

    /** Prepares the extract and puts the scenario on it. One that is on roads already keeps its class and slowdown. */
    public Scenario onRoads(Scenario scenario, Path extract) {
        RoadSetup map = prepare(extract, PreparationMonitor.UNWATCHED);
        RoadSetup usual = scenario.problem().roads().map(Roads::setup).orElse(map);
        return onRoads(scenario, map.drivenBy(usual.profile(), usual.slowdown()));
    }

    /** Puts the scenario on these roads, in place of whatever travel it has. */
    public Scenario onRoads(Scenario scenario, RoadSetup setup) {
        Problem problem = scenario.problem();
        if (!problem.isGeographic()) {
            throw new BadInputException(problem.name() + " has no latitudes and longitudes, so it cannot be put on "
                    + setup.map() + ". Import its stops with those, or with their addresses.");
        }
        Optional<Roads> own = problem.roads();
        if (own.filter(roads -> roads.setup().equals(setup)).isPresent()) {
            return measured(scenario);
        }
        if (find(setup).isEmpty()) {
            throw new BadInputException("The map " + setup.map() + " is not on this computer. Choose its extract.");
        }
        TravelTable travel = TravelTable.unmeasured(setup)
                .withAddresses(own.map(Roads::addresses).orElse(Map.of()));
        return measured(scenario.withProblem(problem.withTravel(travel)));
    }

    /**
     * Looks up addresses, and measures the legs of new or moved places and of new kinds of vehicle. Without the map they have none, and say why.
     * A scenario that is not on roads stays as it is.
     */
    public Scenario measured(Scenario scenario) {
        Problem problem = Geocoding.located(scenario.problem(), confirmed, this::mapOf);
        if (problem.roads().filter(roads -> hasNews(problem, roads)).isEmpty()) {
            return problem.equals(scenario.problem()) ? scenario : scenario.withProblem(problem);
        }
        SizeLimit.TABLE_PLACES.check(problem.name() + " has", problem.places().size(), "stops and depots");
        Problem measured = mapOf(problem).map(map -> map.measured(problem)).orElse(problem);
        checkDepots(measured);
        return scenario.withProblem(measured);
    }

    private static boolean hasNews(Problem problem, Roads roads) {
        return problem.places().stream().anyMatch(place -> place.position() != null && !roads.hasMeasured(place))
                || problem.fleet().stream().anyMatch(type -> !roads.hasMeasured(type.vehicle()));
    }

    /** Otherwise every stop would be unserved, for a reason that is not its own. */
    private static void checkDepots(Problem problem) {
        for (Depot depot : problem.depots()) {
            Optional<String> why = problem.roads()
                    .filter(roads -> depot.place().position() != null)
                    .flatMap(roads -> roads.whyOffRoad(depot.place()));
            if (why.isPresent()) {
                throw new BadInputException(noRoadAt(depot, why.get()));
            }
        }
    }

    /** What an import should say of its places before it is taken. It measures no legs. */
    public List<Finding> findingsOn(Problem problem) {
        // Stops may be added to saved work without its map.
        if (problem.roads().isEmpty()
                || (mapOf(problem).isEmpty()
                        && !problem.roads().get().measuredAt().isEmpty())) {
            return List.of();
        }
        if (!SizeLimit.TABLE_PLACES.allows(problem.places().size())) {
            return List.of(error("There are too many stops for roads. " + SizeLimit.TABLE_PLACES.refusal()));
        }
        Optional<PreparedMap> map = mapOf(problem);
        if (map.isEmpty()) {
            return List.of(error("The map " + problem.roads().get().setup().map()
                    + " is not on this computer. Choose its extract."));
        }
        Map<String, String> stranded = map.get().stranded(problem);
        List<Finding> findings = new ArrayList<>();
        for (Depot depot : problem.depots()) {
            Optional.ofNullable(stranded.get(depot.id())).ifPresent(why -> findings.add(error(noRoadAt(depot, why))));
        }
        for (Stop stop : problem.stops()) {
            Optional.ofNullable(stranded.get(stop.id()))
                    .ifPresent(why -> findings.add(
                            Finding.about("", Finding.Severity.NOTE, "Stop " + stop.id() + UNSERVED + why)));
        }
        return findings;
    }

    /** Whether it is the note of {@link #findingsOn} on a stop that no road reaches. */
    public static boolean tellsOfAStrandedStop(Finding finding) {
        return finding.severity() == Finding.Severity.NOTE && finding.message().contains(UNSERVED);
    }

    private static Finding error(String message) {
        return Finding.about("", Finding.Severity.ERROR, message, Option.ROADS);
    }

    private static String noRoadAt(Depot depot, String why) {
        return "The depot " + (depot.id().equals("depot") ? "" : Text.quote(depot.id()) + " ") + "has no road. " + why;
    }

    /** Takes the scenario off the roads, to straight lines at the usual speed. */
    public static Scenario inStraightLines(Scenario scenario) {
        Problem problem = scenario.problem();
        for (Place place : problem.places()) {
            if (place.position() == null) {
                throw new BadInputException(Text.quote(place.id())
                        + " has no position, which straight lines need. Give it one, or remove it.");
            }
        }
        return scenario.withProblem(problem.withTravel(new GreatCircles(UsualSpeed.PACE)));
    }
}
