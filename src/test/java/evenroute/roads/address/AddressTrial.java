package evenroute.roads.address;

import evenroute.model.GreatCircles;
import evenroute.model.Position;
import evenroute.model.internal.AddressMatch;
import evenroute.roads.PreparationMonitor;
import evenroute.roads.osm.FeatureSink;
import evenroute.roads.osm.OsmFeature;
import evenroute.roads.osm.OsmFeatures;
import java.io.IOException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Asks for an extract's houses in the ways that people write them, and counts the answers. */
public final class AddressTrial {
    public enum Outcome {
        SURE_AND_RIGHT,
        DOUBTFUL_AND_FIRST,
        DOUBTFUL_OTHERWISE,
        NOT_FOUND,
        SURE_BUT_WRONG
    }

    /** The outcome of one address, with the best match in words. */
    public record Answer(String asked, Outcome outcome, String match) {}

    private record Home(String street, String number, String town, Position position) {
        String written() {
            return street + " " + number;
        }
    }

    /** An address may stand on both a building and its door. */
    private static final double RIGHT_KM = 0.06;

    private static final int FOLDS = 5;
    private static final Set<String> STREETS =
            Set.of("primary", "secondary", "tertiary", "unclassified", "residential", "pedestrian");
    private static final Map<String, String> SHORT = Map.of(
            "Avinguda",
            "Avda.",
            "Carrer",
            "C/",
            "Carretera",
            "Ctra.",
            "Plaça",
            "Pl.",
            "Avenue",
            "Av.",
            "Boulevard",
            "Bd",
            "Rue",
            "R.",
            "Place",
            "Pl.",
            "Sant",
            "St.",
            "Saint",
            "St");

    private final List<OsmFeature> features = new ArrayList<>();
    private final Random random = new Random(1);
    private final Map<String, List<Answer>> answers = new LinkedHashMap<>();
    private final Path scratch;

    public AddressTrial(Path extract, Path scratch) throws IOException {
        this.scratch = scratch;
        FeatureSink wanted = new AddressCollector();
        FeatureSink keeper = new FeatureSink() {
            @Override
            public boolean wants(Map<String, String> tags) {
                return wanted.wants(tags);
            }

            @Override
            public void add(OsmFeature feature) {
                features.add(feature);
            }
        };
        OsmFeatures.read(extract, List.of(keeper), PreparationMonitor.UNWATCHED);
    }

    /**
     * The public extracts have few house numbers. This puts one on each piece of a named street in place of them,
     * counting from 1 for each name, so that streets with like names share their numbers.
     */
    public AddressTrial withMadeUpNumbers() {
        features.removeIf(feature -> feature.tags().containsKey("addr:street"));
        Map<String, Integer> counts = new HashMap<>();
        for (OsmFeature way : List.copyOf(features)) {
            String name = way.tags().getOrDefault("name", "");
            if (STREETS.contains(way.tags().getOrDefault("highway", "")) && !name.isEmpty()) {
                List<Position> line = way.lines().get(0);
                features.add(new OsmFeature(
                        OsmFeature.Kind.NODE,
                        Map.of("addr:street", name, "addr:housenumber", "" + counts.merge(name, 1, Integer::sum)),
                        List.of(List.of(line.get(line.size() / 2)))));
            }
        }
        return this;
    }

