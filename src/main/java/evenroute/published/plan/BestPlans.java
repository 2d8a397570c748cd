package evenroute.published.plan;

import evenroute.evaluation.Front;
import evenroute.evaluation.JudgedPlan;
import evenroute.evaluation.JudgedRoute;
import evenroute.evaluation.internal.judge.Judge;
import evenroute.model.Goal;
import evenroute.model.Plan;
import evenroute.model.Problem;
import evenroute.model.Route;
import evenroute.model.Vehicle;
import evenroute.solver.FoundPlans;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/** Remembers the best plans that a run has met, and has the judge turn them into a front. The search never reads it. */
public final class BestPlans {
    private final Problem problem;
    private final Goal goal;
    private final Judge judge;
    private final List<Vehicle> fleet;
    private final NonDominatedSet closestToTolerances = new NonDominatedSet();
    private final NonDominatedSet whateverTheTolerances = new NonDominatedSet();
    private IdentityHashMap<Solution, JudgedPlan> judged = new IdentityHashMap<>();
    private boolean servesEveryStop;

    public BestPlans(Problem problem, Goal goal) {
        this.problem = problem;
        this.goal = goal;
        this.judge = new Judge(problem);
        this.fleet = problem.vehicles();
    }

    public void offer(Individual individual) {
        if (individual.solution().surplus() == 0) {
            keep(individual);
        } else if (!servesEveryStop) {
            keep(Individual.of(individual.solution().withinFleet(), goal));
        }
    }

    private void keep(Individual individual) {
        servesEveryStop |= individual.missed() == 0;
        closestToTolerances.offer(individual);
        if (individual.excess() > 0) {
            whateverTheTolerances.offer(individual.ignoringTolerances());
        }
    }

    /** Judges only the plans that are new since the last call. */
    public Front front() {
        IdentityHashMap<Solution, JudgedPlan> earlier = judged;
        judged = new IdentityHashMap<>();
        Map<Route, JudgedRoute> driven = new HashMap<>();
        List<JudgedPlan> plans = new ArrayList<>();
        for (NonDominatedSet set : List.of(closestToTolerances, whateverTheTolerances)) {
            for (Individual individual : set.kept()) {
                Solution solution = individual.solution();
                JudgedPlan plan = earlier.computeIfAbsent(solution, unused -> judge.judge(planOf(solution), driven));
                judged.put(solution, plan);
                plans.add(plan);
            }
        }
        return FoundPlans.front(problem, goal, plans);
    }

    /** Judges as much of any plan as the fleet can drive. */
    public JudgedPlan judge(Solution solution) {
        return judge.judge(planOf(solution.withinFleet()));
    }

    /** Vehicles are given out in the order of the routes' first stops, so a route tends to keep its vehicle. */
    private Plan planOf(Solution solution) {
        List<SolutionRoute> routes = new ArrayList<>(solution.routes());
        routes.sort(Comparator.comparingInt(route -> route.at(1)));
        List<Route> assigned = new ArrayList<>();
        for (SolutionRoute route : routes) {
            List<String> stops = Arrays.stream(route.stops())
                    .mapToObj(stop -> problem.stops().get(stop - 1).id())
                    .toList();
            assigned.add(new Route(fleet.get(assigned.size()).id(), stops));
        }
        return new Plan(assigned);
    }
}
