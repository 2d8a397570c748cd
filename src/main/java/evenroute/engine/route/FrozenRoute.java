package evenroute.engine.route;

import evenroute.engine.instance.Instance;
import evenroute.engine.instance.VehicleKind;
import java.util.Arrays;
import java.util.List;

/** One vehicle's calls, frozen. Plans that have a route in common share it. */
public final class FrozenRoute {
    public final VehicleKind kind;

    /** Its stops, with a depot wherever it reloads. */
    public final int[] calls;

    /** The stops alone. */
    public final int[] stops;

    /** Equal for routes of the same kind, calls and order; for others, only by a 64-bit coincidence. */
    public final long signature;

    /** Likewise, whatever the order and the reloads. */
    public final long stopSet;

    /** The one of its stops that the problem lists first. */
    public final int firstListed;

    /** Takes over the array. */
    public FrozenRoute(VehicleKind kind, int[] calls) {
        int allStops = kind.suits.length;
        this.kind = kind;
        this.calls = calls;
        this.stops = kind.reloadDepots.length == 0 && kind.head == null
                ? calls
                : Arrays.stream(calls).filter(node -> node < allStops).toArray();
        long hash = (kind.index + 1) * 0xD6E8FEB86659FD93L;
        long set = hash;
        int first = Integer.MAX_VALUE;
        for (int node : calls) {
            hash = (hash + node + 1) * 0x9E3779B97F4A7C15L;
            hash ^= hash >>> 29;
            long mixed = (node + 1) * 0x9E3779B97F4A7C15L;
            set += node < allStops ? (mixed ^ (mixed >>> 32)) * (mixed | 1) : 0;
            first = Math.min(first, node);
        }
        this.signature = hash;
        this.stopSet = set;
        this.firstListed = first;
    }

    /** The least that any plan holds. */
    public static List<FrozenRoute> locked(Instance instance) {
        return instance.kinds.stream()
                .filter(kind -> kind.locked.length > 0)
                .map(kind -> new FrozenRoute(kind, kind.locked))
                .toList();
    }
}
