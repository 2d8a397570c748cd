package evenroute.workspace;

import evenroute.model.Scenario;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * All that is saved of a day. It holds no figure of any plan.
 *
 * @param setup the settings for the next run
 * @param runs oldest first
 */
public record Work(Scenario scenario, Setup setup, List<KeptRun> runs, Picks picks, OnShow onShow) {
    public Work {
        runs = List.copyOf(runs);
    }

    public Optional<KeptRun> shownRun() {
        return runs.stream()
                .filter(run -> onShow.run().equals(OptionalInt.of(run.number())))
                .findFirst();
    }

    /** And the same problem, whatever the settings and whatever is on show. */
    public boolean holdsTheSamePlansAs(Work other) {
        return picks.equals(other.picks) && runs.equals(other.runs) && scenario.equals(other.scenario);
    }
}
