package evenroute.app.experiment;

import evenroute.evaluation.internal.Score;
import evenroute.evaluation.internal.compare.FrontComparison;
import evenroute.model.Objective;
import evenroute.workspace.RunRecord;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** Each run's hypervolume among all the runs on its problem, in every objective that any of them has. */
public final class Hypervolumes {
    private final Map<RunRecord, Double> byRun = new HashMap<>();

    public Hypervolumes(Collection<RunRecord> runs) {
        runs.stream()
                .collect(Collectors.groupingBy(
                        run -> List.of(run.key().problemChecksum(), run.minimised(), run.balance())))
                .values()
                .forEach(this::compare);
    }

    /** From 0 to 1, for one of the runs that were given. */
    public double of(RunRecord run) {
        return Objects.requireNonNull(byRun.get(run));
    }

    private void compare(List<RunRecord> rivals) {
        Set<Objective> objectives =
                rivals.stream().flatMap(run -> run.objectives().stream()).collect(Collectors.toSet());
        List<Double> volumes = FrontComparison.hypervolumes(
                rivals.stream().map(run -> scoresOf(run, objectives)).toList());
        for (int i = 0; i < rivals.size(); i++) {
            byRun.put(rivals.get(i), volumes.get(i));
        }
    }

    /** All plans of a front serve as many stops, and all or none meet the tolerances. */
    private static List<Score> scoresOf(RunRecord run, Set<Objective> objectives) {
        return run.chosen().stream()
                .flatMap(chosen -> run.front().stream()
                        .map(point -> new Score(
                                Collections.nCopies(chosen.unserved(), 0),
                                0,
                                chosen.meetsTolerances() ? 0 : 1,
                                0,
                                point.total(),
                                objectives.contains(Objective.VEHICLES) ? point.vehicles() : 0,
                                objectives.contains(Objective.BALANCE) ? point.balance() : 0)))
                .toList();
    }
}
