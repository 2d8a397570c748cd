package evenroute.model;

import java.util.Map;

/**
 * A schedule from elsewhere, to compare plans with.
 *
 * @param statedDurations by vehicle, the durations that its source gives; they may differ from the computed ones
 */
public record Baseline(String name, Plan plan, Map<String, Double> statedDurations) {
    public Baseline {
        statedDurations = Map.copyOf(statedDurations);
    }
}
