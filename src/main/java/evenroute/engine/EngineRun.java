package evenroute.engine;

import evenroute.evaluation.Front;
import evenroute.evaluation.JudgedPlan;
import evenroute.model.Plan;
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
final class EngineRun {
    private final Request request;
    private final Monitor monitor;
    private final RunClock clock;
    private final Instance instance;
    private final Translation translation;
    private final List<Toolkit> toolkits = new ArrayList<>();
    private long iterations;

    EngineRun(Request request, Monitor monitor) {
        this.request = request;
        this.monitor = monitor;
        this.clock = new RunClock(request.budget(), monitor);
        this.instance = new Instance(NearbyTogether.order(request.problem()), request.goal());
        this.translation = new Translation(instance, request.problem());
        SplittableRandom seeds = new SplittableRandom(request.seed());
        for (int thread = 0; thread < request.threads(); thread++) {
            toolkits.add(new Toolkit(instance, request, seeds.split(), clock::isInterrupted, monitor::focus));
        }
    }

    Progress solve() {
        makeFirstPlans();
        boolean isExact = request.settings().get(Engine.ENUMERATE)
                && new Enumeration(toolkits.get(0), clock::isInterrupted).offerAllPlans();
        if (!isExact && IntStream.range(0, instance.stops).anyMatch(instance::isWorthTrying)) {
            search();
        }
        Progress last = progress();
        return isExact ? new Progress(last.front(), last.iterations(), last.seconds(), 1, last.trace()) : last;
    }

    private void makeFirstPlans() {
        Toolkit toolkit = toolkits.get(0);
        Draft draft = toolkit.newDraft();
        List<Plan> starts = new ArrayList<>(request.earlierPlans());
        starts.add(request.goal().anchor());
        for (Plan start : starts) {
            draft.load(translation.validTripsOf(start));
            toolkit.complete(draft, toolkit.shortestAim());
            toolkit.straightenAndOffer(draft);
            if (toolkit.archive.isEmpty()) {
                // Stopped while straightening one very long route: a plan with a detour is better than none.
                toolkit.archive.offer(draft);
            }
            clock.reportIfDue(this::progress);
            if (monitor.stopRequested()) {
                break;
            }
        }
        exchangePlans();
    }

    private void search() {
        List<Worker> workers = toolkits.stream().map(Worker::new).toList();
        Timing timing = new Timing(request.budget(), clock, workers.size());
        try (Crew crew = new Crew(workers.size())) {
            while (!clock.isOver(iterations)) {
                List<Timing.Round> rounds = timing.nextRounds(iterations);
                crew.runAll(thread -> workers.get(thread).work(rounds.get(thread)));
                iterations = workers.stream().mapToLong(Worker::iterations).sum();
                exchangePlans();
                if (!clock.isOver(iterations)) {
                    clock.reportIfDue(this::progress);
                }
            }
        }
    }

    private void exchangePlans() {
        Archive.exchange(toolkits.stream().map(toolkit -> toolkit.archive).toList());
    }

    private Progress progress() {
        List<JudgedPlan> plans = translation.judge(toolkits.get(0).archive.onOffer());
        return clock.progress(Front.of(request.goal(), plans), iterations, Trace.NONE);
    }
}
