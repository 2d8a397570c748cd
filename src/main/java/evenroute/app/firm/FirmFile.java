package evenroute.app.firm;

import evenroute.app.platform.Preferences;
import evenroute.format.AtomicFile;
import evenroute.format.Input;
import evenroute.format.TextFiles;
import evenroute.format.json.FirmJson;
import evenroute.format.sheet.remembered.FirmContents;
import evenroute.model.BadInputException;
import evenroute.model.internal.SizeLimit;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * The firm's file on the disk. Each change is made to the file as it is then, under a lock, so that windows and scripts
 * may share it. One that is damaged or from a later version is thrown as a {@link BadInputException}, and never
 * written. Slow, and safe to share between threads.
 */
public final class FirmFile {
    private final Path path;
    /** Read in its place until it is first written. */
    private final Optional<Path> forerunner;

    private FirmFile(Path path, Optional<Path> forerunner) {
        this.path = path;
        this.forerunner = forerunner;
    }

    public static FirmFile at(Path path) {
        return new FirmFile(path, Optional.empty());
    }

    /** The one that the dispatcher chose, or else the one among their settings. */
    public static FirmFile of(Preferences preferences) {
        Path usual = preferences.beside("firm.json");
        return preferences
                .firm()
                .filter(chosen -> !chosen.equals(usual.toAbsolutePath()))
                .map(FirmFile::at)
                .orElse(new FirmFile(usual, Optional.of(preferences.beside("import.json"))));
    }

    public Path path() {
        return path;
    }

    /** For those who name a file only to read it, where a missing one is a slip. */
    public FirmContents readExisting() {
        return read(path);
    }

    /** Empty if there is no such file yet. */
    public FirmContents read() {
        if (!Files.notExists(path)) {
            return read(path);
        }
        if (forerunner.isEmpty() && !Files.isDirectory(path.toAbsolutePath().resolveSibling(""))) {
            throw new BadInputException(
                    "The folder of " + path + " cannot be found. Connect its drive, or choose another file.");
        }
        try {
            return forerunner.map(FirmFile::read).orElse(FirmContents.NONE);
        } catch (BadInputException missingOrDamaged) {
            return FirmContents.NONE;
        }
    }

    private static FirmContents read(Path file) {
        return read(Input.of(file));
    }

    private static FirmContents read(Input input) {
        return FirmJson.read(TextFiles.decode(input.within(SizeLimit.FIRM_MEGABYTES), null));
    }

    /** Returns what the file then holds. */
    public FirmContents change(UnaryOperator<FirmContents> change) {
        try {
            if (forerunner.isPresent()) {
                Files.createDirectories(path.toAbsolutePath().resolveSibling(""));
            }
            AtomicFile.checkWritable(path);
            return FileLocks.holding(path, () -> {
                FirmContents before = read();
                FirmContents after = change.apply(before);
                if (!after.equals(before) || Files.notExists(path)) {
                    write(after);
                }
                return after;
            });
        } catch (IOException failure) {
            throw new BadInputException(
                    path + " cannot be written: " + failure.getMessage() + ". Choose another place.", failure);
        }
    }

    /** The other file must be new, or a firm's. */
    public void copyTo(Path other) {
        FirmContents contents = read();
        at(other).change(replaced -> contents);
    }

    private void write(FirmContents contents) {
        AtomicFile.write(path, out -> {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            FirmJson.write(contents, bytes);
            // What could not be read again, such as one day too many, must not replace what can.
            read(Input.of("The changed " + TextFiles.nameOf(path), bytes.toByteArray()));
            bytes.writeTo(out);
        });
    }
}