    /** By the way in which the addresses were written. */
    public Map<String, List<Answer>> run() throws IOException {
        List<Home> homes = homes();
        Gazetteer whole = gazetteerOf(feature -> true);
        Map<String, Function<Home, String>> real = new LinkedHashMap<>();
        real.put("As on the map", Home::written);
        real.put("Number first, with the nearest town", home -> home.number + ", " + home.street + ", " + home.town);
        real.put(
                "Capitals, no accents",
                home -> Normalizer.normalize(home.written(), Normalizer.Form.NFD)
                        .replaceAll("\\p{M}", "")
                        .toUpperCase(Locale.ROOT));
        real.put("Abbreviated", home -> abbreviated(home.street) + ", " + home.number);
        real.put("With a shop and a floor", home -> "Bar Zulu, " + home.written() + ", 2n 1a");
        real.put("One typing slip", home -> withSlip(home.street) + " " + home.number);
        real.forEach((way, write) -> homes.forEach(home -> ask(whole, way, write.apply(home), home, true)));
        for (Home home : homes) {
            ask(whole, "No number", home.street, home, false);
            ask(whole, "An invented number", home.street + " " + (700 + random.nextInt(99)), home, false);
            ask(whole, "An invented street", home.street + " Zulueta " + home.number, home, false);
            ask(whole, "A town off the map", home.written() + ", Lleida", home, false);
        }
        List<String> streets =
                homes.stream().map(home -> keyOf(home.street)).distinct().toList();
        for (int fold = 0; fold < FOLDS; fold++) {
            int chosen = fold;
            Predicate<String> gone = name -> streets.indexOf(keyOf(name)) % FOLDS == chosen;
            Gazetteer lacking = gazetteerOf(feature -> Stream.of("addr:street", "name")
                    .noneMatch(key -> !feature.tags().containsKey("place")
                            && gone.test(feature.tags().getOrDefault(key, ""))));
            homes.stream()
                    .filter(home -> gone.test(home.street))
                    .forEach(home -> ask(lacking, "Its street taken off the map", home.written(), home, true));
        }
        return answers;
    }

    private static String keyOf(String street) {
        return street.toLowerCase(Locale.ROOT);
    }

    private List<Home> homes() {
        return features.stream()
                .filter(house -> house.tags().keySet().containsAll(Set.of("addr:street", "addr:housenumber")))
                .map(house -> {
                    Position position = Centroids.ofBox(house.lines());
                    return new Home(
                            house.tags().get("addr:street"),
                            house.tags().get("addr:housenumber"),
                            house.tags().getOrDefault("addr:city", townNearest(position)),
                            position);
                })
                .toList();
    }

    private String townNearest(Position position) {
        return features.stream()
                .filter(place -> place.tags().getOrDefault("place", "").matches("city|town|village"))
                .min(Comparator.comparingDouble(
                        place -> GreatCircles.kmBetween(Centroids.ofBox(place.lines()), position)))
                .map(place -> place.tags().get("name"))
                .orElse("");
    }

    private Gazetteer gazetteerOf(Predicate<OsmFeature> kept) throws IOException {
        AddressCollector collector = new AddressCollector();
        features.stream().filter(kept).forEach(collector::add);
        collector.writeTo(scratch, PreparationMonitor.UNWATCHED);
        return Gazetteer.read(scratch);
    }

    /** An address that names no house of the map is wrong wherever it is sure. */
    private void ask(Gazetteer map, String way, String address, Home home, boolean namesTheHouse) {
        AddressMatch best = map.likeliest(address);
        boolean right = namesTheHouse
                && best.position()
                        .filter(found -> GreatCircles.kmBetween(found, home.position) <= RIGHT_KM)
                        .isPresent();
        Outcome outcome = switch (best.certainty()) {
            case SURE, CONFIRMED -> right ? Outcome.SURE_AND_RIGHT : Outcome.SURE_BUT_WRONG;
            case DOUBTFUL -> right ? Outcome.DOUBTFUL_AND_FIRST : Outcome.DOUBTFUL_OTHERWISE;
            case NOT_FOUND -> Outcome.NOT_FOUND;
        };
        answers.computeIfAbsent(way, unused -> new ArrayList<>())
                .add(new Answer(address, outcome, best.found() + ": " + best.doubt()));
    }

    private static String abbreviated(String street) {
        return String.join(
                " ",
                Stream.of(street.split(" ", -1))
                        .filter(word -> !word.matches("de|del|dels|des|du|la"))
                        .map(word -> SHORT.getOrDefault(word, word))
                        .toList());
    }

    /** A letter dropped, doubled, changed, or swapped with the next. */
    private String withSlip(String street) {
        StringBuilder typed = new StringBuilder(street);
        int at = random.nextInt(Math.max(1, street.length() - 1));
        switch (random.nextInt(4)) {
            case 0 -> typed.deleteCharAt(at);
            case 1 -> typed.insert(at, street.charAt(at));
            case 2 -> typed.setCharAt(at, (char) ('a' + random.nextInt(26)));
            default -> typed.deleteCharAt(at).insert(Math.min(at + 1, typed.length()), street.charAt(at));
        }
        return typed.toString();
    }
}
