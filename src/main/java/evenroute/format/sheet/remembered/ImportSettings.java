package evenroute.format.sheet.remembered;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import evenroute.format.sheet.Option;
import evenroute.model.Problem;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What one import keeps for the next. Its JSON is a stored format: the names of its parts and of their enums must stay.
 *
 * @param answers as typed, for the depot, number of vehicles, shift, service time, speed, margin and currency
 * @param capacities as typed, by the name of the load
 * @param vehiclesListed whether the vehicles come from their list, and not from the answers
 * @param distances the path of the table's file, or empty, as for the times
 * @param layouts newest first
 */
public record ImportSettings(
        Map<Option, String> answers,
        Map<String, String> capacities,
        boolean vehiclesListed,
        KeptList depots,
        KeptList vehicles,
        String distances,
        String times,
        List<RememberedColumns> layouts) {

    public static final ImportSettings NONE =
            new ImportSettings(Map.of(), Map.of(), false, KeptList.NONE, KeptList.NONE, "", "", List.of());

    private static final int VERSION = 2;
    private static final int MOST_LAYOUTS = 20;

    /** Made on first use, since it takes a while and most runs never need it. */
    private static final class Json {
        static final ObjectMapper MAPPER =
                new ObjectMapper().disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);
    }

    public ImportSettings {
        answers = Map.copyOf(answers);
        capacities = Map.copyOf(capacities);
        layouts = List.copyOf(layouts);
        Stream.of(depots, vehicles, distances, times).forEach(Objects::requireNonNull);
    }

    /** Absent if a later version wrote it. Throws if it is damaged. */
    public static Optional<ImportSettings> read(byte[] bytes) throws IOException {
        JsonNode root = Json.MAPPER.readTree(bytes);
        if (root.path("version").asInt() > VERSION) {
            return Optional.empty();
        }
        if (!root.path("settings").isObject()) {
            throw new IOException("There are no settings.");
        }
        return Optional.of(Json.MAPPER.treeToValue(root.path("settings"), ImportSettings.class));
    }

    public void write(OutputStream out) throws IOException {
        out.write(Json.MAPPER.writeValueAsBytes(
                Json.MAPPER.createObjectNode().put("version", VERSION).putPOJO("settings", this)));
    }

    /** With a problem's depots and vehicles in place of the kept ones. */
    public ImportSettings withListsOf(Problem problem, boolean listed) {
        return new ImportSettings(
                answers,
                capacities,
                listed,
                KeptList.depotsOf(problem),
                KeptList.vehiclesOf(problem),
                distances,
                times,
                layouts);
    }

    public ImportSettings withAnswer(Option option, String text) {
        Map<Option, String> changed = new HashMap<>(answers);
        changed.put(option, text);
        return new ImportSettings(changed, capacities, vehiclesListed, depots, vehicles, distances, times, layouts);
    }

    /** The layout replaces any earlier one for the same kind of file. */
    public ImportSettings withLayout(RememberedColumns layout) {
        List<RememberedColumns> newer = Stream.concat(
                        Stream.of(layout), layouts.stream().filter(old -> !old.fits(layout.titles())))
                .limit(MOST_LAYOUTS)
                .toList();
        return new ImportSettings(answers, capacities, vehiclesListed, depots, vehicles, distances, times, newer);
    }
}
