package evenroute.engine.route;

import evenroute.engine.instance.VehicleKind;

/** One vehicle's stops, frozen. Plans that have a route in common share its trip. */
public final class FrozenRoute {
    public final VehicleKind kind;
    public final int[] stops;
    /** Equal for trips of the same kind, stops and order; for others, only by a 64-bit coincidence. */
    final long signature;
    /** Likewise, whatever the order. */
    public final long stopSet;
    /** The one of its stops that the problem lists first. */
    public final int firstListed;

    /** Takes over the array. */
    public FrozenRoute(VehicleKind kind, int[] stops) {
        this.kind = kind;
        this.stops = stops;
        long hash = (kind.index + 1) * 0xD6E8FEB86659FD93L;
        long set = hash;
        int first = Integer.MAX_VALUE;
        for (int stop : stops) {
            hash = (hash + stop + 1) * 0x9E3779B97F4A7C15L;
            hash ^= hash >>> 29;
            long mixed = (stop + 1) * 0x9E3779B97F4A7C15L;
            set += (mixed ^ (mixed >>> 32)) * (mixed | 1);
            first = Math.min(first, stop);
        }
        this.signature = hash;
        this.stopSet = set;
        this.firstListed = first;
    }
}
