package evenroute.ui.sweep;

import evenroute.app.experiment.Distribution;
import evenroute.app.experiment.Hypervolumes;
import evenroute.app.experiment.Replicates;
import evenroute.format.table.ConvergenceTable;
import evenroute.workspace.RunRecord;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A sweep as far as it has got. Immutable.
 *
 * @param values of the parameter, in the order given
 * @param planned how many runs it has in all
 */
record Sweep(String parameter, List<String> values, int planned, List<Finished> runs) {
    static final Sweep NONE = new Sweep("", List.of(), 0, List.of());

    /** What is kept of a run. Its front's routes are not, so that many runs fit in memory. */
    record Finished(String value, RunRecord figures, ConvergenceTable.Course course) {}

    /**
     * The runs of one value, of which there is at least one.
     *
     * @param index its place among the values, from 0
     */
    record Group(int index, String value, Replicates replicates, double hypervolume) {}

    Sweep with(Finished run) {
        return new Sweep(
                parameter,
                values,
                planned,
                Stream.concat(runs.stream(), Stream.of(run)).toList());
    }

    List<RunRecord> records() {
        return runs.stream().map(Finished::figures).toList();
    }

    List<Group> groups() {
        Hypervolumes volumes = new Hypervolumes(records());
        List<Group> groups = new ArrayList<>();
        for (String value : values) {
            List<RunRecord> its = runs.stream()
                    .filter(run -> run.value.equals(value))
                    .map(Finished::figures)
                    .toList();
            if (!its.isEmpty()) {
                groups.add(new Group(
                        values.indexOf(value),
                        value,
                        new Replicates(its),
                        Distribution.of(its, volumes::of).mean()));
            }
        }
        return groups;
    }
}
