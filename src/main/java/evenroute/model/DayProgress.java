package evenroute.model;

import evenroute.model.internal.Require;
import evenroute.model.internal.Term;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A day under way. What is done stays at the head of its route, and nothing else starts before now.
 *
 * @param vehicles one that is not listed is at its depot, empty
 */
public record DayProgress(double now, List<VehicleProgress> vehicles, Terms terms) {
    private static final Term<Optional<HeldPlan>> HELD = Term.remark("held plan", Optional.empty());
    private static final Term<List<String>> CANCELLED = Term.remark("cancelled", List.of());

    public DayProgress {
        Require.that(Double.isFinite(now), "The time of day is %s. Give a finite number.", now);
        vehicles = List.copyOf(vehicles);
    }

    /** With nothing done. */
    public static DayProgress at(double now) {
        return new DayProgress(now, List.of(), Terms.NONE);
    }

    public DayProgress withNow(double now) {
        return new DayProgress(now, vehicles, terms);
    }

    public VehicleProgress of(String vehicle) {
        return vehicles.stream()
                .filter(listed -> listed.vehicle().equals(vehicle))
                .findFirst()
                .orElse(VehicleProgress.of(vehicle));
    }

    /** In place of what was known of that vehicle. */
    public DayProgress with(VehicleProgress changed) {
        Map<String, VehicleProgress> all = new LinkedHashMap<>();
        vehicles.forEach(listed -> all.put(listed.vehicle(), listed));
        all.put(changed.vehicle(), changed);
        all.remove(changed.vehicle(), VehicleProgress.of(changed.vehicle()));
        return withVehicles(List.copyOf(all.values()));
    }

    public DayProgress withVehicles(List<VehicleProgress> vehicles) {
        return new DayProgress(now, vehicles, terms);
    }

    /** If absent, no changes are counted. */
    public Optional<HeldPlan> held() {
        return terms.get(HELD);
    }

    public DayProgress withHeld(HeldPlan held) {
        return new DayProgress(now, vehicles, terms.with(HELD, Optional.of(held)));
    }

    /** Stops that nobody wants any more. They are neither served nor unserved, and their goods still take up room. */
    public List<String> cancelled() {
        return terms.get(CANCELLED);
    }

    public DayProgress withCancelled(List<String> stops) {
        return new DayProgress(
                now, vehicles, terms.with(CANCELLED, stops.stream().distinct().toList()));
    }
}
