package evenroute.published;

import evenroute.solver.Trace;
import java.util.ArrayList;
import java.util.List;

/** Kumar's answer: of the fittest plans of all generations, the one with the highest aggregate fitness among them. */
final class Champions {
    private final AggregateFitness fitness;

    /** A champion that another matches can never be the answer, so it only widens the range below. */
    private final Sieve contenders = new Sieve();

    private double worstDistance;
    private double worstVehicles;
    private double worstBalance;

    Champions(AggregateFitness fitness) {
        this.fitness = fitness;
    }

    void add(Individual champion) {
        contenders.offer(champion);
        worstDistance = Math.max(worstDistance, champion.distance());
        worstVehicles = Math.max(worstVehicles, champion.vehicles());
        worstBalance = Math.max(worstBalance, champion.balance());
    }

    Individual fittest() {
        List<Individual> field = new ArrayList<>(contenders.kept());
        Individual any = field.get(0);
        field.add(
                new Individual(any.solution(), any.missed(), any.excess(), worstDistance, worstVehicles, worstBalance));
        return field.get(Evolution.indexOfFittest(fitness.of(field)));
    }

    Trace.Phase answer(Archive archive) {
        return new Trace.Phase(
                "Highest aggregate fitness", archive.judge(fittest().solution()));
    }
}
