package evenroute.engine.search;

import evenroute.engine.archive.Archive;
import evenroute.engine.archive.ArchivedPlan;
import evenroute.engine.archive.PlanTranslator;
import evenroute.engine.instance.Instance;
import evenroute.engine.route.Draft;
import evenroute.engine.route.Tour;
import evenroute.engine.route.Workloads;
import evenroute.evaluation.JudgedPlan;
import evenroute.evaluation.JudgedRoute;
import evenroute.evaluation.internal.Score;
import evenroute.evaluation.internal.judge.Judge;
import evenroute.model.Goal;
import evenroute.model.Resource;
import evenroute.model.Stop;
import evenroute.model.Vehicle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** Has the judge recount a draft, and fails on the first figure that the engine has kept up wrongly. Very slow. */
final class SelfCheck {
    private static final double NOISE = 1e-6;

    private final Instance instance;
    private final Goal goal;
    private final Judge judge;
    private final PlanTranslator translator;
    private final Archive archive;
    private int checks;
    private int probedStop;

    SelfCheck(Instance instance, Goal goal) {
        this.instance = instance;
        this.goal = goal;
        this.judge = new Judge(instance.problem);
        this.translator = new PlanTranslator(instance, instance.problem);
        this.archive = new Archive(instance, goal);
    }

    void check(Draft draft) {
        JudgedPlan plan = judge.judge(translator.planOf(draft.routes()));
        expect("whether the plan is valid", draft.isValid(), plan.violations().isEmpty());
        if (!draft.isValid()) {
            checkFines(draft);
            return;
        }
        Score score = Score.of(plan, goal);
        ArchivedPlan snapshot = archive.snapshotOf(draft);
        expect("vehicles", draft.vehicles(), plan.vehicles());
        expectClose("distance", snapshot.distance(), score.total());
        expectClose("balance", snapshot.balance(), score.balance());
        expectClose("excess", snapshot.deviation().excess(), score.excess());
        expect("stops moved", snapshot.deviation().moved(), score.moved());
        expect(
                "shortfall",
                Arrays.stream(draft.shortfall()).sum(),
                score.unserved().size() + score.idle());
        Map<String, String> served = plan.plan().vehicleByStop();
        for (int stop = 0; stop < instance.stops; stop++) {
            Tour tour = draft.tourOf(stop);
            expect(
                    "whether a stop is served",
                    tour != null,
                    served.containsKey(stopAt(stop).id()));
            expect("the stop at a position", tour == null ? stop : tour.nodes[draft.positionOf(stop)], stop);
        }
        if (draft.tourCount() > 0) {
            checkTour(draft.tour(checks++ % draft.tourCount()));
        }
    }

    /** The judge does not turn the clock back, so lateness is held against tours that are built afresh. */
    private void checkFines(Draft draft) {
        Draft afresh = new Draft(instance, goal.useAll());
        afresh.load(draft.routes());
        expectClose("lateness", draft.timeWarp(), afresh.timeWarp());
        expectClose("overload", draft.overload(), afresh.overload());
    }

    /** The tours take turns, since this is the dearest part. */
    private void checkTour(Tour tour) {
        List<Stop> stops =
                Arrays.stream(tour.freeze().stops).mapToObj(this::stopAt).toList();
        Vehicle vehicle = tour.kind.vehicles.get(0);
        JudgedRoute route = judge.drive(vehicle, stops);
        for (Resource resource : Resource.values()) {
            expectClose("a route's " + resource, Workloads.of(tour, resource), route.workload(resource));
        }
        // What the tour predicts for one more stop tests its cached times at every position.
        probedStop = Math.floorMod(tour.signature() + checks, instance.stops);
        for (int after = 0; after <= tour.size && !stops.contains(stopAt(probedStop)); after++) {
            List<Stop> longer = new ArrayList<>(stops);
            longer.add(after, stopAt(probedStop));
            checkInsertion(tour, after, judge.drive(vehicle, longer));
        }
    }

    private void checkInsertion(Tour tour, int after, JudgedRoute longer) {
        boolean fits =
                tour.hasSpaceFor(probedStop) && tour.fits(probedStop, after, tour.addedDistance(probedStop, after));
        expect("whether a stop fits", fits, longer.isValid());
        for (Resource resource : fits ? Resource.values() : new Resource[0]) {
            double predicted = Workloads.with(instance, tour, probedStop, after, resource);
            expectClose(resource + " with one more stop", predicted, longer.workload(resource));
        }
    }

    private Stop stopAt(int index) {
        return instance.problem.stops().get(index);
    }

    private static void expectClose(String figure, double kept, double judged) {
        if (!(Math.abs(kept - judged) <= NOISE)) {
            expect(figure, kept, judged);
        }
    }

    private static void expect(String figure, Object kept, Object judged) {
        if (!kept.equals(judged)) {
            throw new IllegalStateException(
                    "For " + figure + " the engine has " + kept + ", and the judge " + judged + ".");
        }
    }
}
