package evenroute.ui.files;

import evenroute.ui.state.work.Document;
import java.nio.file.Path;
import java.util.Optional;

/** Counts whatever is chosen for reading among the document's inputs, whichever dialog asks for it. */
public record InputChoosers(FileChoosers dialogs, Document document) implements FileChoosers {
    @Override
    public Optional<Path> toOpen(Optional<Path> folder) {
        Optional<Path> chosen = dialogs.toOpen(folder);
        chosen.ifPresent(document::addInput);
        return chosen;
    }

    @Override
    public Optional<Path> toSave(Optional<Path> folder, String suggestedName) {
        return dialogs.toSave(folder, suggestedName);
    }
}
