package evenroute.roads;

import evenroute.model.BadInputException;
import evenroute.model.Problem;
import evenroute.model.internal.RoadKind;
import evenroute.model.internal.RoadSetup;
import evenroute.roads.address.AddressCollector;
import evenroute.roads.address.Gazetteer;
import evenroute.roads.basemap.BaseMap;
import evenroute.roads.basemap.BaseMapCollector;
import evenroute.roads.osm.OsmFeatures;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/** An extract that is ready for use. Each part is read from its folder when first asked for. Safe to share between threads. */
public final class PreparedMap {
    private static final String GRAPH = "graph";

    private final Path folder;
    private final String fingerprint;
    private @Nullable StoredGraph graph;
    private @Nullable Hierarchies hierarchies;
    private @Nullable BaseMap baseMap;
    private @Nullable Gazetteer gazetteer;

    PreparedMap(Path folder, String fingerprint) {
        this.folder = folder;
        this.fingerprint = fingerprint;
    }

    /** Writes every part into the folder. */
    static void build(OsmExtract extract, Path folder, PreparationMonitor preparation) throws IOException {
        begin("Reading the roads", preparation);
        StoredGraph.write(extract, folder.resolve(GRAPH), preparation);
        begin("Working out the through routes", preparation);
        new Hierarchies(new StoredGraph(folder.resolve(GRAPH)), folder).stored(Hierarchies.FIRST, preparation);
        BaseMapCollector drawn = new BaseMapCollector();
        AddressCollector addresses = new AddressCollector();
        OsmFeatures.read(extract.file(), List.of(drawn, addresses), preparation);
        addresses.writeTo(folder, preparation);
        drawn.writeTo(folder, preparation);
    }

    private static void begin(String doing, PreparationMonitor preparation) {
        preparation.stopIfCancelled();
        preparation.step(doing, 0);
    }

    public String fingerprint() {
        return fingerprint;
    }

    /**
     * Gives each kind of vehicle its legs on these roads. Only new kinds, and places that are new or moved, are measured.
     *
     * @param problem has roads whose set-up names this map
     */
    public Problem measured(Problem problem) {
        return problem.withTravel(fleetLegs(problem).tables());
    }

    /** Why places have no road for any of the fleet, by id. It measures no legs, and so is quick. */
    public Map<String, String> stranded(Problem problem) {
        return fleetLegs(problem).stranded();
    }

    /** Absent if the cache has been emptied meanwhile. Routes can be drawn without it. */
    public synchronized Optional<BaseMap> baseMap() {
        if (baseMap == null) {
            try {
                baseMap = BaseMap.read(folder);
            } catch (IOException gone) {
                Logger.getLogger(PreparedMap.class.getName()).log(Level.FINE, "The base map is left out", gone);
            }
        }
        return Optional.ofNullable(baseMap);
    }

    public synchronized Gazetteer gazetteer() {
        if (gazetteer == null) {
            try {
                gazetteer = Gazetteer.read(folder);
            } catch (IOException gone) {
                throw new BadInputException(
                        "The map's addresses in " + folder
                                + " cannot be read. Start Evenroute again, and choose the extract.",
                        gone);
            }
        }
        return gazetteer;
    }

    private FleetLegs fleetLegs(Problem problem) {
        RoadSetup setup = problem.roads().orElseThrow().setup();
        if (!setup.fingerprint().equals(fingerprint)) {
            throw new IllegalArgumentException("The problem's roads are from another map, " + setup.map() + ".");
        }
        return new FleetLegs(problem, this);
    }

    RoadNetwork networkFor(RoadKind kind, RoadSetup setup) {
        return new RoadNetwork(graph(), hierarchies().of(kind), kind, setup);
    }

    synchronized Hierarchies hierarchies() {
        if (hierarchies == null) {
            hierarchies = new Hierarchies(graph(), folder);
        }
        return hierarchies;
    }

    synchronized StoredGraph graph() {
        if (graph == null) {
            graph = new StoredGraph(folder.resolve(GRAPH));
        }
        return graph;
    }
}
