package evenroute.app;

import evenroute.model.Scenario;
import evenroute.workspace.Work;
import java.util.Optional;

/**
 * What a file holds.
 *
 * @param scenario as the options for opening have changed it
 * @param work as it was saved; absent if the file holds only a problem
 * @param file where that work is to be saved again; absent for a sample, and for a file with another ending
 */
public record Contents(Scenario scenario, Optional<Work> work, Optional<FileStamp> file) {
    public static Contents of(Scenario scenario) {
        return new Contents(scenario, Optional.empty(), Optional.empty());
    }

    public static Contents of(Work work) {
        return new Contents(work.scenario(), Optional.of(work), Optional.empty());
    }

    public Contents withScenario(Scenario changed) {
        return new Contents(changed, work, file);
    }

    Contents savedIn(Optional<FileStamp> place) {
        return new Contents(scenario, work, place);
    }
}
