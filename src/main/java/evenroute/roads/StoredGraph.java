package evenroute.roads;

import com.graphhopper.routing.util.EncodingManager;
import com.graphhopper.storage.BaseGraph;
import com.graphhopper.storage.DAType;
import com.graphhopper.storage.GHDirectory;
import com.graphhopper.storage.StorableProperties;
import com.graphhopper.storage.index.LocationIndexTree;
import com.graphhopper.util.EdgeIteratorState;
import com.graphhopper.util.FetchMode;
import com.graphhopper.util.PointList;
import evenroute.model.BadInputException;
import evenroute.model.Position;
import evenroute.model.RoadVehicle;
import evenroute.roads.signs.SignTable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** A map's roads and their signs, for all vehicles. Changing what is stored outdates prepared maps: raise {@link MapManifest#FORMAT}. */
final class StoredGraph {
    /** Tiles of 300 m around a place in which a road is looked for. */
    private static final int SEARCHED_TILES = 8;

    final RoadFacts facts;
    final BaseGraph roads;
    final LocationIndexTree index;

    private final Map<RoadVehicle, SignTable> signs = new EnumMap<>(RoadVehicle.class);

    StoredGraph(Path folder) {
        GHDirectory files = new GHDirectory(folder.toString(), DAType.RAM_STORE);
        StorableProperties properties = new StorableProperties(files);
        requireLoaded(properties.loadExisting(), folder);
        facts = new RoadFacts(EncodingManager.fromProperties(properties));
        roads = graphIn(files, facts).build();
        requireLoaded(roads.loadExisting(), folder);
        index = new LocationIndexTree(roads, files).setMaxRegionSearch(SEARCHED_TILES);
        requireLoaded(index.loadExisting(), folder);
        try {
            for (RoadVehicle type : RoadVehicle.values()) {
                signs.put(type, SignTable.read(folder, type));
            }
        } catch (IOException gone) {
            requireLoaded(false, folder);
        }
    }

    SignTable signsFor(RoadVehicle type) {
        return Objects.requireNonNull(signs.get(type));
    }

    static List<Position> shapeOf(EdgeIteratorState edge) {
        PointList points = edge.fetchWayGeometry(FetchMode.ALL);
        return IntStream.range(0, points.size())
                .mapToObj(i -> new Position(points.getLon(i), points.getLat(i)))
                .toList();
    }

    static void requireLoaded(boolean loaded, Path folder) {
        if (!loaded) {
            throw new BadInputException("The prepared map in " + folder + " has gone. Choose its extract again.");
        }
    }

    static void write(OsmExtract extract, Path folder, PreparationMonitor preparation) throws IOException {
        GHDirectory files = new GHDirectory(Files.createDirectories(folder).toString(), DAType.RAM_STORE);
        RoadFacts facts = RoadFacts.create();
        Map<RoadVehicle, SignTable> signs = new EnumMap<>(RoadVehicle.class);
        for (RoadVehicle type : RoadVehicle.values()) {
            signs.put(type, new SignTable());
        }
        try (BaseGraph roads = graphIn(files, facts).create()) {
            new RoadReader(roads, facts, signs, preparation)
                    .setFile(extract.file().toFile())
                    .readGraph();
            roads.flush();
            new LocationIndexTree(roads, files).prepareIndex();
            StorableProperties properties = new StorableProperties(files).create(100);
            EncodingManager.putEncodingManagerIntoProperties(facts.values(), properties);
            properties.flush();
        } catch (RuntimeException failure) {
            preparation.stopIfCancelled();
            throw explained(extract.name(), failure);
        }
        for (Map.Entry<RoadVehicle, SignTable> table : signs.entrySet()) {
            table.getValue().writeTo(folder, table.getKey());
        }
    }

    private static BaseGraph.Builder graphIn(GHDirectory files, RoadFacts facts) {
        return new BaseGraph.Builder(facts.values()).setDir(files).withTurnCosts(true);
    }

    /** GraphHopper wraps every cause in the same kind of exception. */
    private static RuntimeException explained(String name, RuntimeException failure) {
        Throwable cause = failure;
        while (cause.getCause() != null) {
            cause = cause.getCause();
        }
        if (cause instanceof OutOfMemoryError full) {
            throw full;
        }
        if (cause instanceof IOException disk) {
            return new UncheckedIOException(disk);
        }
        String detail = cause instanceof NumberFormatException ? "a number is misspelt" : cause.getMessage();
        return new BadInputException(
                String.valueOf(cause.getMessage()).contains("must not be empty")
                        ? name + " has no roads. If it should have, it is cut short: download it again."
                        : name + " cannot be read as a map (" + detail + "). Download a fresh extract.",
                failure);
    }
}
