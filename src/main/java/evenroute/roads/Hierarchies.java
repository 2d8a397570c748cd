package evenroute.roads;

import evenroute.model.RoadVehicle;
import evenroute.model.internal.RoadKind;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.logging.Level;
import java.util.logging.Logger;

/**
 * A map's hierarchies. The usual van's is made with the map, and any other when a fleet first needs it. Kinds that no sign
 * on the map tells apart have the same one. Safe to share between threads.
 */
final class Hierarchies {
    static final RoadKind FIRST = RoadKind.usual(RoadVehicle.VAN);

    private final StoredGraph graph;
    private final Path root;
    private final Map<String, Hierarchy> byClearance = new HashMap<>();

    Hierarchies(StoredGraph graph, Path mapFolder) {
        this.graph = graph;
        root = mapFolder.resolve(MapManifest.ADDED_LATER);
    }

    String clearanceOf(RoadKind kind) {
        return graph.signsFor(kind.type()).clearanceOf(kind);
    }

    synchronized Hierarchy of(RoadKind kind) {
        String clearance = clearanceOf(kind);
        Hierarchy hierarchy = byClearance.get(clearance);
        if (hierarchy == null) {
            try {
                hierarchy = Hierarchy.read(stored(kind, PreparationMonitor.UNWATCHED));
            } catch (IOException unwritable) {
                Logger.getLogger(Hierarchies.class.getName()).log(Level.FINE, "It is kept in memory only", unwritable);
                hierarchy = contract(kind, root, PreparationMonitor.UNWATCHED);
            }
            byClearance.put(clearance, hierarchy);
        }
        return hierarchy;
    }

    /** Its folder, which is built unless it is there and whole. */
    Path stored(RoadKind kind, PreparationMonitor preparation) throws IOException {
        Path folder = root.resolve(clearanceOf(kind));
        if (!MapManifest.vouchesFor(folder)) {
            DraftFolder.publish(
                    folder,
                    kind.inWords(),
                    draft -> contract(kind, draft, preparation).writeTo(draft));
        }
        return folder;
    }

    private Hierarchy contract(RoadKind kind, Path folder, PreparationMonitor preparation) {
        boolean isFirst = clearanceOf(kind).equals(clearanceOf(FIRST));
        return Hierarchy.contract(new DrivingRules(graph, kind), folder, isFirst ? null : of(FIRST), preparation);
    }
}
