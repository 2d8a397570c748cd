package evenroute.evaluation.internal;

import evenroute.evaluation.JudgedPlan;
import evenroute.model.Goal;
import evenroute.model.Stop;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** The stops that a plan leaves to a courier for their fee. They are on no route, and yet no shortfall. */
public record CourierStops(List<Stop> stops) {
    public static CourierStops of(JudgedPlan plan, Goal goal) {
        Set<String> missed = plan.missed(goal).stream().map(Stop::id).collect(Collectors.toSet());
        return new CourierStops(plan.unserved().stream()
                .filter(stop -> !missed.contains(stop.id()))
                .toList());
    }

    public boolean isEmpty() {
        return stops.isEmpty();
    }

    public int count() {
        return stops.size();
    }

    public double fees() {
        return stops.stream().mapToDouble(stop -> stop.fee().orElseThrow()).sum();
    }
}
