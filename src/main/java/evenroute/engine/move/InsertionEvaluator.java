package evenroute.engine.move;

import evenroute.engine.instance.Instance;
import evenroute.engine.instance.RichTerms;
import evenroute.engine.instance.VehicleKind;
import evenroute.engine.objective.EpisodeObjective;
import evenroute.engine.objective.WorkloadBand;
import evenroute.engine.route.Draft;
import evenroute.engine.route.Penalties;
import evenroute.engine.route.Tour;
import evenroute.engine.route.TourFactory;
import evenroute.engine.route.Workloads;
import evenroute.evaluation.internal.Precision;
import org.jspecify.annotations.Nullable;

/** Tests and prices the places offered for one request, and remembers the cheapest. */
public abstract class InsertionEvaluator {
    /** Stands in for infinity, which would not give 0 when multiplied by 0. */
    private static final double AMPLE = 1e30;

    final Instance instance;
    EpisodeObjective objective = EpisodeObjective.shortestWith(0, 0);
    Penalties penalties = Penalties.FIRM_RULES;
    double pull;
    private double skipRate;
    private double leeway;

    /** Counts the requests placed so far. */
    private long attempt;

    int request;

    /** The tour with the best place so far. */
    @Nullable
    Tour best;

    /** A place that adds more cost and penalties than this is not worth pricing. */
    double mostAdded;

    private double bestPrice;
    private double bestAdded;

    /** The seed tells its marks on tours from another evaluator's. */
    protected InsertionEvaluator(Instance instance, long seed) {
        this.instance = instance;
        this.attempt = seed;
    }

    /** The one that suits the problem's tours. */
    public static InsertionEvaluator of(TourFactory factory, long seed) {
        RichTerms rich = factory.instance.rich;
        if (factory.instance.underWay != null && !factory.instance.kinds.isEmpty()) {
            return new UnderWayInsertion(factory, seed);
        }
        return (rich == null || factory.instance.kinds.isEmpty())
                ? new PlainInsertion(factory.instance, seed)
                : new RichInsertion(factory, rich, seed);
    }

    /** Holds for the requests that follow. For the pull, see {@link WorkloadBand#steer}. */
    void prepare(EpisodeObjective objective, Penalties penalties, double skipRate, double pull) {
        this.objective = objective;
        this.penalties = penalties;
        this.skipRate = skipRate;
        this.pull = pull;
    }

    /** The leeway is how much more cost than the cheapest a place may add, and still win by being fairer. */
    public void begin(int request, double mostAdded, double leeway) {
        this.request = request;
        this.mostAdded = Precision.min(mostAdded, AMPLE);
        this.leeway = leeway;
        attempt++;
        best = null;
        bestPrice = Double.POSITIVE_INFINITY;
    }

    /** Tries at least the places on either side of a position. */
    public abstract void tryBeside(Tour tour, int position);

    /** Tries a tour only once for each request, however often it is offered. */
    public abstract void tryEverywhereOn(Tour tour);

    /** Serves the request on the best tour, or on the draft's own empty tour of that kind. */
    protected abstract void insertInto(Tour tour, Draft draft);

    /** False if no place was found. */
    public final boolean insertAtBest(Draft draft) {
        Tour tour = best;
        if (tour != null) {
            insertInto(tour.size == 0 ? draft.open(tour.kind) : tour, draft);
        }
        return tour != null;
    }

    /** What the best place adds to the cost; infinite if there is none. */
    public final double leastAdded() {
        return best == null ? Double.POSITIVE_INFINITY : bestAdded;
    }

    final boolean isFirstLookAt(Tour tour) {
        boolean isFirst = tour.lastTried != attempt;
        tour.lastTried = attempt;
        return isFirst;
    }

    /** A place may be met from both its ends, so the draw is made from the place and not afresh. */
    final boolean isOverlooked(int previous, int next) {
        long hash = ((attempt << 32) + ((long) previous << 16) + next) * 0x9E3779B97F4A7C15L;
        hash = (hash ^ (hash >>> 32)) * 0xD6E8FEB86659FD93L;
        return (hash >>> 11) * 0x1p-53 < skipRate;
    }

    /** What a band asks for taking the tour's workload to a new figure. */
    final double steer(WorkloadBand band, Tour tour, double workload) {
        VehicleKind kind = tour.kind;
        double before = Workloads.of(tour, band.resource);
        if (instance.kindsWithCarried.length > 0 && kind.carries(band.resource)) {
            double carried = kind.carried(band.resource, tour.turn);
            return band.steer(before + carried, workload + carried, pull);
        }
        return kind.isOwn ? band.steer(before, workload, tour.size == 0 ? 0 : pull) : 0;
    }

    /**
     * True if the place is the best so far.
     *
     * @param price what it adds, with what the objective asks beside
     */
    final boolean offer(Tour tour, double added, double price) {
        // Within one tour only cost counts: a worse place would make the plan look fairer by a detour.
        boolean isBest = added < mostAdded && (tour == best ? added < bestAdded : price < bestPrice);
        if (isBest) {
            best = tour;
            bestPrice = price;
            bestAdded = added;
            mostAdded = Precision.max(price, added) + leeway;
        }
        return isBest;
    }
}
