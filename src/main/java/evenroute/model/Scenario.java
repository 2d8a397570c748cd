package evenroute.model;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * What opening a file yields: a problem, and what came with it.
 *
 * @param note what to say wherever the problem is shown, such as where its figures come from; may be empty
 * @param warnings what looked suspicious when it was read
 */
public record Scenario(
        Problem problem,
        Map<Resource, Double> tolerances,
        List<Baseline> baselines,
        String note,
        List<String> warnings) {
    public Scenario {
        tolerances = Collections.unmodifiableMap(new TreeMap<>(tolerances));
        baselines = List.copyOf(baselines);
        warnings = List.copyOf(warnings);
    }

    public static Scenario of(Problem problem) {
        return new Scenario(problem, Map.of(), List.of(), "", List.of());
    }

    public Scenario withProblem(Problem problem) {
        return new Scenario(problem, tolerances, baselines, note, warnings);
    }

    public Scenario withBaselines(List<Baseline> baselines) {
        return new Scenario(problem, tolerances, baselines, note, warnings);
    }
}
