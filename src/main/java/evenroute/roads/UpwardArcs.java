package evenroute.roads;

import com.carrotsearch.hppc.DoubleArrayList;
import com.carrotsearch.hppc.IntArrayList;
import com.graphhopper.storage.RoutingCHEdgeExplorer;
import com.graphhopper.storage.RoutingCHEdgeIterator;
import com.graphhopper.storage.RoutingCHGraph;

/** A hierarchy's arcs between one heading and those above it, in one direction, as arrays for the innermost loop. */
final class UpwardArcs {
    final int[] numbers;
    final int[] headings;
    final double[] weights;

    UpwardArcs(RoutingCHGraph hierarchy, int heading, boolean inbound) {
        IntArrayList numbered = new IntArrayList();
        IntArrayList above = new IntArrayList();
        DoubleArrayList weighed = new DoubleArrayList();
        RoutingCHEdgeExplorer explorer = inbound ? hierarchy.createInEdgeExplorer() : hierarchy.createOutEdgeExplorer();
        for (RoutingCHEdgeIterator arc = explorer.setBaseNode(heading); arc.next(); ) {
            if (hierarchy.getLevel(arc.getAdjNode()) > hierarchy.getLevel(heading)) {
                numbered.add(arc.getEdge());
                above.add(arc.getAdjNode());
                weighed.add(arc.getWeight(inbound));
            }
        }
        numbers = numbered.toArray();
        headings = above.toArray();
        weights = weighed.toArray();
    }
}
