package evenroute.engine.move;

import evenroute.engine.instance.IntList;
import evenroute.engine.instance.RichTerms;
import evenroute.engine.instance.VehicleKind;
import evenroute.engine.objective.WorkloadBand;
import evenroute.engine.route.Draft;
import evenroute.engine.route.Tour;
import evenroute.engine.route.TourFactory;
import evenroute.engine.route.Workloads;

/**
 * Places a request on rich tours. Bounds give each tour's few places that may work, and only the most promising of
 * those get a timetable.
 */
final class RichInsertion extends InsertionEvaluator {
    private final CandidatePlaces places;
    private final IntList calls = new IntList();

    private Tour trial;

    /** The tour being looked at, with the request at its cheapest place so far. */
    private Tour cheapest;

    /** The best tour, with the request. */
    private Tour chosen;

    RichInsertion(TourFactory factory, RichTerms terms, long seed) {
        super(factory.instance, seed);
        VehicleKind anyKind = instance.kinds.get(0);
        trial = factory.newTour(anyKind);
        cheapest = factory.newTour(anyKind);
        chosen = factory.newTour(anyKind);
        places = new CandidatePlaces(instance, terms, trial);
    }

    @Override
    public void begin(int request, double mostAdded, double leeway) {
        super.begin(request, mostAdded, leeway);
        places.begin(request);
    }

    @Override
    public void tryBeside(Tour tour, int position) {
        tryEverywhereOn(tour);
    }

    @Override
    public void tryEverywhereOn(Tour tour) {
        if (!isFirstLookAt(tour)) {
            return;
        }
        double least = mostAdded;
        places.findOn(tour, least);
        for (Placement place = places.takeBelow(least); place != null; place = places.takeBelow(least)) {
            if (!isOverlooked(tour.nodes[place.after] + place.lastAfter, tour.nodes[place.after + 1] + place.depot)) {
                place.writeCalls(tour, instance.requests.stopsOf[request], calls);
                trial.rewrite(tour.kind, calls.values(), 0, calls.size());
                if (trial.isValid() && trial.cost() - tour.cost() < least) {
                    least = trial.cost() - tour.cost();
                    Tour spare = cheapest;
                    cheapest = trial;
                    trial = spare;
                }
            }
        }
        if (least < mostAdded && offer(tour, least, least + surcharge(tour))) {
            Tour spare = chosen;
            chosen = cheapest;
            cheapest = spare;
        }
    }

    private double surcharge(Tour tour) {
        double price = 0;
        for (int stop : instance.requests.stopsOf[request]) {
            price += instance.isMovedBy(stop, tour.kind) ? objective.priceOfAMove : 0;
        }
        for (WorkloadBand band : objective.bands) {
            price += steer(band, tour, Workloads.of(cheapest, band.resource));
        }
        return price;
    }

    @Override
    protected void insertInto(Tour tour, Draft draft) {
        draft.insert(request, tour, chosen);
    }
}
