package evenroute.model;

import evenroute.model.internal.Require;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a run looks for.
 *
 * @param tolerances the largest gap allowed in each resource that has a limit
 * @param useAll whether every vehicle should get a route
 * @param extraVehicles how many vehicles more than the shortest plan's are also worth a look
 * @param allowDetours whether a route may be needlessly long to make its plan look fairer
 * @param anchor a plan from which as few stops as possible should change vehicle; it has no routes if there is none
 */
public record Goal(
        Set<Objective> objectives,
        Balance balance,
        Map<Resource, Double> tolerances,
        boolean useAll,
        int extraVehicles,
        boolean allowDetours,
        Plan anchor) {
    /** All three objectives, balancing the gap in work, with no tolerance. */
    public static final Goal DEFAULT = new Goal(
            EnumSet.of(Objective.DISTANCE, Objective.VEHICLES, Objective.BALANCE),
            Balance.gapOf(Resource.WORK),
            Map.of(),
            false,
            0,
            false);

    public Goal {
        Require.that(
                objectives.stream().filter(Objective::isTotal).count() == 1,
                "The objectives must include distance, cost or time, and only one of them.");
        objectives = Collections.unmodifiableSet(EnumSet.copyOf(objectives));
        tolerances = Collections.unmodifiableMap(new TreeMap<>(tolerances));
        tolerances.values().forEach(limit -> Require.amount(limit, "A tolerance"));
        Require.amount(extraVehicles, "The number of extra vehicles");
    }

    /** With no anchor. */
    public Goal(
            Set<Objective> objectives,
            Balance balance,
            Map<Resource, Double> tolerances,
            boolean useAll,
            int extraVehicles,
            boolean allowDetours) {
        this(objectives, balance, tolerances, useAll, extraVehicles, allowDetours, Plan.EMPTY);
    }

    public boolean hasAnchor() {
        return !anchor.routes().isEmpty();
    }

    public Goal withAnchor(Plan anchor) {
        return new Goal(objectives, balance, tolerances, useAll, extraVehicles, allowDetours, anchor);
    }

    /** Whichever of distance, cost and time is among the objectives. */
    public Objective minimised() {
        return objectives.stream().filter(Objective::isTotal).findFirst().orElseThrow();
    }

    /** With distance, cost or time in place of the one that it has. */
    public Goal minimising(Objective total) {
        return withObjectives(
                Stream.concat(Stream.of(total), objectives.stream().filter(other -> !other.isTotal()))
                        .collect(Collectors.toSet()));
    }

    /** Whether leaving the stop out is a matter of money, and no shortfall. */
    public boolean leavesToCourier(Stop stop, Pins pins) {
        return has(Objective.COST)
                && stop.fee().isPresent()
                && pins.vehicleOf(stop.id()).isEmpty();
    }

    public boolean has(Objective objective) {
        return objectives.contains(objective);
    }

    public Goal withObjectives(Objective... objectives) {
        return withObjectives(Set.of(objectives));
    }

    public Goal withObjectives(Set<Objective> objectives) {
        return new Goal(objectives, balance, tolerances, useAll, extraVehicles, allowDetours, anchor);
    }

    public Goal withBalance(Balance balance) {
        return new Goal(objectives, balance, tolerances, useAll, extraVehicles, allowDetours, anchor);
    }

    public Goal withTolerances(Map<Resource, Double> tolerances) {
        return new Goal(objectives, balance, tolerances, useAll, extraVehicles, allowDetours, anchor);
    }

    public Goal withUseAll(boolean useAll) {
        return new Goal(objectives, balance, tolerances, useAll, extraVehicles, allowDetours, anchor);
    }

    public Goal withExtraVehicles(int extraVehicles) {
        return new Goal(objectives, balance, tolerances, useAll, extraVehicles, allowDetours, anchor);
    }

    public Goal withDetours(boolean allowDetours) {
        return new Goal(objectives, balance, tolerances, useAll, extraVehicles, allowDetours, anchor);
    }
}
