package evenroute.published;

import evenroute.model.Balance;
import evenroute.model.Resource;
import evenroute.published.localsearch.TwoOpt;
import evenroute.published.plan.Network;
import evenroute.published.plan.RouteLimits;
import evenroute.published.plan.RunContext;
import evenroute.published.plan.Solution;
import evenroute.published.savings.BalancingPhase;
import evenroute.published.savings.ClusterRebuild;
import evenroute.published.savings.PhaseLog;
import evenroute.published.savings.PointMoves;
import evenroute.published.savings.RouteImprovement;
import evenroute.published.savings.SavingsConstruction;
import evenroute.solver.Parameter;
import evenroute.solver.Progress;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/** Liu, Chang and Huang (2006): savings, route improvement, and balancing by running both again. */
final class SavingsMethod extends PublishedMethod {
    private static final Parameter<Integer> ROUNDS = new Parameter.Whole(
            "rounds", "The most times that a plan is built and improved in search of balance.", 300, 1, 1_000_000);
    private static final Parameter<Integer> LOOPS =
            new Parameter.Whole("loops", "How often each round goes through the improvement loop.", 10, 0, 100_000);
    private static final Parameter<Double> DEVIATION = new Parameter.Decimal(
            "deviation",
            "How far above the record a move may take the distance, as a share of it; 0 accepts only improvements.",
            0.0,
            0,
            1);
    private static final Parameter<Integer> DEAREST_STOPS = new Parameter.Whole(
            "reinitialised-stops",
            "How many of the dearest stops the first re-initialisation tries to move.",
            10,
            0,
            10_000);
    private static final Parameter<Integer> CLUSTER_SIZE = new Parameter.Whole(
            "cluster-size", "How many routes the second re-initialisation plans afresh together.", 3, 1, 100);

    SavingsMethod() {
        super(
                new Description(
                        "savings",
                        "Savings with balancing (Liu 2006)",
                        "Quickly builds one plan within tolerances on load and time; made for days without time windows."),
                DISTANCE_AND_VEHICLES.withBalance(Balance.gapOf(Resource.LOAD)),
                List.of(ROUNDS, LOOPS, DEVIATION, DEAREST_STOPS, CLUSTER_SIZE),
                ROUNDS);
    }

    @Override
    Progress search(RunContext run) {
        BooleanSupplier interrupted = run.clock()::isInterrupted;
        Network network = run.network();
        int[] stops = IntStream.rangeClosed(1, network.stopCount()).toArray();
        SavingsConstruction savings = new SavingsConstruction(network, interrupted);
        RouteImprovement improvement = new RouteImprovement(
                new PointMoves(network, interrupted),
                new TwoOpt(interrupted),
                new ClusterRebuild(savings, run.get(CLUSTER_SIZE), interrupted),
                run.get(LOOPS),
                run.get(DEVIATION),
                run.get(DEAREST_STOPS),
                interrupted);
        PhaseLog log = new PhaseLog(run);

        Solution plan = savings.plan(network, stops);
        log.constructed(plan);
        if (interrupted.getAsBoolean()) {
            return log.progress();
        }
        plan = improvement.improve(plan, run.random());
        log.improved(plan);
        BalancingPhase balancing = new BalancingPhase(run.goal(), plan);
        while (!run.clock().isOver(log.rounds())) {
            Optional<RouteLimits> working = balancing.after(plan, run.random());
            if (working.isEmpty()) {
                break;
            }
            plan = improvement.improve(savings.plan(network.limitedTo(working.get()), stops), run.random());
            log.balanced(plan);
        }
        return log.progress();
    }
}
