package evenroute.engine.search;

import evenroute.engine.archive.ArchivedPlan;
import evenroute.engine.instance.Instance;
import evenroute.engine.instance.IntList;
import evenroute.engine.objective.EpisodeObjective;
import evenroute.engine.route.Draft;
import evenroute.engine.route.FrozenRoute;
import evenroute.model.Goal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Looks for a plan that leaves no stop out: with the whole fleet until there is one, then with one vehicle fewer than
 * any so far. It goes on while the stops left out are those least often left out before, so the hard ones get in.
 */
final class FleetMinimisation implements Search {
    private static final double WEIGHT = 0.5;
    private static final double MAIN_WEIGHT = 2;
    /** Iterations for each stop, after which the weight has halved. */
    private static final double PATIENCE = 300;

    private final SearchContext context;
    private final Instance instance;
    private final Draft draft;
    /** [stop]: the iterations in which it was left out. */
    private final long[] absences;

    private final int worthTrying;

    private EpisodeObjective objective = EpisodeObjective.shortestWith(0, -1);
    private int mostVehicles;
    private long iterations;
    private int fewestLeftOut;

    FleetMinimisation(SearchContext context) {
        this.context = context;
        this.instance = context.instance;
        this.draft = context.newDraft();
        this.absences = new long[instance.stops];
        this.worthTrying = (int) IntStream.range(0, instance.stops)
                .filter(stop -> context.lone.isWorthTrying(stop) && !instance.requests.isOptional[stop])
                .count();
    }

    /** Also settles the fleet size to try next. The longer that one resists, the less time it gets. */
    @Override
    public double weight(double progress) {
        Goal goal = context.goal;
        ArchivedPlan fewest = context.archive.shortestWithFewestVehicles();
        boolean mayServeMore =
                fewest.routes().stream().mapToInt(this::requiredStops).sum() < worthTrying;
        boolean maySaveOne = context.hasTradeOffs()
                && !goal.useAll()
                && !goal.hasAnchor()
                && fewest.vehicles() > context.fewestPossible;
        if (!mayServeMore && !maySaveOne) {
            return 0;
        }
        // Some stops may never fit, so the second half of a run turns to saving a vehicle all the same.
        boolean saves = maySaveOne && (!mayServeMore || progress > 0.5);
        mostVehicles = saves ? fewest.vehicles() - 1 : context.archive.largestFleet();
        boolean isUnderWay = mostVehicles == objective.mostVehicles;
        double resistance = isUnderWay ? iterations / (PATIENCE * instance.stops) : 0;
        // A fleet that leaves many stops out even at its best is unlikely ever to do.
        resistance *= saves && isUnderWay ? fewestLeftOut * fewestLeftOut : 1;
        boolean isMainWork = saves ? !context.caresForBalance() : context.fewestPossible <= instance.vehicles;
        return (isMainWork ? MAIN_WEIGHT : WEIGHT) / (1 + resistance);
    }

    @Override
    public void step(double progress) {
        if (mostVehicles != objective.mostVehicles) {
            begin();
        }
        iterations++;
        context.move(draft, objective, Double.POSITIVE_INFINITY);
        context.offerIfPromising(draft);
        if (draft.shortfallChange() < 0
                || absencesOf(draft.unserved().requests) < absencesOf(draft.keptUnserved().requests)) {
            draft.keep();
        } else {
            draft.undo();
        }
        fewestLeftOut = Math.min(fewestLeftOut, draft.unserved().missed());
        for (int i = 0; i < draft.unserved().requests.size(); i++) {
            absences[draft.unserved().requests.get(i)]++;
        }
    }

    private void begin() {
        List<FrozenRoute> routes =
                new ArrayList<>(context.archive.shortestWithFewestVehicles().routes());
        if (routes.size() > mostVehicles) {
            routes.stream()
                    .filter(route -> route.kind.locked.length == 0)
                    .min(Comparator.comparingInt(route -> route.stops.length))
                    .ifPresent(routes::remove);
        }
        draft.load(routes);
        objective = EpisodeObjective.shortestWith(context.shortestObjective().leastVehicles, mostVehicles);
        iterations = 0;
        fewestLeftOut = draft.unserved().missed();
    }

    private long absencesOf(IntList stops) {
        long sum = 0;
        for (int i = 0; i < stops.size(); i++) {
            sum += (instance.requests.haveFees && instance.requests.mayBeLeftOut(stops.get(i)))
                    ? 0
                    : absences[stops.get(i)];
        }
        return sum;
    }

    private int requiredStops(FrozenRoute route) {
        return instance.requests.haveFees
                ? (int) Arrays.stream(route.stops)
                        .filter(stop -> !instance.requests.isOptional[stop])
                        .count()
                : route.stops.length;
    }
}
