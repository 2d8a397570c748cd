package evenroute.roads;

import com.carrotsearch.hppc.IntArrayList;
import com.graphhopper.routing.ch.NodeOrderingProvider;
import com.graphhopper.routing.ch.PrepareContractionHierarchies;
import com.graphhopper.routing.ev.BooleanEncodedValue;
import com.graphhopper.routing.ev.SimpleBooleanEncodedValue;
import com.graphhopper.routing.subnetwork.TarjanSCC;
import com.graphhopper.routing.util.EncodingManager;
import com.graphhopper.storage.BaseGraph;
import com.graphhopper.storage.CHConfig;
import com.graphhopper.storage.CHStorage;
import com.graphhopper.storage.DAType;
import com.graphhopper.storage.GHDirectory;
import com.graphhopper.storage.RoutingCHGraph;
import com.graphhopper.storage.RoutingCHGraphImpl;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * An edge-based contraction hierarchy for one kind of vehicle. Its nodes are headings, each standing for having driven a
 * road to its end, and its arcs are the turns that are allowed. So a search of it can make no other.
 */
final class Hierarchy {
    private static final String NAME = "turns";
    private static final String THROUGH_FILE = "through";

    /** Fewer headings than this, among which a vehicle can drive round, are cut off, unless the map has no more. */
    private static final int SMALLEST_NETWORK = 400;

    /** GraphHopper keeps weights to a thousandth. */
    private static final double LEAST_WEIGHT = 0.001;

    final RoutingCHGraph graph;

    private final BaseGraph turns;
    private final CHStorage shortcuts;
    private final BitSet through;

    private Hierarchy(BaseGraph turns, CHStorage shortcuts, CHConfig config, BitSet through) {
        this.turns = turns;
        this.shortcuts = shortcuts;
        this.through = through;
        graph = RoutingCHGraphImpl.fromGraph(turns, shortcuts, config);
    }

    /**
     * Slow on a large map.
     *
     * @param folder where {@link #writeTo} will put it
     * @param like another kind's, whose order of nodes saves most of the work
     */
    static Hierarchy contract(
            DrivingRules rules, Path folder, @Nullable Hierarchy like, PreparationMonitor preparation) {
        BooleanEncodedValue forward = new SimpleBooleanEncodedValue("forward", true);
        BaseGraph turns = graphIn(folder, forward).create();
        turns.getNodeAccess().setNode(rules.headings() - 1, 0, 0);
        for (int from = 0; from < rules.headings(); from++) {
            preparation.stopIfCancelled();
            for (int into : rules.leaving(rules.endOf(from))) {
                DrivingCost cost = rules.turn(from, into).plus(rules.drive(into));
                if (cost.isOpen()) {
                    turns.edge(from, into).set(forward, true, false).setDistance(Math.max(LEAST_WEIGHT, cost.weight()));
                }
            }
        }
        turns.freeze();
        BitSet through = throughRoads(turns, forward);
        CHConfig config = CHConfig.nodeBased(NAME, new StoredWeights(forward));
        PrepareContractionHierarchies contraction = PrepareContractionHierarchies.fromGraph(turns, config);
        if (like != null) {
            contraction.useFixedNodeOrdering(like.order());
        }
        return new Hierarchy(turns, contraction.doWork().getCHStorage(), config, through);
    }

    private static BitSet throughRoads(BaseGraph turns, BooleanEncodedValue forward) {
        TarjanSCC.ConnectedComponents parts = TarjanSCC.findComponents(turns, turn -> turn.get(forward), true);
        BitSet through = new BitSet();
        for (IntArrayList part : parts.getComponents()) {
            if (part.size()
                    >= Math.min(SMALLEST_NETWORK, parts.getBiggestComponent().size())) {
                for (int heading : part.toArray()) {
                    through.set(DrivingRules.roadOf(heading));
                }
            }
        }
        return through;
    }

    private NodeOrderingProvider order() {
        return shortcuts.getNodeOrderingProvider();
    }

    void writeTo(Path folder) throws IOException {
        Files.write(folder.resolve(THROUGH_FILE), through.toByteArray());
        turns.flush();
        shortcuts.flush();
    }

    static Hierarchy read(Path folder) throws IOException {
        BooleanEncodedValue forward = new SimpleBooleanEncodedValue("forward", true);
        BaseGraph turns = graphIn(folder, forward).build();
        CHStorage shortcuts = new CHStorage(turns.getDirectory(), NAME, -1, false);
        StoredGraph.requireLoaded(turns.loadExisting() && shortcuts.loadExisting(), folder);
        return new Hierarchy(
                turns,
                shortcuts,
                CHConfig.nodeBased(NAME, new StoredWeights(forward)),
                BitSet.valueOf(Files.readAllBytes(folder.resolve(THROUGH_FILE))));
    }

    private static BaseGraph.Builder graphIn(Path folder, BooleanEncodedValue forward) {
        return new BaseGraph.Builder(EncodingManager.start().add(forward).build())
                .setDir(new GHDirectory(folder.toString(), DAType.RAM_STORE));
    }

    /** False if the road is cut off from the rest, or has no way back. */
    boolean isThrough(int road) {
        return through.get(road);
    }
}
