package evenroute.roads.address;

import evenroute.model.GreatCircles;
import evenroute.model.Position;
import evenroute.roads.PreparationMonitor;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Joins the ways and houses that share a name and lie together into streets, and keeps their namesakes apart. */
final class StreetJoiner {
    /** A named line of the map, as points at most {@link #STEP_KM} apart. */
    record Way(List<String> names, List<String> looseNames, List<Position> points) {
        static Optional<Way> of(Map<String, String> tags, List<Position> line) {
            List<String> names = TaggedNames.current(tags);
            List<String> loose = TaggedNames.loose(tags);
            return Optional.of(new Way(names.isEmpty() ? loose : names, loose, pointsAlong(line)))
                    .filter(way -> !way.names.isEmpty());
        }
    }

    /** The parts of one street, while they are gathered. */
    private static final class Parts {
        private final Set<String> names = new LinkedHashSet<>();
        private final Set<String> looseNames = new LinkedHashSet<>();
        private final List<Position> points = new ArrayList<>();
        private final List<TaggedHouse> houses = new ArrayList<>();
    }

    private static final String DOING = "Sorting the addresses";
    private static final int STREETS_A_REPORT = 500;
    private static final double STEP_KM = 0.1;
    private static final int MOST_STEPS_A_SEGMENT = 100;

    /** A street that reaches further than this from its middle may be numbered afresh in each town. */
    private static final double LONG_KM = 1;

    private final TownFinder towns;
    private final List<Parts> streets = new ArrayList<>();
    private final Map<StreetName, GroundGrid<Parts>> byName = new HashMap<>();
    private final Map<String, StreetName> parsed = new HashMap<>();

    StreetJoiner(TownFinder towns) {
        this.towns = towns;
    }

    private static List<Position> pointsAlong(List<Position> line) {
        List<Position> points = new ArrayList<>(List.of(line.get(0)));
        for (int i = 1; i < line.size(); i++) {
            Position from = points.get(points.size() - 1);
            double km = GreatCircles.kmBetween(from, line.get(i));
            if (km >= STEP_KM / 3 || i == line.size() - 1) {
                double steps = Math.min(MOST_STEPS_A_SEGMENT, Math.max(2, Math.ceil(km / STEP_KM)));
                for (int step = 1; step <= steps; step++) {
                    points.add(Centroids.between(line.get(i - 1), line.get(i), step / steps));
                }
            }
        }
        return points;
    }

    List<Street> join(List<Way> ways, List<TaggedHouse> houses, PreparationMonitor preparation) {
        preparation.step(DOING, 0);
        for (List<Way> namesakes : byName(ways.stream(), way -> way.names.get(0))) {
            GroundGrid.clusters(namesakes, Way::points).forEach(this::addStreet);
        }
        // Its usual name is entered first, so that another street's second name does not take its houses.
        streets.forEach(street -> enter(street.names.iterator().next(), street));
        streets.forEach(street -> street.names.stream().skip(1).forEach(name -> enter(name, street)));
        List<TaggedHouse> strays = new ArrayList<>();
        for (TaggedHouse house : houses) {
            Optional.ofNullable(byName.get(nameOf(house.street())))
                    .flatMap(grid -> grid.near(house.position()))
                    .map(street -> street.houses)
                    .orElse(strays)
                    .add(house);
        }
        for (List<TaggedHouse> namesakes : byName(strays.stream(), TaggedHouse::street)) {
            GroundGrid.clusters(namesakes, house -> List.of(house.position())).forEach(this::addStrays);
        }
        List<Street> joined = new ArrayList<>();
        for (int done = 0; done < streets.size(); done++) {
            if (done % STREETS_A_REPORT == 0) {
                preparation.stopIfCancelled();
                preparation.step(DOING, (double) done / streets.size());
            }
            inEachTown(streets.get(done)).forEach(joined::add);
        }
        return joined;
    }

    private <T> Collection<List<T>> byName(Stream<T> things, Function<T, String> name) {
        return things.filter(thing -> !nameOf(name.apply(thing)).words().isEmpty())
                .collect(Collectors.groupingBy(
                        thing -> nameOf(name.apply(thing)), LinkedHashMap::new, Collectors.toList()))
                .values();
    }

    private StreetName nameOf(String written) {
        return parsed.computeIfAbsent(written, StreetName::of);
    }

    private void addStreet(List<Way> ways) {
        Parts street = new Parts();
        for (Way way : ways) {
            street.names.addAll(way.names);
            street.looseNames.addAll(way.looseNames);
            street.points.addAll(way.points);
        }
        street.looseNames.removeAll(street.names);
        streets.add(street);
    }

    private void addStrays(List<TaggedHouse> houses) {
        Parts street = new Parts();
        street.names.add(houses.get(0).street());
        street.houses.addAll(houses);
        streets.add(street);
    }

    private void enter(String name, Parts street) {
        GroundGrid<Parts> grid = byName.computeIfAbsent(nameOf(name), unused -> new GroundGrid<>());
        street.points.forEach(point -> grid.claim(point, street));
    }

    /** Its bare points count as houses with no number here. */
    private Stream<Street> inEachTown(Parts street) {
        List<House> along = Stream.concat(
                        street.houses.stream()
                                .map(house -> new House(house.number(), house.position(), towns.of(house))),
                        street.points.stream().map(point -> new House("", point, towns.of(point))))
                .toList();
        Position middle = middleOf(along);
        boolean isLong = along.stream().anyMatch(house -> GreatCircles.kmBetween(middle, house.position()) > LONG_KM);
        return along.stream()
                .collect(Collectors.groupingBy(
                        house -> isLong ? house.locality().town() : "", LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(part -> new Street(
                        List.copyOf(street.names),
                        List.copyOf(street.looseNames),
                        middleOf(part),
                        localityOf(part),
                        part.stream().filter(house -> !house.number().isEmpty()).toList()));
    }

    private static Position middleOf(List<House> along) {
        List<House> unnumbered =
                along.stream().filter(house -> house.number().isEmpty()).toList();
        return Centroids.among((unnumbered.isEmpty() ? along : unnumbered)
                .stream().map(House::position).toList());
    }

    private static Locality localityOf(List<House> along) {
        Set<Integer> within = new TreeSet<>();
        Set<String> postcodes = new TreeSet<>();
        Map<String, Integer> votes = new LinkedHashMap<>();
        for (House house : along) {
            within.addAll(house.locality().within());
            postcodes.addAll(house.locality().postcodes());
            votes.merge(house.locality().town(), 1, Integer::sum);
        }
        String town = votes.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .orElseThrow()
                .getKey();
        return new Locality(town, List.copyOf(within), List.copyOf(postcodes));
    }
}
