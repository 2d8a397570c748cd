package evenroute.ui.files;

import evenroute.app.saving.WorkFiles;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import javafx.stage.FileChooser;
import javafx.stage.Stage;

/** The system's own file dialogs. */
public record SystemFileChoosers(Stage owner) implements FileChoosers {
    @Override
    public Optional<Path> toOpen(Optional<Path> folder) {
        // No filter: a problem's format is told by its content.
        return Optional.ofNullable(chooser("Open", folder).showOpenDialog(owner))
                .map(File::toPath);
    }

    @Override
    public Optional<Path> toSave(Optional<Path> folder, String suggestedName) {
        FileChooser chooser = chooser("Save", folder);
        String extension = suggestedName.substring(suggestedName.lastIndexOf('.') + 1);
        String kind = suggestedName.endsWith(WorkFiles.EXTENSION)
                ? "Saved work"
                : extension.toUpperCase(Locale.ROOT) + " files";
        chooser.getExtensionFilters().add(new FileChooser.ExtensionFilter(kind, "*." + extension));
        chooser.setInitialFileName(suggestedName);
        return Optional.ofNullable(chooser.showSaveDialog(owner)).map(File::toPath);
    }

    private static FileChooser chooser(String title, Optional<Path> folder) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(title);
        folder.filter(Files::isDirectory).map(Path::toFile).ifPresent(chooser::setInitialDirectory);
        return chooser;
    }
}
