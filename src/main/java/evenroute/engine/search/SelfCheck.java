package evenroute.engine.search;

import evenroute.engine.archive.Archive;
import evenroute.engine.archive.ArchivedPlan;
import evenroute.engine.archive.PlanTranslator;
import evenroute.engine.instance.Instance;
import evenroute.engine.instance.VehicleKind;
import evenroute.engine.move.InsertionEvaluator;
import evenroute.engine.route.Draft;
import evenroute.engine.route.LoneRoutes;
import evenroute.engine.route.Tour;
import evenroute.engine.route.TourFactory;
import evenroute.engine.route.Workloads;
import evenroute.evaluation.JudgedPlan;
import evenroute.evaluation.JudgedRoute;
import evenroute.evaluation.internal.Score;
import evenroute.evaluation.internal.judge.Call;
import evenroute.evaluation.internal.judge.Judge;
import evenroute.model.Problem;
import evenroute.model.Resource;
import evenroute.model.Stop;
import evenroute.model.TravelTable;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Has the judge recount a draft, and fails on the first figure that the engine has kept up wrongly. Very slow. */
final class SelfCheck {
    /** For its evaluator. That of the search counts up from a seed that is not negative. */
    static final long SEED = Long.MIN_VALUE;

    private static final double NOISE = 1e-6;

    private final Instance instance;
    private final Judge judge;
    private final PlanTranslator translator;
    private final Archive archive;
    private final InsertionEvaluator evaluator;
    private final Draft afresh;

    /** The engine counts them as left out by every plan. */
    private final int cancelled;

    private int checks;

    /** The evaluator is one like that of the search. */
    SelfCheck(TourFactory factory, LoneRoutes lone, InsertionEvaluator evaluator) {
        this.instance = factory.instance;
        this.judge = new Judge(instance.problem);
        this.translator = new PlanTranslator(instance, instance.problem);
        this.archive = new Archive(instance, instance.goal);
        this.evaluator = evaluator;
        this.cancelled = (int) instance.problem.stops().stream()
                .map(Stop::id)
                .filter(judge.commitments().goods()::isCancelled)
                .count();
        this.afresh = new Draft(factory, lone);
    }

    void check(Draft draft) {
        JudgedPlan plan = judge.judge(translator.planOf(draft.routes()));
        expect("whether the plan is valid " + plan.violations(), draft.isValid(), plan.isValid());
        if (!draft.isValid()) {
            checkPenalties(draft);
            return;
        }
        Score score = Score.of(plan, instance.goal);
        ArchivedPlan archived = archive.archivedFrom(draft);
        expect("vehicles", draft.vehicles(), plan.vehicles());
        expectClose("cost", archived.cost(), score.total());
        expectClose("balance", archived.balance(), score.balance());
        expectClose("excess", archived.deviation().excess(), score.excess());
        expect("changes", draft.changes(), plan.changes());
        expect("stops moved", archived.deviation().moved(), score.moved());
        expect(
                "shortfall",
                Arrays.stream(draft.shortfall()).sum(),
                score.unserved().size() + score.idle() + cancelled);
        Map<String, String> served = plan.plan().vehicleByStop();
        for (int stop = 0; stop < instance.stops; stop++) {
            Tour tour = draft.tourOf(stop);
            expect("whether a stop is served", tour != null, served.containsKey(instance.idOf(stop)));
            expect("the stop at a position", tour == null ? stop : tour.nodes[draft.positionOf(stop)], stop);
        }
        if (draft.tourCount() > 0) {
            // The tours take turns, since this is the dearest part.
            checkTour(draft.tour(checks++ % draft.tourCount()));
        }
    }

    /** The judge does not turn the clock back, so time warp is held against tours that are built afresh. */
    private void checkPenalties(Draft draft) {
        afresh.load(draft.routes());
        expectClose("time warp", draft.timeWarp(), afresh.timeWarp());
        expectClose("overload", draft.overload(), afresh.overload());
    }

    private void checkTour(Tour tour) {
        JudgedRoute route = drive(tour.kind, tour.freeze().calls);
        for (Resource resource : tour.size > 0 || tour.kind.head == null ? Resource.values() : new Resource[0]) {
            expectClose("a route's " + resource, Workloads.of(tour, resource), route.workload(resource));
        }
        int request = instance.requests.stopsOf[Math.floorMod(tour.signature() + checks, instance.stops)][0];
        if (IntStream.of(tour.freeze().stops).noneMatch(stop -> stop == request)) {
            checkInsertion(tour, request, tour.size == 0 ? 0 : route.total(instance.goal.minimised()));
        }
    }

    /** What the search's own evaluator makes of one more request tests the tour's cached figures at every position. */
    private void checkInsertion(Tour tour, int request, double costBefore) {
        int[] stops = instance.requests.stopsOf[request];
        double[] added = new double[tour.size + 1];
        for (int after = 0; after <= tour.size; after++) {
            added[after] = Double.POSITIVE_INFINITY;
            int lastPlace = instance.requests.isShipment[request] ? tour.size : after;
            for (int lastAfter = after; lastAfter <= lastPlace; lastAfter++) {
                JudgedRoute longer = drive(tour.kind, inserted(tour, stops, after, lastAfter));
                if (longer.isValid()) {
                    added[after] = Math.min(added[after], longer.total(instance.goal.minimised()) - costBefore);
                    checkWorkloads(tour, request, after, longer);
                }
            }
        }
        evaluator.begin(request, Double.POSITIVE_INFINITY, 0);
        evaluator.tryEverywhereOn(tour);
        expectCheapest(Arrays.stream(added).min().orElseThrow());
        for (int position = 1; instance.rich == null && position <= tour.size; position++) {
            evaluator.begin(request, Double.POSITIVE_INFINITY, 0);
            evaluator.tryBeside(tour, position);
            expectCheapest(Math.min(added[position - 1], added[position]));
        }
    }

    /** On a rich tour a new reload may do better still, and its bounds count on the triangle inequality. */
    private void expectCheapest(double judged) {
        double found = evaluator.leastAdded();
        boolean mayBeLess = instance.hasReloads();
        boolean mayBeMore = instance.rich != null && instance.problem.travel() instanceof TravelTable;
        if (found != judged && !(found < judged ? mayBeLess : mayBeMore)) {
            expectClose("what the cheapest insertion adds", found, judged);
        }
    }

    private void checkWorkloads(Tour tour, int stop, int after, JudgedRoute longer) {
        for (Resource resource : instance.rich == null ? Resource.values() : new Resource[0]) {
            expectClose(
                    resource + " with one more stop",
                    Workloads.with(tour, stop, after, resource),
                    longer.workload(resource));
        }
    }

    private static int[] inserted(Tour tour, int[] stops, int after, int lastAfter) {
        return Stream.of(
                        Arrays.stream(tour.nodes, 1, after + 1),
                        Arrays.stream(stops, 0, stops.length - 1),
                        Arrays.stream(tour.nodes, after + 1, lastAfter + 1),
                        IntStream.of(stops[stops.length - 1]),
                        Arrays.stream(tour.nodes, lastAfter + 1, tour.size + 1))
                .flatMapToInt(part -> part)
                .toArray();
    }

    private JudgedRoute drive(VehicleKind kind, int[] calls) {
        Problem problem = instance.problem;
        return judge.driveTo(
                kind.vehicles.get(0),
                kind.wholeRoute(calls)
                        .mapToObj(node -> instance.isStop(node)
                                ? Call.at(problem.stops().get(node))
                                : Call.reloadAt(problem.depots().get(node - instance.stops)))
                        .toList());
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
