package evenroute.workspace;

import evenroute.model.Balance;
import evenroute.model.Objective;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;

/**
 * What an experiment keeps of a run: its figures, without its routes.
 *
 * @param balance what the figures for balance measure
 * @param chosen the plan that stands for the run; absent if it found none
 * @param bestKnown the problem's best known distance, if that is what was minimised
 */
public record RunRecord(
        Key key,
        Set<Objective> objectives,
        Balance balance,
        Optional<Chosen> chosen,
        List<Point> front,
        long iterations,
        double seconds,
        OptionalDouble bestKnown) {
    /**
     * What tells a run from the others.
     *
     * @param parameters those that were set, such as "elites=2 population=50"
     * @param problemChecksum tells problems of one name apart
     * @param settingsChecksum of every setting but the seed
     */
    public record Key(
            String problem,
            String method,
            String parameters,
            long seed,
            String problemChecksum,
            String settingsChecksum) {
        /** What the runs that differ only in their seeds have in common. */
        public Key withoutSeed() {
            return new Key(problem, method, parameters, 0, problemChecksum, settingsChecksum);
        }

        /** The same whichever way its parameters were spelled, and whether or not a default was named. */
        public List<Object> identity() {
            return List.of(problem, method, seed, problemChecksum, settingsChecksum);
        }
    }

    /** A plan's figures. Its total is the distance, the cost or the time: whichever was minimised. */
    public record Chosen(
            int vehicles, double distance, double total, double balance, int unserved, boolean meetsTolerances) {}

    /** A plan of the front. */
    public record Point(double total, int vehicles, double balance) {}

    public RunRecord {
        objectives = Set.copyOf(objectives);
        front = List.copyOf(front);
    }

    public Objective minimised() {
        return objectives.stream().filter(Objective::isTotal).findFirst().orElseThrow();
    }

    /** Whether it found no plan, left a stop unserved or missed a tolerance. */
    public boolean fallsShort() {
        return chosen.filter(plan -> plan.unserved == 0 && plan.meetsTolerances).isEmpty();
    }

    /** How far the plan is above the best known distance, as a share of it. A plan that leaves stops out has no gap. */
    public OptionalDouble gap() {
        return chosen.filter(plan -> plan.unserved == 0 && bestKnown.isPresent())
                .map(plan -> OptionalDouble.of(plan.distance / bestKnown.getAsDouble() - 1))
                .orElse(OptionalDouble.empty());
    }
}
