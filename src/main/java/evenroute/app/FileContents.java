package evenroute.app;

import evenroute.app.platform.FileStamp;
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
public record FileContents(Scenario scenario, Optional<Work> work, Optional<FileStamp> file) {
    public static FileContents of(Scenario scenario) {
        return new FileContents(scenario, Optional.empty(), Optional.empty());
    }

    public static FileContents of(Work work) {
        return new FileContents(work.scenario(), Optional.of(work), Optional.empty());
    }

    public FileContents withScenario(Scenario changed) {
        return new FileContents(changed, work, file);
    }

    public FileContents savedIn(Optional<FileStamp> place) {
        return new FileContents(scenario, work, place);
    }
}
