package evenroute.engine.partition;

import evenroute.engine.route.Draft;
import evenroute.engine.route.FrozenRoute;
import evenroute.engine.route.Tour;
import evenroute.engine.route.Workloads;
import evenroute.model.Goal;
import evenroute.model.Resource;
import java.util.Collection;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** The valid routes of good drafts that a thread has met: for each set of stops and kind of vehicle, the cheapest order. */
@SuppressWarnings("EnumOrdinal") // A map for each of many thousand routes would be too dear.
public final class RoutePool {
    /** In stops, over all routes. */
    private static final int CAPACITY = 200_000;

    private static final int RESOURCES = Resource.values().length;

    private final Set<Resource> resources = EnumSet.noneOf(Resource.class);
    /** The one that was met longest ago comes first. */
    private final Map<Long, Entry> entries = new LinkedHashMap<>(1024, 0.75f, true);

    private int stopsHeld;

    RoutePool(Goal goal) {
        resources.add(goal.balance().resource());
        resources.addAll(goal.tolerances().keySet());
    }

    void addToursOf(Draft draft) {
        for (int i = 0; i < draft.tourCount(); i++) {
            Tour tour = draft.tour(i);
            if (tour.size > 0 && !tour.isPenalised()) {
                add(tour);
            }
        }
    }

    private void add(Tour tour) {
        long key = tour.freeze().stopSet;
        Entry known = entries.get(key);
        if (known != null && known.cost <= tour.cost()) {
            return;
        }
        entries.put(key, new Entry(tour));
        stopsHeld += known == null ? tour.stops() : 0;
        while (stopsHeld > CAPACITY) {
            FrozenRoute oldest = entries.values().iterator().next().route;
            entries.remove(oldest.stopSet);
            stopsHeld -= oldest.stops.length;
        }
    }

    Collection<Entry> entries() {
        return entries.values();
    }

    /** A route with its figures. */
    public final class Entry {
        final FrozenRoute route;
        final double cost;
        private final double[] workloads = new double[RESOURCES];

        private Entry(Tour tour) {
            route = tour.freeze();
            cost = tour.cost();
            resources.forEach(resource -> workloads[resource.ordinal()] = Workloads.withCarried(tour, resource));
        }

        /** Known only for the resources that the goal names. */
        public double workload(Resource resource) {
            return workloads[resource.ordinal()];
        }
    }
}
