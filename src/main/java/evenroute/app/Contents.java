package evenroute.app;

import evenroute.model.Scenario;
import evenroute.workspace.Work;
import java.util.Optional;

/**
 * What a file holds.
 *
 * @param scenario as the options for opening have changed it
 * @param work as it was saved; absent if the file holds only a problem
 */
public record Contents(Scenario scenario, Optional<Work> work) {
    public static Contents of(Scenario scenario) {
        return new Contents(scenario, Optional.empty());
    }

    public static Contents of(Work work) {
        return new Contents(work.scenario(), Optional.of(work));
    }
}
