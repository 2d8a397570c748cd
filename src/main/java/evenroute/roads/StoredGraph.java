package evenroute.roads;

import com.graphhopper.routing.util.EncodingManager;
import com.graphhopper.storage.BaseGraph;
import com.graphhopper.storage.CHConfig;
import com.graphhopper.storage.CHStorage;
import com.graphhopper.storage.DAType;
import com.graphhopper.storage.GHDirectory;
import com.graphhopper.storage.RoutingCHGraph;
import com.graphhopper.storage.RoutingCHGraphImpl;
import com.graphhopper.storage.StorableProperties;
import com.graphhopper.storage.index.LocationIndexTree;
import evenroute.model.BadInputException;
import evenroute.model.internal.Keywords;
import evenroute.model.internal.RoadSetup.Profile;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;

/**
 * What {@link GraphHopperSetup} has stored, read back part by part. GraphHopper's own loading takes longer, since it reads
 * its translations and every vehicle's hierarchy first.
 */
final class StoredGraph {
    /** Tiles of 300 m around a place in which a road is looked for. */
    private static final int SEARCHED_TILES = 8;

    final Path folder;
    final EncodingManager values;
    final BaseGraph roads;
    final LocationIndexTree index;

    private final Map<Profile, RoutingCHGraph> hierarchies = new EnumMap<>(Profile.class);

    StoredGraph(Path folder) {
        this.folder = folder;
        GHDirectory files = new GHDirectory(folder.toString(), DAType.RAM_STORE);
        StorableProperties properties = new StorableProperties(files);
        requireLoaded(properties.loadExisting());
        values = EncodingManager.fromProperties(properties);
        roads = new BaseGraph.Builder(values)
                .setDir(files)
                .withTurnCosts(values.needsTurnCostsSupport())
                .build();
        requireLoaded(roads.loadExisting());
        index = new LocationIndexTree(roads, files).setMaxRegionSearch(SEARCHED_TILES);
        requireLoaded(index.loadExisting());
    }

    synchronized RoutingCHGraph hierarchyFor(Profile profile) {
        return hierarchies.computeIfAbsent(profile, this::loadHierarchy);
    }

    private RoutingCHGraph loadHierarchy(Profile profile) {
        CHConfig config = CHConfig.nodeBased(Keywords.of(profile), new DrivingRules(values, profile));
        CHStorage shortcuts = new CHStorage(roads.getDirectory(), config.getName(), -1, false);
        requireLoaded(shortcuts.loadExisting());
        return RoutingCHGraphImpl.fromGraph(roads, shortcuts, config);
    }

    private void requireLoaded(boolean loaded) {
        if (!loaded) {
            throw new BadInputException("The prepared map in " + folder + " has gone. Choose its extract again.");
        }
    }
}
