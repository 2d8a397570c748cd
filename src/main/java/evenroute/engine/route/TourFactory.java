package evenroute.engine.route;

import evenroute.engine.instance.Instance;
import evenroute.engine.instance.RichTerms;
import evenroute.engine.instance.VehicleKind;
import evenroute.evaluation.internal.timetable.Itinerary;
import evenroute.evaluation.internal.timetable.TimetableSearch;
import evenroute.model.Goal;
import evenroute.model.Objective;
import evenroute.model.Resource;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes one thread's tours, with the parts that the problem calls for, and holds the working space that they share. */
public final class TourFactory {
    public final Instance instance;

    final Itinerary itinerary = new Itinerary();

    /** [stop]: where it was on the last tour that looked. */
    final int[] lastPosition;

    /** Whether the goal asks for every tour's duration, so that it is best found along with its timetable. */
    final boolean goalNeedsDurations;

    /** [kind of vehicle] */
    private final @Nullable TimetableSearch[] searches;

    public TourFactory(Instance instance) {
        Goal goal = instance.goal;
        this.instance = instance;
        lastPosition = new int[instance.rich == null ? 0 : instance.stops];
        searches = new TimetableSearch[instance.kinds.size()];
        goalNeedsDurations = Stream.concat(
                        goal.tolerances().keySet().stream(),
                        Stream.of(goal.balance().resource()).filter(resource -> goal.has(Objective.BALANCE)))
                .anyMatch(resource -> resource == Resource.DURATION
                        || resource == Resource.SHIFT_SHARE
                        || resource == Resource.WAITING);
    }

    /** An empty one. */
    public Tour newTour(VehicleKind kind) {
        return new Tour(this, kind);
    }

    public Tour tourOf(FrozenRoute route) {
        Tour tour = newTour(route.kind);
        tour.rewrite(route);
        return tour;
    }

    TourTimes timesFor(Tour tour) {
        RichTerms rich = instance.rich;
        if (instance.underWay != null) {
            return new UnderWayTimes(tour, this);
        }
        if (rich != null) {
            return new RichTimes(tour, this, rich);
        }
        return instance.hasWindows ? new WindowTimes(tour, instance) : new OpenTimes(tour, instance);
    }

    TourLoads loadsFor(Tour tour) {
        RichTerms rich = instance.rich;
        if (instance.underWay != null) {
            return new UnderWayLoads(tour, this);
        }
        return rich != null ? new RichLoads(tour, this, rich) : new DeliveryLoads(tour, instance);
    }

    TimetableSearch searchFor(VehicleKind kind) {
        TimetableSearch search = searches[kind.index];
        if (search == null) {
            search = new TimetableSearch(kind.breaks);
            searches[kind.index] = search;
        }
        return search;
    }
}
