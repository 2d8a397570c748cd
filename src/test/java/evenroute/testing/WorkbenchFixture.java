package evenroute.testing;

import evenroute.app.roads.RoadMaps;
import evenroute.evaluation.JudgedPlan;
import evenroute.model.Balance;
import evenroute.model.Baseline;
import evenroute.model.Goal;
import evenroute.model.Objective;
import evenroute.model.Plan;
import evenroute.model.Resource;
import evenroute.model.Scenario;
import evenroute.model.Stop;
import evenroute.model.Units;
import evenroute.ui.state.Loader;
import evenroute.ui.state.async.Threads;
import evenroute.ui.state.runs.Runner;
import evenroute.ui.state.work.SharedState;
import evenroute.ui.state.work.ShownPlan;
import evenroute.ui.state.work.Source;
import evenroute.workspace.NamedPlan;
import evenroute.workspace.Run;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The window's state with no window, and with all work done on the calling thread. Four stops lie on a line from the
 * depot, at 10, 20, 90 and 100 km, so a route is twice as long as its furthest stop; each has a load of 1.
 */
public final class WorkbenchFixture {
    /** Routes of 20 and 200: 220 km, gap 180, loads 1 and 3. */
    public static final Plan SHORT = SmallProblems.plan("a", "b c d");

    /** Routes of 40 and 200: 240 km, gap 160, loads 2 and 2. */
    public static final Plan MIDDLE = SmallProblems.plan("a b", "c d");

    /** Routes of 180 and 200: 380 km, gap 20, loads 2 and 2. */
    public static final Plan FAIR = SmallProblems.plan("a c", "b d");

    /** Routes of 20, 40 and 200: 260 km, gap 180. {@link #SHORT} beats it. */
    public static final Plan WASTEFUL = SmallProblems.plan("a", "b", "c d");

    public static final Scenario LINE = Scenario.of(SmallProblems.problem(
                    SmallProblems.VAN.withCapacity(3), 4, stop("a", 10), stop("b", 20), stop("c", 90), stop("d", 100))
            .withUnits(Units.METRIC));

    public final ScriptedMethod usual = new ScriptedMethod("usual", Goal.DEFAULT);
    public final ScriptedMethod paper = new ScriptedMethod(
            "paper",
            Goal.DEFAULT
                    .withObjectives(Objective.DISTANCE, Objective.BALANCE)
                    .withBalance(Balance.gapOf(Resource.DISTANCE)));
    public final List<String> errors = new ArrayList<>();
    public final Deque<Runnable> heldWork = new ArrayDeque<>();

    /** While this is set, background work waits in {@link #heldWork}. */
    public boolean holdsWork;

    public final SharedState state;
    public final Runner runner;
    public final Loader loader;

    /** On a computer that has prepared no map. */
    public WorkbenchFixture() {
        this(new RoadMaps(Path.of("target", "no-maps")));
    }

    public WorkbenchFixture(RoadMaps maps) {
        state = new SharedState(
                List.of(usual, paper),
                new Threads(this::inBackground, Runnable::run),
                (heading, message) -> errors.add(heading + ": " + message),
                maps);
        runner = new Runner(state);
        loader = new Loader(state, runner);
        open(LINE);
    }

    private static Stop stop(String id, double km) {
        return SmallProblems.stop(id, km, 0).withDemand(1);
    }

    public static Scenario withBaseline(Plan plan, Map<String, Double> statedDurations) {
        return new Scenario(
                LINE.problem(), Map.of(), List.of(new Baseline("Today", plan, statedDurations)), "", List.of());
    }

    public void open(Scenario scenario) {
        loader.open(Source.named("line"), () -> scenario, () -> {});
    }

    public void solve(Plan... plans) {
        usual.plans = List.of(plans);
        runner.solve(state.setup().getValue());
    }

    public void tolerate(Resource resource, double gap) {
        state.setup().setValue(state.setup().getValue().withGoal(state.goal().withTolerances(Map.of(resource, gap))));
    }

    public void pick(Plan plan) {
        state.selection()
                .pick(ShownPlan.found(
                        state.open().getValue().orElseThrow().judge().judge(plan)));
    }

    public Plan selected() {
        return state.selection().judged().orElseThrow().plan();
    }

    public List<Plan> front() {
        return state.front().getValue().plans().stream().map(JudgedPlan::plan).toList();
    }

    public List<Run> runs() {
        return state.runs().getValue();
    }

    public void releaseWork() {
        holdsWork = false;
        while (!heldWork.isEmpty()) {
            heldWork.remove().run();
        }
    }

    private void inBackground(Runnable work) {
        if (holdsWork) {
            heldWork.add(work);
        } else {
            work.run();
        }
    }

    public void shortlist(String name, Plan plan) {
        state.picked()
                .change(picks -> picks.withShortlist(
                        Stream.concat(picks.shortlist().stream(), Stream.of(new NamedPlan(name, plan)))
                                .toList()));
    }

    /** Moves the furthest stop from 100 km out to 110, which makes every plan 20 km longer. */
    public void moveTheFurthestStop() {
        List<Stop> stops = List.of(stop("a", 10), stop("b", 20), stop("c", 90), stop("d", 110));
        loader.edit(scenario -> scenario.withProblem(scenario.problem().withStops(stops)));
    }
}
