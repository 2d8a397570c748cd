package evenroute.roads;

import com.graphhopper.routing.ev.BooleanEncodedValue;
import com.graphhopper.routing.ev.DecimalEncodedValue;
import com.graphhopper.routing.ev.IntEncodedValue;
import com.graphhopper.storage.BaseGraph;
import com.graphhopper.util.EdgeExplorer;
import com.graphhopper.util.EdgeIterator;
import com.graphhopper.util.EdgeIteratorState;
import com.graphhopper.util.GHUtility;
import evenroute.model.RoadVehicle;
import evenroute.model.internal.RoadKind;
import evenroute.roads.signs.Access;
import evenroute.roads.signs.SignTable;
import evenroute.roads.signs.Signs;
import java.util.ArrayList;
import java.util.List;

/**
 * Which roads and turns one kind of vehicle may take, how fast, and which it prefers. A heading is a road in one direction,
 * by GraphHopper's "edge key". For one thread. Changing a rule outdates prepared maps: raise {@link MapManifest#FORMAT}.
 */
final class DrivingRules {
    private static final double SECONDS_WORTH_A_KM = 90;

    /** A road for access only serves the places on it, so a vehicle leaves it soon. */
    private static final double RELUCTANCE = 10;

    /** Nor is it a short cut, however short it is: entering one, or passing a private gate, is worth two hours. */
    private static final DrivingCost ENTERING = new DrivingCost(7200, 0, 0);

    /** At a dead end. It takes a minute, and is worth a detour of five. */
    private static final DrivingCost TURNING_ROUND = new DrivingCost(300, 0, 1);

    private static final double LORRY_SHARE_OF_SPEED = 0.9;
    private static final double LORRY_TOP_KMH = 90;

    final RoadKind kind;

    private final BaseGraph roads;
    private final EdgeExplorer explorer;
    private final SignTable signs;
    private final IntEncodedValue signNumber;
    private final IntEncodedValue rank;
    private final DecimalEncodedValue carSpeed;
    private final BooleanEncodedValue turnBan;

    DrivingRules(StoredGraph graph, RoadKind kind) {
        this.kind = kind;
        roads = graph.roads;
        explorer = roads.createEdgeExplorer();
        signs = graph.signsFor(kind.type());
        signNumber = graph.facts.signs(kind.type());
        rank = graph.facts.rank();
        carSpeed = graph.facts.speed();
        turnBan = graph.facts.turnBan(kind.type());
    }

    int headings() {
        return 2 * roads.getEdges();
    }

    Access access(int heading) {
        return signs.get(state(heading).get(signNumber)).accessFor(kind);
    }

    /** Of the whole road. */
    DrivingCost drive(int heading) {
        EdgeIteratorState road = state(heading);
        Access access = access(heading);
        double kmh = road.get(carSpeed);
        if (access == Access.CLOSED || kmh == 0) {
            return DrivingCost.CLOSED;
        }
        double km = road.getDistance() / 1000;
        double seconds = 3600
                * km
                / (kind.type() == RoadVehicle.LORRY ? Math.min(LORRY_TOP_KMH, LORRY_SHARE_OF_SPEED * kmh) : kmh);
        return new DrivingCost(
                (access == Access.OPEN ? seconds : RELUCTANCE * seconds) + km * SECONDS_WORTH_A_KM, km, seconds / 60);
    }

    /** From the end of one heading into the start of the next. It is closed if the next is. */
    DrivingCost turn(int from, int into) {
        int junction = endOf(from);
        if (access(into) == Access.CLOSED
                || roads.getTurnCostStorage().get(turnBan, roadOf(from), junction, roadOf(into))) {
            return DrivingCost.CLOSED;
        }
        if (isTurningRound(from, into)) {
            boolean atDeadEnd = leaving(junction).stream()
                    .allMatch(other ->
                            isTurningRound(from, other) || !turn(from, other).isOpen());
            return atDeadEnd ? TURNING_ROUND : DrivingCost.CLOSED;
        }
        Access ahead = access(into);
        Access gate = accessThrough(junction, from, into);
        if (gate == Access.CLOSED) {
            return DrivingCost.CLOSED;
        }
        // A vehicle heads against a road only where it starts, at the road's very end.
        Access behind = access(from) == Access.CLOSED ? access(GHUtility.reverseEdgeKey(from)) : access(from);
        return ahead.isStricterThan(behind) || gate.isStricterThan(behind) ? ENTERING : DrivingCost.NONE;
    }

    /** A gate that is mapped on a junction is meant for the side road. A limit there binds all, to be safe. */
    private Access accessThrough(int junction, int from, int into) {
        Signs here = signs.at(junction);
        if (here.equals(Signs.NONE)) {
            return Access.OPEN;
        }
        int lesser = Math.max(state(from).get(rank), state(into).get(rank));
        boolean passesBy =
                leaving(junction).stream().anyMatch(other -> state(other).get(rank) > lesser);
        return passesBy && here.isPassedBy(kind) ? Access.OPEN : here.accessFor(kind);
    }

    private boolean isTurningRound(int from, int into) {
        return endOf(into) == startOf(from) && copiesOf(roadOf(from)).contains(roadOf(into));
    }

    /** Itself included. GraphHopper copies the middle road of a banned turn that spans several, for those who enter that way. */
    List<Integer> copiesOf(int road) {
        List<Integer> copies = new ArrayList<>();
        roads.forEdgeAndCopiesOfEdge(explorer, startOf(heading(road, false)), road, copies::add);
        return copies;
    }

    /** The headings that start there, open or not. */
    List<Integer> leaving(int junction) {
        List<Integer> headings = new ArrayList<>();
        for (EdgeIterator road = explorer.setBaseNode(junction); road.next(); ) {
            headings.add(road.getEdgeKey());
        }
        return headings;
    }

    List<Integer> entering(int junction) {
        return leaving(junction).stream().map(GHUtility::reverseEdgeKey).toList();
    }

    int startOf(int heading) {
        return state(heading).getBaseNode();
    }

    int endOf(int heading) {
        return state(heading).getAdjNode();
    }

    static int heading(int road, boolean backward) {
        return GHUtility.createEdgeKey(road, backward);
    }

    static int roadOf(int heading) {
        return GHUtility.getEdgeFromEdgeKey(heading);
    }

    private EdgeIteratorState state(int heading) {
        return roads.getEdgeIteratorStateForKey(heading);
    }
}
