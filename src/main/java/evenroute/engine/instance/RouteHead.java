package evenroute.engine.instance;

import evenroute.evaluation.JudgedRoute;
import evenroute.evaluation.internal.judge.History;
import evenroute.evaluation.internal.judge.Judge;
import evenroute.evaluation.internal.timetable.Duty;
import evenroute.model.Problem;
import evenroute.model.Vehicle;
import evenroute.model.VehicleProgress;
import evenroute.model.internal.Commitments;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Where one kind of vehicle goes on from, on a day {@link UnderWay}: its {@link History} as numbers, or its depot. */
public final class RouteHead {
    /** Absent if it has not left. */
    public final @Nullable Duty duty;

    /** How many of its tour's calls are done. The rest of the day begins at that position. */
    public final int done;

    /** Reloads that it has made without serving any stop. A tour leaves them out, since it would count as a route. */
    public final int[] reloadsBefore;

    /** The node that it goes on from. */
    public final int stand;

    public final boolean standsAtAStop;

    /** Whether it is back, and must reload there to go on. */
    public final boolean isBack;

    /** When it goes on, or may leave. */
    public final double free;

    // Its figures up to then.
    public final double duration;
    public final double work;
    public final double waiting;
    public final double distance;
    public final double carried;

    /** [kind of load] */
    public final double[] peak;

    /** [kind of load] */
    public final double[] load;

    /** [kind of load]: the part of that which stays on board through a reload. */
    public final double[] shipments;

    /** [stop]: whether it can be served before any further call at a depot. */
    public final boolean[] hasAtHand;

    /** The route that does no more than what is done and locked, and is valid whatever it breaks. */
    public final @Nullable JudgedRoute bare;

    /** The calls that its driver holds, and has not made. */
    public final int[] sheet;

    private final int heading;

    /** The minutes that it has driven towards that node. */
    public final double headStart;

    RouteHead(Judge judge, Vehicle vehicle, Map<String, Integer> nodes) {
        ToIntFunction<String> nodeOf = id -> nodes.getOrDefault(id, -1);
        Problem problem = judge.problem();
        Commitments commitments = judge.commitments();
        Optional<History> history = judge.heads().historyOf(vehicle.id());
        Optional<JudgedRoute> past = history.map(its -> JudgedRoute.of(vehicle, its.settled, List.of()));
        boolean hasRoute = judge.pins().lockOf(vehicle.id()).isPresent();
        List<String> calls = commitments.doneBy(vehicle.id());

        duty = history.map(its -> its.duty).orElse(null);
        done = hasRoute ? calls.size() : 0;
        reloadsBefore = calls.stream().skip(done).mapToInt(nodeOf).toArray();
        stand = nodeOf.applyAsInt(history.map(its -> its.stand.id()).orElse(vehicle.start()));
        standsAtAStop = history.filter(its -> its.standsAtAStop).isPresent();
        isBack = history.filter(its -> its.back.isPresent()).isPresent();
        free = history.map(its -> its.free).orElse(judge.heads().earliestDeparture(vehicle));
        heading = history.flatMap(its -> its.heading)
                .map(to -> nodeOf.applyAsInt(to.place()))
                .orElse(-1);
        headStart = history.flatMap(its -> its.heading)
                .map(VehicleProgress.Heading::minutes)
                .orElse(0.0);
        bare = judge.heads().bareRouteOf(vehicle.id()).orElse(null);
        sheet = judge.held().stream()
                .flatMap(held -> held.sheetOf(vehicle.id()).stream())
                .mapToInt(nodeOf)
                .toArray();

        duration = history.map(its -> its.free - its.departure()).orElse(0.0);
        work = past.map(JudgedRoute::work).orElse(0.0)
                + history.map(History::drivingSince).orElse(0.0);
        waiting = past.map(JudgedRoute::waiting).orElse(0.0)
                + history.map(History::heldUp).orElse(0.0);
        distance = past.map(JudgedRoute::distance).orElse(0.0);
        carried = past.map(route -> route.carried(0)).orElse(0.0);
        peak = byLoad(problem, kind -> past.map(route -> route.peakLoad(kind)).orElse(0.0));
        load = byLoad(
                problem,
                kind -> history.map(its -> its.last().onBoard().get(kind)).orElse(0.0));
        shipments = byLoad(
                problem, kind -> history.map(its -> its.shipments.get(kind)).orElse(0.0));
        hasAtHand = new boolean[problem.stops().size()];
        for (int stop = 0; history.isPresent() && stop < hasAtHand.length; stop++) {
            hasAtHand[stop] = history.get().hasAtHand(problem.stops().get(stop), commitments.goods());
        }
    }

    private static double[] byLoad(Problem problem, IntToDoubleFunction amount) {
        return IntStream.range(0, problem.units().loads().size())
                .mapToDouble(amount)
                .toArray();
    }

    public boolean hasLeft() {
        return duty != null;
    }

    /** What is left of a drive from where it stands. */
    public double driveTo(int node, double whole) {
        return node == heading ? Math.max(0, whole - headStart) : whole;
    }
}
