package evenroute.app.roads;

import evenroute.format.AtomicFile;
import evenroute.model.BadInputException;
import evenroute.model.Place;
import evenroute.model.Position;
import evenroute.model.Problem;
import evenroute.model.internal.AddressMatch;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.function.Function;

/**
 * Keeps confirmed addresses for other days, in one file. Each is kept under the place's name too, since two customers'
 * "1 High Street" may be in two towns. What cannot be read is only asked for again.
 */
public final class AddressMemory {
    /** What a step confirmed or took back, by key. */
    public record Changes(Map<String, Optional<AddressMatch>> matches) {
        /** Only places that both problems have count. */
        public static Changes between(Problem before, Problem after) {
            Map<String, Optional<AddressMatch>> earlier = new HashMap<>();
            Geocoding.of(before).forEach(was -> earlier.put(was.place().id() + keyOf(was.place()), was.confirmed()));
            Map<String, Optional<AddressMatch>> changed = new HashMap<>();
            for (Geocoding.Entry now : Geocoding.of(after)) {
                String key = keyOf(now.place());
                if (!earlier.getOrDefault(now.place().id() + key, now.confirmed())
                        .equals(now.confirmed())) {
                    changed.put(key, now.confirmed());
                }
            }
            return new Changes(changed);
        }
    }

    private final Path file;

    AddressMemory(Path file) {
        this.file = file;
    }

    /** Reads the file once, for any number of places. */
    Function<Place, Optional<AddressMatch>> recall() {
        try {
            Properties known = read();
            return place -> matchIn(known.getProperty(keyOf(place), ""), place);
        } catch (IOException unreadable) {
            return place -> Optional.empty();
        }
    }

    /** Changes the file as it is now, so that two windows do not undo each other's work. */
    public synchronized void keep(Changes changes) {
        try {
            Properties known = read();
            changes.matches.forEach((key, match) ->
                    match.ifPresentOrElse(kept -> known.setProperty(key, lineOf(kept)), () -> known.remove(key)));
            Files.createDirectories(file.toAbsolutePath().resolveSibling(""));
            AtomicFile.write(file, out -> known.store(out, "name|address = longitude latitude match"));
        } catch (IOException failure) {
            throw new BadInputException(
                    file + " is damaged or cannot be written. Delete it, or make its folder writable.", failure);
        }
    }

    private Properties read() throws IOException {
        Properties known = new Properties();
        try (InputStream in = Files.newInputStream(file)) {
            known.load(in);
            return known;
        } catch (NoSuchFileException noneYet) {
            return known;
        } catch (IllegalArgumentException damage) {
            throw new IOException(damage);
        }
    }

    private static String keyOf(Place place) {
        return plain(place.name()) + "|" + plain(place.address());
    }

    private static String plain(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKC)
                .strip()
                .replaceAll("\\s+", " ")
                .toLowerCase(Locale.ROOT);
    }

    private static String lineOf(AddressMatch match) {
        Position position = match.position().orElseThrow();
        return position.x() + " " + position.y() + " " + match.found();
    }

    private static Optional<AddressMatch> matchIn(String line, Place place) {
        String[] parts = line.split(" ", 3);
        try {
            return parts.length < 3
                    ? Optional.empty()
                    : Optional.of(AddressMatch.confirmed(
                            place.address(),
                            parts[2],
                            new Position(Double.parseDouble(parts[0]), Double.parseDouble(parts[1]))));
        } catch (IllegalArgumentException damaged) {
            return Optional.empty();
        }
    }
}
