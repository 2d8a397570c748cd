package evenroute.evaluation.internal.explain;

import evenroute.evaluation.Activity;
import evenroute.evaluation.JudgedRoute;
import evenroute.model.Place;
import evenroute.model.Problem;
import evenroute.model.Stop;
import evenroute.model.Travel;
import evenroute.model.Vehicle;
import evenroute.model.Window;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The spare time and space that a judged route shows. It only says which places to try first: whether a stop fits is
 * for the judge to say, so a rule that is unknown here costs a few more tries and no more.
 */
final class Headroom {
    /** A minute that seems to be lacking, against a minute of detour. */
    private static final double WEIGHT_OF_A_MISS = 20;

    /** In minutes of detour. */
    private static final double WEIGHT_OF_AN_OVERLOAD = 2000;

    private final Travel travel;
    private final Vehicle vehicle;

    /** The start, the calls and the end. Gap {@code i} follows entry {@code i}. */
    private final List<Activity> calls;

    /** [gap]: the delay there that the rest of the day seems able to take. */
    private final double[] spareTime;

    private final double mostSpareTime;
    private final int trips;

    /** [kind]: the most that a trip could leave its depot with, beside what it has. */
    private final double[] space;

    Headroom(Problem problem, JudgedRoute route) {
        vehicle = route.vehicle();
        trips = route.trips();
        travel = problem.travelOf(vehicle);
        calls = route.activities().stream()
                .filter(activity -> activity.place().isPresent()
                        && activity.type() != Activity.Type.FETCH
                        && activity.type() != Activity.Type.FAILED)
                .toList();
        spareTime = new double[calls.size()];
        double spare = Math.min(vehicle.shift().to() - route.finish(), vehicle.maxDuration() - route.duration());
        for (int gap = calls.size() - 1; gap >= 0; gap--) {
            spareTime[gap] = spare;
            Activity call = calls.get(gap);
            double closes =
                    call.stop().map(stop -> stop.windowAt(call.start()).to()).orElse(Vehicle.NO_LIMIT);
            spare = Math.min(spare, closes - call.start()) + call.waiting();
        }
        mostSpareTime = Arrays.stream(spareTime).max().orElseThrow();
        space = IntStream.range(0, route.load().size())
                .mapToDouble(kind -> calls.stream()
                        .filter(call -> call.type() == Activity.Type.START || call.type() == Activity.Type.RELOAD)
                        .mapToDouble(
                                call -> vehicle.capacity(kind) - call.onBoard().get(kind))
                        .max()
                        .orElseThrow())
                .toArray();
    }

    int trips() {
        return trips;
    }

    double space(int kind) {
        return space[kind];
    }

    /** For the route as a whole, in constant time. Less is likelier. */
    double guess(Stop stop, boolean mayReload) {
        return time(placeOf(calls.size() / 2), stop.place())
                + WEIGHT_OF_A_MISS * Math.max(0, stop.service() - mostSpareTime)
                + (mayReload ? 0 : overload(stop));
    }

    /** For one gap, on the trip that is there or on a new one. Less is likelier. */
    double guess(Stop stop, int gap, boolean isNewTrip) {
        double there = time(placeOf(gap), stop.place());
        double detour = gap + 1 < calls.size()
                ? there + time(stop.place(), placeOf(gap + 1)) - (isNewTrip ? 0 : time(placeOf(gap), placeOf(gap + 1)))
                : there;
        double arrival = calls.get(gap).end() + there;
        Window window = stop.windows().size() == 1 ? stop.window() : stop.windowAt(arrival);
        double delay = detour + stop.service() + Math.max(0, window.from() - arrival);
        double miss = Math.max(0, arrival - window.to())
                + Math.max(0, delay - spareTime[gap])
                + Math.max(0, stop.ready() - calls.get(gap).end());
        return detour + WEIGHT_OF_A_MISS * miss + (isNewTrip ? 0 : overload(stop));
    }

    private double overload(Stop stop) {
        double share = 0;
        for (int kind = 0; kind < space.length; kind++) {
            share += stop.demand(kind) > Math.max(0, space[kind]) ? 2 - space[kind] / stop.demand(kind) : 0;
        }
        return WEIGHT_OF_AN_OVERLOAD * share;
    }

    private Place placeOf(int call) {
        return calls.get(call).place().orElseThrow();
    }

    private double time(Place from, Place to) {
        return travel.time(from, to) * vehicle.slowdown();
    }
}
