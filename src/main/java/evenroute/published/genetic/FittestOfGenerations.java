package evenroute.published.genetic;

import evenroute.published.plan.Individual;
import evenroute.published.plan.NonDominatedSet;
import java.util.ArrayList;
import java.util.List;

/** Kumar's answer: of the fittest plans of all generations, the one with the highest aggregate fitness among them. */
public final class FittestOfGenerations implements Operators.Answer {
    private final AggregateFitness fitness;

    /** A plan that another matches can never be the answer, so it only widens the range below. */
    private final NonDominatedSet contenders = new NonDominatedSet();

    private double worstDistance;
    private double worstVehicles;
    private double worstBalance;

    public FittestOfGenerations(AggregateFitness fitness) {
        this.fitness = fitness;
    }

    @Override
    public void add(Individual individual) {
        contenders.offer(individual);
        worstDistance = Math.max(worstDistance, individual.distance());
        worstVehicles = Math.max(worstVehicles, individual.vehicles());
        worstBalance = Math.max(worstBalance, individual.balance());
    }

    @Override
    public Individual fittest() {
        List<Individual> field = new ArrayList<>(contenders.kept());
        Individual any = field.get(0);
        field.add(
                new Individual(any.solution(), any.missed(), any.excess(), worstDistance, worstVehicles, worstBalance));
        return field.get(Evolution.indexOfFittest(fitness.of(field)));
    }

    @Override
    public String name() {
        return "Highest aggregate fitness";
    }
}
