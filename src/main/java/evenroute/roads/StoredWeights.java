package evenroute.roads;

import com.graphhopper.routing.ev.BooleanEncodedValue;
import com.graphhopper.routing.weighting.Weighting;
import com.graphhopper.util.EdgeIteratorState;

/** Gives GraphHopper the weights of a graph of one-way arcs, which are stored in place of their lengths. */
record StoredWeights(BooleanEncodedValue forward) implements Weighting {
    @Override
    public double calcEdgeWeight(EdgeIteratorState arc, boolean backward) {
        return (backward ? arc.getReverse(forward) : arc.get(forward)) ? arc.getDistance() : Double.POSITIVE_INFINITY;
    }

    @Override
    public long calcEdgeMillis(EdgeIteratorState arc, boolean backward) {
        return 0;
    }

    @Override
    public double calcMinWeightPerDistance() {
        return 0;
    }

    @Override
    public double calcTurnWeight(int inArc, int node, int outArc) {
        return 0;
    }

    @Override
    public long calcTurnMillis(int inArc, int node, int outArc) {
        return 0;
    }

    @Override
    public boolean hasTurnCosts() {
        return false;
    }

    @Override
    public String getName() {
        return "stored";
    }
}
