package evenroute.engine.route;

import evenroute.engine.instance.Instance;

/** Times where nothing ever closes, so that no time of day is kept. */
final class OpenTimes extends PlainTimes {
    OpenTimes(Tour tour, Instance instance) {
        super(tour, instance);
    }

    @Override
    public void rewritten() {
        durationIsStale = true;
    }

    @Override
    public void changed(int tailFrom, int tailTo, int first, int last) {
        durationIsStale = true;
    }

    @Override
    public void copyFrom(TourTimes other) {
        durationIsStale = true;
    }

    @Override
    double withWaiting(int stop, int after, double before, double toNext, double rest) {
        return before + rest;
    }

    @Override
    public boolean mayJoin(int cut, Tour other, int next, double grace) {
        return true;
    }

    @Override
    public boolean mayTake(int[] order, int first, int last) {
        return true;
    }

    @Override
    public boolean reachesLastCall() {
        return Double.isFinite(tour.leg[tour.size - 1]);
    }
}
