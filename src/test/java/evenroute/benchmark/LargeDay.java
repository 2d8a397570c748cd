package evenroute.benchmark;

import evenroute.app.Methods;
import evenroute.app.open.Samples;
import evenroute.evaluation.Front;
import evenroute.evaluation.JudgedRoute;
import evenroute.evaluation.internal.judge.Judge;
import evenroute.model.Balance;
import evenroute.model.Goal;
import evenroute.model.Plan;
import evenroute.model.Resource;
import evenroute.model.Route;
import evenroute.model.Scenario;
import evenroute.model.Stop;
import evenroute.model.Vehicle;
import evenroute.solver.Budget;
import evenroute.solver.Monitor;
import evenroute.solver.Progress;
import evenroute.solver.Request;
import evenroute.solver.Solver;
import evenroute.solver.Trace;
import evenroute.workspace.Run;
import evenroute.workspace.Setup;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * The sample of 1,000 stops with a front of 200 valid plans. Each plan is the one before it
 * with a stop or two moved so that it is longer and fairer. Its routes also pass to the next vehicles, so that neighbouring
 * plans share no route, and nothing that is worked out for one serves the next.
 *
 * @param plans shortest first
 */
record LargeDay(Scenario scenario, List<Plan> plans) {
    static final String SAMPLE = "mixed-1000";
    static final int PLANS = 200;

    static LargeDay build() {
        Scenario scenario = Samples.open(SAMPLE);
        Judge judge = new Judge(scenario.problem());
        // A published method, so that the day stays the same as the engine changes.
        Solver savings = Methods.named("savings");
        Request request = Request.of(scenario.problem(), savings.defaultGoal(), Budget.ofIterations(1))
                .withThreads(1);
        List<JudgedRoute> routes =
                savings.solve(request, Monitor.NONE).front().shortest().routes();
        double widestStep = gapOf(routes) / PLANS;
        List<Vehicle> fleet = scenario.problem().vehicles();
        Random random = new Random(1);
        List<Plan> plans = new ArrayList<>();
        while (plans.size() < PLANS) {
            plans.add(handedOn(routes, fleet, plans.size()));
            routes = longerAndFairer(routes, widestStep, judge, random);
        }
        return new LargeDay(scenario, plans);
    }

    /** A finished run of the default method whose front is these plans. */
    Run run() {
        Judge judge = new Judge(scenario.problem());
        Goal goal = Goal.DEFAULT.withBalance(Balance.gapOf(Resource.DURATION));
        Front front = Front.of(goal, plans.stream().map(judge::judge).toList());
        return Run.starting(1, Setup.defaultsOf(Methods.byDefault()).withGoal(goal))
                .withProgress(new Progress(front, PLANS, 1, 1, Trace.NONE))
                .withStatus(Run.Status.FINISHED);
    }

    private static Plan handedOn(List<JudgedRoute> routes, List<Vehicle> fleet, int places) {
        return new Plan(IntStream.range(0, routes.size())
                .mapToObj(i -> new Route(
                        fleet.get((i + places) % fleet.size()).id(),
                        routes.get(i).stops().stream().map(Stop::id).toList()))
                .toList());
    }

    /** Tries moves into the shortest day, out of the longest, or within either, until one narrows the gap a little. */
    private static List<JudgedRoute> longerAndFairer(
            List<JudgedRoute> routes, double widestStep, Judge judge, Random random) {
        List<JudgedRoute> byDuration = routes.stream()
                .sorted(Comparator.comparingDouble(JudgedRoute::duration))
                .toList();
        int shortest = routes.indexOf(byDuration.get(0));
        int longest = routes.indexOf(byDuration.get(routes.size() - 1));
        for (int tries = 0; tries < 1_000_000; tries++) {
            int other = random.nextInt(routes.size());
            List<JudgedRoute> next = random.nextBoolean()
                    ? moved(routes, other, shortest, judge, random)
                    : moved(routes, longest, other, judge, random);
            double step = gapOf(routes) - gapOf(next);
            // The longer the search, the wider a step will do.
            if (step > 0.001
                    && step <= widestStep * (1 + tries / 200.0)
                    && distanceOf(next) > distanceOf(routes) + 0.001) {
                return next;
            }
        }
        throw new IllegalStateException("No move makes the plan longer and fairer.");
    }

    /**
     * The routes with a random stop moved, or as they are if that breaks a rule or empties a route. Half the time
     * another goes back in exchange, as a full van can take no more.
     */
    private static List<JudgedRoute> moved(List<JudgedRoute> routes, int from, int to, Judge judge, Random random) {
        List<Stop> giver = new ArrayList<>(routes.get(from).stops());
        Stop stop = giver.remove(random.nextInt(giver.size()));
        List<Stop> taker = from == to ? giver : new ArrayList<>(routes.get(to).stops());
        if (from != to && random.nextBoolean()) {
            giver.add(random.nextInt(giver.size() + 1), taker.remove(random.nextInt(taker.size())));
        }
        taker.add(random.nextInt(taker.size() + 1), stop);
        List<JudgedRoute> next = new ArrayList<>(routes);
        next.set(from, judge.drive(routes.get(from).vehicle(), giver));
        next.set(to, judge.drive(routes.get(to).vehicle(), taker));
        return !giver.isEmpty() && next.get(from).isValid() && next.get(to).isValid() ? next : routes;
    }

    private static double gapOf(List<JudgedRoute> routes) {
        DoubleSummaryStatistics durations =
                routes.stream().mapToDouble(JudgedRoute::duration).summaryStatistics();
        return durations.getMax() - durations.getMin();
    }

    private static double distanceOf(List<JudgedRoute> routes) {
        return routes.stream().mapToDouble(JudgedRoute::distance).sum();
    }
}
