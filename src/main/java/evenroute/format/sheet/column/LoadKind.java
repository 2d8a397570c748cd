package evenroute.format.sheet.column;

import evenroute.format.field.Field;
import evenroute.format.field.ListKind;
import evenroute.format.sheet.value.LooseText;
import evenroute.format.sheet.value.Translation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A kind of load, as a title such as "Weight (kg)", "Load #2" or "max_pallets" names it.
 *
 * @param number the 2 of "Load #2"; otherwise 0
 * @param family weight, volume, or what is counted; empty if the title does not say
 * @param unit empty if the title has none that we know
 */
public record LoadKind(int number, String family, String unit) {
    private record Unit(String family, double size) {}

    private static final Map<String, Unit> UNITS = Map.ofEntries(
            Map.entry("kg", new Unit("weight", 1)),
            Map.entry("g", new Unit("weight", 0.001)),
            Map.entry("t", new Unit("weight", 1000)),
            Map.entry("lb", new Unit("weight", 0.45359237)),
            Map.entry("l", new Unit("volume", 1)),
            Map.entry("m3", new Unit("volume", 1000)),
            Map.entry("ft3", new Unit("volume", 28.316846592)));

    private static final Set<String> FAMILIES =
            LooseText.setOf("weight volume pallets parcels packages boxes cases cartons crates cages pieces");
    private static final Set<String> ANY_LOAD = LooseText.setOf("load quantity capacity");
    private static final Set<String> FILLERS =
            LooseText.setOf("max total gross of number order vehicle delivery to customer goods day shipment");
    private static final Set<String> COLLECTING = LooseText.setOf("pickup empties returns");

    public static LoadKind of(String title) {
        int number = 0;
        String unit = "";
        List<String> others = new ArrayList<>();
        for (String word : wordsOf(title)) {
            if (word.matches("\\d{1,2}")) {
                number = Integer.parseInt(word);
            } else if (UNITS.containsKey(word)) {
                unit = word;
            } else if (!ANY_LOAD.contains(word) && !FILLERS.contains(word)) {
                others.add(word);
            }
        }
        Unit known = UNITS.get(unit);
        return new LoadKind(number, known != null ? known.family() : String.join(" ", others), unit);
    }

    /** What a title with amounts of load stands for in such a list, if it is one. */
    static Optional<Field> fieldNamedBy(String title, ListKind kind) {
        List<String> words = wordsOf(title);
        if (kind != ListKind.STOPS) {
            return Optional.of(Field.CAPACITY).filter(field -> kind == ListKind.VEHICLES && namesALoad(words, kind));
        }
        boolean shipped = words.containsAll(List.of("shipment", "load"));
        if (namesALoad(words, kind) && !shipped && words.stream().noneMatch(LoadKind::speaksOfCollecting)) {
            return Optional.of(Field.DEMAND);
        }
        List<String> rest = wordsOf(withoutDirection(title));
        if (words.stream().anyMatch(LoadKind::speaksOfCollecting)) {
            boolean bare = rest.stream().allMatch(word -> word.matches("to|of|\\d{1,2}"));
            return Optional.of(Field.PICKUP).filter(field -> bare || namesALoad(rest, kind));
        }
        return Optional.of(Field.SHIPMENT_LOAD).filter(field -> shipped && namesALoad(rest, kind));
    }

    /** "Crates to collect" and "Shipment load (kg)" without the words that say where the load goes. */
    static String withoutDirection(String title) {
        return wordsOf(title).stream()
                .filter(word -> !speaksOfCollecting(word) && !word.equals("shipment"))
                .collect(Collectors.joining(" "));
    }

    private static boolean speaksOfCollecting(String word) {
        return COLLECTING.contains(word);
    }

    static boolean speaksOfEmpties(String title) {
        return Translation.of(title).hasAny("empties");
    }

    /** Whether it is told in pieces, and not by weight or volume. */
    boolean isCounted() {
        return !family.equals("weight") && !family.equals("volume");
    }

    /** "Load crates" does; "Load date" and "Pallet no" do not. */
    private static boolean namesALoad(List<String> words, ListKind kind) {
        if (words.isEmpty() || namesNoAmount(words.get(words.size() - 1))) {
            return false;
        }
        long unknown = words.stream()
                .filter(word -> !isAmount(word) && !UNITS.containsKey(word) && !FILLERS.contains(word))
                .filter(word -> !word.matches("\\d{1,2}"))
                .count();
        boolean open = words.get(0).matches(kind == ListKind.VEHICLES ? "capacity" : "load");
        return words.stream().anyMatch(LoadKind::isAmount) && unknown <= (open ? 2 : 0);
    }

    private static boolean isAmount(String word) {
        return ANY_LOAD.contains(word) || FAMILIES.contains(word) || (UNITS.containsKey(word) && word.length() > 1);
    }

    private static boolean namesNoAmount(String word) {
        return word.matches("notes|status|unit")
                || Translation.of(word).hasAny("id", "number", "name", "type", "date", "time");
    }

    /** In English as far as they speak of loads. The others may name a kind, such as "frozen", and so stay as written. */
    private static List<String> wordsOf(String title) {
        return Translation.of(title).words().stream()
                .map(word -> word.meanings().stream()
                        .map(meaning -> meaning.replace("gross weight", "weight"))
                        .filter(meaning -> isAmount(meaning)
                                || UNITS.containsKey(meaning)
                                || FILLERS.contains(meaning)
                                || COLLECTING.contains(meaning))
                        .findFirst()
                        .orElse(word.text()))
                .toList();
    }

    /** The family that some word speaks of; empty text for a load of no family; absent if none speaks of a load. */
    static Optional<String> familyIn(Translation title) {
        return title.meanings()
                .filter(LoadKind::isAmount)
                .map(word -> of(word).family())
                .max(Comparator.comparing((String family) -> !family.isEmpty()));
    }

    /** Our spelling of a unit or family. */
    static String spelled(String word) {
        return word.isEmpty() ? word : String.join(" ", wordsOf(word));
    }

    public static boolean isUnit(String word) {
        return UNITS.containsKey(spelled(word));
    }

    /** What figures are shown with: "kg", "pallets", "load 2" or nothing. */
    public String label() {
        if (!unit.isEmpty()) {
            return unit;
        }
        return family.isEmpty() && number > 0 ? "load " + number : family;
    }

    /** An amount written in some unit, in this kind's. Absent if the one cannot be turned into the other. */
    Optional<Double> convert(double amount, String writtenIn) {
        Unit from = UNITS.get(writtenIn);
        Unit to = UNITS.get(unit);
        if (from != null && to != null) {
            return from.family().equals(to.family())
                    ? Optional.of(from.equals(to) ? amount : amount * from.size() / to.size())
                    : Optional.empty();
        }
        return writtenIn.isEmpty() || writtenIn.equals(family) ? Optional.of(amount) : Optional.empty();
    }
}
