package evenroute.roads;

import evenroute.model.BadInputException;
import evenroute.model.internal.RoadSetup;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;

/**
 * Prepared maps, each in a folder named by its extract's content. A map is built aside and moved in whole. It keeps a
 * copy of the extract, so that a damaged or outdated one can be built again unasked.
 */
public final class RoadCache {
    /** A map that has been prepared. */
    public record Entry(String name, String fingerprint) {}

    /**
     * GraphHopper logs every step, and protobuf warns that GraphHopper's reader is slow on a crafted file; a user can act
     * on neither. They are held here, since a logger that nobody holds forgets its level.
     */
    private static final List<Logger> CHATTER =
            List.of(Logger.getLogger("com.graphhopper"), Logger.getLogger("com.google.protobuf"));

    static {
        CHATTER.forEach(logger -> logger.setLevel(Level.OFF));
    }

    private final Path root;

    public RoadCache(Path root) {
        this.root = root;
    }

    /** Finds the prepared copy of an extract, or makes it. Cancelling throws a {@code CancellationException}. */
    public PreparedMap prepare(Path file, PreparationMonitor preparation) {
        OsmExtract extract = OsmExtract.of(file, String.valueOf(file.getFileName()));
        String fingerprint = extract.fingerprint(preparation);
        if (!MapManifest.vouchesFor(root.resolve(fingerprint))) {
            build(extract, fingerprint, preparation);
        }
        return new PreparedMap(root.resolve(fingerprint), fingerprint);
    }

    /** Absent if that map has not been prepared here, or if even its copy of the extract is damaged. */
    public Optional<PreparedMap> find(RoadSetup setup, PreparationMonitor preparation) {
        Path folder = root.resolve(setup.fingerprint());
        if (!MapManifest.vouchesFor(folder)) {
            Optional<OsmExtract> copy = Stream.of(OsmExtract.Form.values())
                    .map(form -> new OsmExtract(folder.resolve(form.fileName), setup.map(), form))
                    .filter(extract -> Files.isReadable(extract.file()))
                    .filter(extract -> extract.fingerprint(preparation).equals(setup.fingerprint()))
                    .findFirst();
            if (copy.isEmpty()) {
                return Optional.empty();
            }
            build(copy.get(), setup.fingerprint(), preparation);
        }
        return Optional.of(new PreparedMap(folder, setup.fingerprint()));
    }

    /** By name. */
    public List<Entry> entries() {
        return DraftFolder.folders(root, "[0-9a-f]{64}").stream()
                .flatMap(folder -> MapManifest.nameIn(folder).stream()
                        .map(name -> new Entry(name, String.valueOf(folder.getFileName()))))
                .sorted(Comparator.comparing(Entry::name).thenComparing(Entry::fingerprint))
                .toList();
    }

    private void build(OsmExtract extract, String fingerprint, PreparationMonitor preparation) {
        extract.checkWhole(preparation);
        try {
            DraftFolder.publish(root.resolve(fingerprint), extract.name(), draft -> {
                // Not file to file, which would carry over a read-only flag.
                Path copy = draft.resolve(extract.form().fileName);
                try (OutputStream out = Files.newOutputStream(copy)) {
                    Files.copy(extract.file(), out);
                }
                PreparedMap.build(new OsmExtract(copy, extract.name(), extract.form()), draft, preparation);
                preparation.stopIfCancelled();
            });
        } catch (IOException | UncheckedIOException failure) {
            throw new BadInputException(
                    "The prepared copy of " + extract.name() + " cannot be written in " + root
                            + ". Check that the folder can be written to, and that its disk has room.",
                    failure);
        }
    }
}
