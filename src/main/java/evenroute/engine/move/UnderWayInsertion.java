package evenroute.engine.move;

import evenroute.engine.instance.IntList;
import evenroute.engine.instance.RouteHead;
import evenroute.engine.instance.UnderWay;
import evenroute.engine.move.Placement.Reloading;
import evenroute.engine.objective.WorkloadBand;
import evenroute.engine.route.Draft;
import evenroute.engine.route.OpenGaps;
import evenroute.engine.route.Tour;
import evenroute.engine.route.TourFactory;
import evenroute.engine.route.UnderWayTimes;
import evenroute.engine.route.Workloads;
import evenroute.evaluation.internal.Precision;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;

/**
 * Places a request on the tours of a day under way. A place that is not where its driver's sheet has the request pays
 * for the change, as if that were cost.
 */
final class UnderWayInsertion extends InsertionEvaluator {
    private final UnderWay day;
    private final List<Placement> places = new ArrayList<>();
    private final IntList calls = new IntList();

    /** What goes into one gap. */
    private final IntList added = new IntList();

    private Tour trial;

    /** The tour being looked at, with the request at its cheapest place so far. */
    private Tour cheapest;

    /** The best tour, with the request. */
    private Tour chosen;

    private int[] stops = {};

    UnderWayInsertion(TourFactory factory, long seed) {
        super(factory.instance, seed);
        day = Objects.requireNonNull(instance.underWay);
        trial = factory.newTour(instance.kinds.get(0));
        cheapest = factory.newTour(trial.kind);
        chosen = factory.newTour(trial.kind);
    }

    @Override
    public void tryBeside(Tour tour, int position) {
        tryEverywhereOn(tour);
    }

    @Override
    public void tryEverywhereOn(Tour tour) {
        stops = instance.requests.stopsOf[request];
        if (!isFirstLookAt(tour) || tour.unlocked() < 0 || !tour.kind.suitsAll(stops, 0, stops.length)) {
            return;
        }
        findPlaces(tour);
        double least = mostAdded;
        for (int i = 0; i < places.size() && places.get(i).bound < least; i++) {
            Placement place = places.get(i);
            if (isOverlooked(tour.nodes[place.after] + place.lastAfter, tour.nodes[place.after + 1] + place.depot)) {
                continue;
            }
            place.writeCalls(tour, stops, calls);
            trial.rewrite(tour.kind, calls.values(), 0, calls.size());
            double forChanges = priceOfChanges(tour);
            if (((UnderWayTimes) trial.times).leastCost() - Precision.EPSILON - tour.cost() + forChanges < least
                    && trial.isValid()
                    && trial.cost() - tour.cost() + forChanges < least) {
                least = trial.cost() - tour.cost() + forChanges;
                Tour spare = cheapest;
                cheapest = trial;
                trial = spare;
            }
        }
        if (least < mostAdded && offer(tour, least, least + surcharge(tour))) {
            Tour spare = chosen;
            chosen = cheapest;
            cheapest = spare;
        }
    }

    /** Of those that the trial makes beyond the fewest with which the request could be served. */
    private double priceOfChanges(Tour tour) {
        if (!day.countsChanges || objective.priceOfAMove == 0) {
            return 0;
        }
        int mostSaved = 0;
        for (int stop : stops) {
            mostSaved += day.isHeld[stop] ? 1 : -1;
        }
        return objective.priceOfAMove * Math.max(0, mostSaved - trial.changesSaved() + tour.changesSaved());
    }

    private double surcharge(Tour tour) {
        double price = 0;
        for (int stop : stops) {
            price += instance.isMovedBy(stop, tour.kind) ? objective.priceOfAMove : 0;
        }
        for (WorkloadBand band : objective.bands) {
            price += steer(band, tour, Workloads.of(cheapest, band.resource));
        }
        return price;
    }

    /** Lowest bound first. */
    private void findPlaces(Tour tour) {
        RouteHead head = Objects.requireNonNull(tour.kind.head);
        boolean mayReload = tour.loads.reloads() < tour.kind.maxReloads;
        boolean isOnItsTrip = head.hasLeft();
        places.clear();
        for (int after = head.done; after <= tour.size; after++) {
            isOnItsTrip &= after == head.done || instance.isStop(tour.nodes[after]);
            if (after < tour.kind.locked.length
                    || instance.requests.areOneVisit(tour.nodes[after], tour.nodes[after + 1])) {
                continue;
            }
            boolean hasGoods = !isOnItsTrip || (head.hasAtHand[stops[0]] && !head.isBack);
            if (hasGoods) {
                tryOnItsTrip(tour, after);
            }
            for (int i = 0; mayReload && i < tour.kind.reloadDepots.length; i++) {
                int depot = tour.kind.reloadDepots[i];
                if (instance.isStop(tour.nodes[after]) || (after == head.done && head.hasLeft())) {
                    add(tour, after, after, Reloading.BEFORE, depot);
                }
                if (hasGoods && instance.isStop(tour.nodes[after + 1])) {
                    add(tour, after, after, Reloading.AFTER, depot);
                }
                if (hasGoods && instance.requests.mayNeedReloadWithin(request)) {
                    add(tour, after, after, Reloading.BETWEEN, depot);
                }
            }
        }
        places.sort(Comparator.comparingDouble(place -> place.bound));
    }

    private void tryOnItsTrip(Tour tour, int after) {
        add(tour, after, after, Reloading.NONE, 0);
        for (int lastAfter = after + 1; instance.requests.isShipment[request] && lastAfter <= tour.size; lastAfter++) {
            add(tour, after, lastAfter, Reloading.NONE, 0);
        }
    }

    private void add(Tour tour, int after, int lastAfter, Reloading reloading, int depot) {
        OpenGaps gaps = ((UnderWayTimes) tour.times).gaps();
        added.clear();
        addIf(reloading == Reloading.BEFORE, depot);
        added.add(stops, 0, stops.length - 1);
        addIf(reloading == Reloading.BETWEEN, depot);
        addIf(lastAfter == after, stops[stops.length - 1]);
        addIf(reloading == Reloading.AFTER, depot);
        double cost = gaps.leastCostWith(after, added.values(), added.size());
        if (lastAfter > after) {
            added.clear();
            added.add(stops[1]);
            cost = Math.max(cost, gaps.leastCostWith(lastAfter, added.values(), 1));
        }
        if (cost - tour.cost() < mostAdded) {
            Placement place = new Placement();
            place.after = after;
            place.lastAfter = lastAfter;
            place.reloading = reloading;
            place.depot = depot;
            place.bound = cost - tour.cost() - Precision.EPSILON;
            places.add(place);
        }
    }

    private void addIf(boolean isWanted, int node) {
        if (isWanted) {
            added.add(node);
        }
    }

    @Override
    protected void insertInto(Tour tour, Draft draft) {
        draft.insert(request, tour, chosen);
    }
}
