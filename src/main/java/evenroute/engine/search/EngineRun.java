package evenroute.engine.search;

import evenroute.engine.archive.Archive;
import evenroute.engine.archive.ArchivedPlan;
import evenroute.engine.archive.PlanTranslator;
import evenroute.engine.instance.Instance;
import evenroute.engine.instance.SpatialOrder;
import evenroute.engine.move.DetourRemoval;
import evenroute.engine.route.Draft;
import evenroute.engine.route.LoneRoutes;
import evenroute.engine.route.Tour;
import evenroute.evaluation.JudgedPlan;
import evenroute.model.Plan;
import evenroute.solver.FoundPlans;
import evenroute.solver.Monitor;
import evenroute.solver.Progress;
import evenroute.solver.Request;
import evenroute.solver.RunClock;
import evenroute.solver.Trace;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** One run of the engine, from the first plan to the last report. */
public final class EngineRun {
    private final Request request;
    private final Monitor monitor;
    private final RunClock clock;
    private final Instance instance;
    private final LoneRoutes lone;
    private final PlanTranslator translator;
    private final List<SearchContext> contexts = new ArrayList<>();
    private final TieBreak ties;

    /** The plan that the drivers hold, if it can still be driven. */
    private final List<JudgedPlan> unchanged = new ArrayList<>();

    private long iterations;

    public EngineRun(Request request, Monitor monitor) {
        this.request = request;
        this.monitor = monitor;
        this.clock = new RunClock(request.budget(), monitor);
        this.instance = new Instance(SpatialOrder.order(request.problem()), request.goal());
        this.translator = new PlanTranslator(instance, request.problem());
        this.lone = new LoneRoutes(instance);
        SplittableRandom seeds = new SplittableRandom(request.seed());
        for (int thread = 0; thread < request.threads(); thread++) {
            contexts.add(
                    new SearchContext(instance, lone, request, seeds.split(), clock::isInterrupted, monitor::focus));
        }
        ties = new TieBreak(contexts.get(0), monitor::stopRequested);
    }

    public Progress solve() {
        makeFirstPlans();
        boolean isExact = request.settings().get(EngineParameters.ENUMERATE)
                && new Enumeration(contexts.get(0), clock::isInterrupted).offerAllPlans()
                && !instance.countsChanges();
        if (!isExact && IntStream.range(0, instance.stops).anyMatch(lone::isWorthTrying)) {
            search();
            fillUp();
        }
        Progress last = progress();
        return isExact ? new Progress(last.front(), last.iterations(), last.seconds(), 1, last.trace()) : last;
    }

    private void makeFirstPlans() {
        SearchContext context = contexts.get(0);
        Draft draft = context.newDraft();
        List<Plan> starts = new ArrayList<>(request.earlierPlans());
        if (instance.countsChanges()) {
            carryOn(context, draft);
        }
        if (!instance.countsChanges() || request.goal().hasAnchor()) {
            starts.add(request.goal().anchor());
        }
        for (Plan start : starts) {
            draft.load(translator.validRoutesOf(start));
            context.complete(draft, context.shortestObjective());
            context.straightenAndOffer(draft);
            if (context.archive.isEmpty()) {
                offerWithoutDetours(draft);
            }
            clock.reportIfDue(this::progress);
            if (monitor.stopRequested()) {
                break;
            }
        }
        exchangePlans();
    }

    /** Starts from the plan that the drivers hold, and mends no more than it must. */
    private void carryOn(SearchContext context, Draft draft) {
        JudgedPlan held = translator.carriedOn();
        if (held.isValid()) {
            unchanged.add(held);
        }
        draft.load(translator.validRoutesOf(held.plan()));
        contexts.forEach(each -> each.byChanges.offer(draft, context.archive));
        context.complete(draft, context.calmestObjective());
        contexts.forEach(each -> each.byChanges.offer(draft, context.archive));
        context.straightenAndOffer(draft);
        if (context.archive.isEmpty()) {
            offerWithoutDetours(draft);
        }
        clock.reportIfDue(this::progress);
    }

    /** For a first plan with a round so long that the run ended in straightening it. Only Stop cuts this short. */
    private void offerWithoutDetours(Draft draft) {
        DetourRemoval detours = new DetourRemoval(contexts.get(0).factory, monitor::stopRequested);
        if (!detours.straighten(draft)) {
            for (int i = 0; i < draft.tourCount(); i++) {
                Tour tour = draft.tour(i);
                if (!tour.isStraight && tour.unlocked() > 1) {
                    draft.remove(tour, tour.kind.locked.length + 1, tour.unlocked());
                }
            }
            draft.keep();
        }
        contexts.get(0).archive.offer(draft);
    }

    private void search() {
        List<Worker> workers = contexts.stream().map(Worker::new).toList();
        RoundScheduler scheduler = new RoundScheduler(request.budget(), clock, workers.size());
        try (WorkerPool pool = new WorkerPool(workers.size())) {
            while (!clock.isOver(iterations)) {
                List<RoundScheduler.Round> rounds = scheduler.nextRounds(iterations);
                pool.runAll(thread -> workers.get(thread).work(rounds.get(thread)));
                iterations = workers.stream().mapToLong(Worker::iterations).sum();
                exchangePlans();
                if (!clock.isOver(iterations)) {
                    clock.reportIfDue(this::progress);
                }
            }
        }
    }

    /** A move tries only a few of the stops that are left out, so with many there may be room for one that it missed. */
    private void fillUp() {
        SearchContext context = contexts.get(0);
        boolean servesMore = context.archive.leavesStopsOut();
        while (servesMore) {
            servesMore =
                    context.archive.onOffer().stream().anyMatch(plan -> context.fillUp(plan, monitor::stopRequested));
        }
    }

    private void exchangePlans() {
        Archive.exchange(contexts.stream().map(context -> context.archive).toList());
    }

    private Progress progress() {
        List<ArchivedPlan> onOffer =
                new ArrayList<>(ties.settle(contexts.get(0).archive.onOffer()));
        contexts.forEach(context -> onOffer.addAll(context.byChanges.plans()));
        List<JudgedPlan> plans = new ArrayList<>(unchanged);
        plans.addAll(translator.judge(onOffer));
        return clock.progress(
                SmallFront.of(FoundPlans.front(request.problem(), request.goal(), plans)), iterations, Trace.NONE);
    }
}
