package evenroute.model;

import evenroute.model.internal.Internal;
import evenroute.model.internal.Require;
import evenroute.model.internal.Roads;
import evenroute.model.internal.Term;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A day's work: the stops, the vehicles that may serve them, and the travel between places.
 *
 * @param pins those that name a stop or a vehicle that the problem lacks are dropped
 */
@SuppressWarnings("InvalidBlockTag") // Error Prone does not know @hidden.
public record Problem(
        String name,
        List<Depot> depots,
        List<Stop> stops,
        List<VehicleType> fleet,
        Travel travel,
        Units units,
        Pins pins,
        Terms terms) {
    private static final double USUAL_START_OF_DAY = 8 * 60;

    /** How long before a window with no opening time closes a vehicle should be able to be there. */
    private static final double OPEN_WINDOW_MARGIN = 60;

    private static final Term<List<Shipment>> SHIPMENTS = Term.rule("shipments", List.of());
    private static final Term<Double> MARGIN = Term.rule("a margin before windows close", 0.0);
    private static final Term<String> CURRENCY = Term.remark("currency", "");
    private static final Term<Map<String, Boolean>> PRINTED = Term.remark("printed columns", Map.of());

    private static final Term<Optional<DayProgress>> PROGRESS = Term.rule("a day under way", Optional.empty());

    public Problem {
        depots = List.copyOf(depots);
        stops = List.copyOf(stops);
        fleet = List.copyOf(fleet);
        Require.that(!depots.isEmpty(), "A problem needs a depot.");
        ProblemChecks.checkSize(depots, stops, fleet);
        ProblemChecks.checkPlaces(placesOf(depots, stops), stops, travel);
        Set<String> vehicleIds = ProblemChecks.checkFleet(fleet, depots, stops.size());
        if (!pins.isEmpty()) {
            pins = pins.within(idsOf(stops, Stop::id), vehicleIds, idsOf(depots, Depot::id));
        }
        int kinds = units.loads().size();
        ProblemChecks.checkStops(stops, depots, kinds);
        if (!terms.get(SHIPMENTS).isEmpty()) {
            terms = terms.with(SHIPMENTS, ProblemChecks.checkShipments(terms.get(SHIPMENTS), stops, kinds));
        }
        if (terms.get(PROGRESS).isPresent()) {
            DayProgress kept = ProgressChecks.afterAnEdit(
                    terms.get(PROGRESS).orElseThrow(),
                    idsOf(stops, Stop::id),
                    vehicleIds,
                    idsOf(depots, Depot::id),
                    terms.get(SHIPMENTS));
            terms = terms.with(PROGRESS, Optional.of(kept));
        }
    }

    /** With no further terms. */
    public Problem(
            String name,
            List<Depot> depots,
            List<Stop> stops,
            List<VehicleType> fleet,
            Travel travel,
            Units units,
            Pins pins) {
        this(name, depots, stops, fleet, travel, units, pins, Terms.NONE);
    }

    /** With nothing pinned. */
    public Problem(
            String name, List<Depot> depots, List<Stop> stops, List<VehicleType> fleet, Travel travel, Units units) {
        this(name, depots, stops, fleet, travel, units, Pins.NONE);
    }

    private static <T> Set<String> idsOf(List<T> items, Function<T, String> id) {
        return items.stream().map(id).collect(Collectors.toSet());
    }

    private static List<Place> placesOf(List<Depot> depots, List<Stop> stops) {
        return Stream.concat(depots.stream().map(Depot::place), stops.stream().map(Stop::place))
                .toList();
    }

    /** The depots, then the stops. */
    public List<Place> places() {
        return placesOf(depots, stops);
    }

    public Depot depot(String id) {
        return depots.stream()
                .filter(depot -> depot.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("There is no depot \"" + id + "\"."));
    }

    /** The fleet one by one, each with its own id, and its shift narrowed to the hours that it can really work. */
    public List<Vehicle> vehicles() {
        return vehiclesByType().stream().flatMap(List::stream).toList();
    }

    /** The same, in a list for each row of the fleet. */
    public List<List<Vehicle>> vehiclesByType() {
        double startOfDay = startOfDay();
        List<List<Vehicle>> byType = new ArrayList<>();
        int before = 0;
        for (VehicleType type : fleet) {
            Vehicle working = type.vehicle().withShift(workingHours(type.vehicle(), startOfDay));
            List<Vehicle> vehicles = new ArrayList<>();
            for (int number = 1; number <= type.usable(stops.size()); number++) {
                vehicles.add(working.withId(type.idOf(number, before)));
            }
            byType.add(List.copyOf(vehicles));
            before += vehicles.size();
        }
        return List.copyOf(byType);
    }

    private Window workingHours(Vehicle vehicle, double startOfDay) {
        double from =
                Math.max(vehicle.shift().from(), depot(vehicle.start()).hours().from());
        String end = vehicle.end();
        double to = Math.min(
                vehicle.shift().to(),
                end == null ? Vehicle.NO_LIMIT : depot(end).hours().to());
        // A shift "until 07:00" is over before the usual start of the day, so it has the hours from midnight.
        double usualStart = to > startOfDay ? startOfDay : 0;
        return new Window(Math.min(Double.isFinite(from) ? from : usualStart, to), to);
    }

    /**
     * When a vehicle may leave if neither it nor its depot has hours: 0, or 08:00 with clock times. If a window closes
     * before anyone leaving at 08:00 could arrive, the day starts early enough to be there when it opens.
     */
    private double startOfDay() {
        if (!units.hasClockTimes()) {
            return 0;
        }
        double start = USUAL_START_OF_DAY;
        for (Stop stop : stops) {
            Window window = stop.window();
            double drive = depots.stream()
                    .mapToDouble(depot -> travel.time(depot.place(), stop.place()))
                    .min()
                    .orElseThrow();
            if (Double.isFinite(drive) && window.to() < USUAL_START_OF_DAY + drive) {
                double arrival = window.hasStart() ? window.from() : window.to() - OPEN_WINDOW_MARGIN;
                start = Math.min(start, Math.floor(arrival - drive));
            }
        }
        return Math.max(0, start);
    }

    public boolean hasUnlimitedFleet() {
        return fleet.stream().anyMatch(VehicleType::isUnlimited);
    }

    /** Whether positions are longitudes and latitudes. */
    public boolean isGeographic() {
        return travel instanceof GreatCircles || (travel instanceof TravelTable table && table.isGeographic());
    }

    /**
     * Present if the legs are measured on roads.
     *
     * @hidden
     */
    @Internal
    public Optional<Roads> roads() {
        return roadsOf(travel);
    }

    /**
     * The same, of the legs that this vehicle drives.
     *
     * @hidden
     */
    @Internal
    public Optional<Roads> roadsOf(Vehicle vehicle) {
        return roadsOf(travelOf(vehicle));
    }

    private static Optional<Roads> roadsOf(Travel legs) {
        return legs instanceof TravelTable table ? table.roads() : Optional.empty();
    }

    /**
     * The line from one place to the other, both included: along the roads where they are known, and else straight. A
     * place that has no position is left out.
     */
    public List<Position> pathBetween(Place from, Place to) {
        return pathOn(travel, from, to);
    }

    /** The same, along the roads that this vehicle takes. */
    public List<Position> pathBetween(Vehicle vehicle, Place from, Place to) {
        return pathOn(travelOf(vehicle), from, to);
    }

    private static List<Position> pathOn(Travel legs, Place from, Place to) {
        List<Position> onRoads = roadsOf(legs)
                .filter(roads -> roads.hasMeasured(from) && roads.hasMeasured(to))
                .flatMap(roads -> roads.paths().between(from.id(), to.id()))
                .orElse(List.of());
        return Stream.of(Stream.ofNullable(from.position()), onRoads.stream(), Stream.ofNullable(to.position()))
                .flatMap(part -> part)
                .toList();
    }

    /** The stop or depot that has this place's id is put there. */
    public Problem withPlace(Place place) {
        return withPlaces(
                depots.stream()
                        .map(depot -> depot.id().equals(place.id()) ? new Depot(place, depot.hours()) : depot)
                        .toList(),
                stops.stream()
                        .map(stop -> stop.id().equals(place.id()) ? stop.withPlace(place) : stop)
                        .toList());
    }

    public Problem withStops(List<Stop> stops) {
        return new Problem(name, depots, stops, fleet, travel, units, pins, terms);
    }

    public Problem withFleet(List<VehicleType> fleet) {
        return new Problem(name, depots, stops, fleet, travel, units, pins, terms);
    }

    public Problem withTravel(Travel travel) {
        return new Problem(name, depots, stops, fleet, travel, units, pins, terms);
    }

    public Problem withPins(Pins pins) {
        return new Problem(name, depots, stops, fleet, travel, units, pins, terms);
    }

    public Problem withUnits(Units units) {
        return new Problem(name, depots, stops, fleet, travel, units, pins, terms);
    }

    /** With these depots and stops at once, since stops and vehicles name depots. */
    public Problem withPlaces(List<Depot> depots, List<Stop> stops) {
        return new Problem(name, depots, stops, fleet, travel, units, pins, terms);
    }

    public List<Shipment> shipments() {
        return terms.get(SHIPMENTS);
    }

    /** A shipment goes when both its stops do. */
    public Problem withShipments(List<Shipment> shipments) {
        return with(SHIPMENTS, List.copyOf(shipments));
    }

    /** Service starts at least so long before a window closes, or as it opens if it is shorter. */
    public double margin() {
        return terms.get(MARGIN);
    }

    public Problem withMargin(double minutes) {
        Require.amount(minutes, "The margin");
        return with(MARGIN, minutes);
    }

    /** When the stop's service may start: its windows, less the margin. */
    public List<Window> windowsOf(Stop stop) {
        double margin = margin();
        return margin == 0
                ? stop.windows()
                : stop.windows().stream()
                        .map(window -> new Window(window.from(), Math.max(window.from(), window.to() - margin)))
                        .toList();
    }

    /** Present once the day is under way. */
    public Optional<DayProgress> progress() {
        return terms.get(PROGRESS);
    }

    /** Throws an {@link IllegalArgumentException} that names the fault, if the progress contradicts itself or this day. */
    public Problem withProgress(DayProgress progress) {
        ProgressChecks.check(
                progress,
                idsOf(stops, Stop::id),
                idsOf(vehicles(), Vehicle::id),
                idsOf(depots, Depot::id),
                shipments());
        return with(PROGRESS, Optional.of(progress));
    }

    /** The same day before anyone has left. */
    public Problem withoutProgress() {
        return with(PROGRESS, Optional.empty());
    }

    /** Names the money, such as "EUR" or "€"; may be empty. */
    public String currency() {
        return terms.get(CURRENCY);
    }

    public Problem withCurrency(String currency) {
        return with(CURRENCY, currency);
    }

    /** By title, whether drivers are shown one of the stops' {@linkplain Stop#details details}. For the rest, the title decides. */
    public Map<String, Boolean> printedColumns() {
        return terms.get(PRINTED);
    }

    public Problem withPrintedColumns(Map<String, Boolean> byTitle) {
        return with(PRINTED, Collections.unmodifiableMap(new TreeMap<>(byTitle)));
    }

    /** Whether any route costs anything. */
    public boolean hasCosts() {
        return fleet.stream().anyMatch(type -> !type.vehicle().costs().areNone());
    }

    /** The legs that the vehicle drives, before its slowdown. Like vehicles get the very same object. */
    public Travel travelOf(Vehicle vehicle) {
        return travel instanceof TravelTable table ? table.drivenBy(vehicle) : travel;
    }

    /** By their positions, or where one has none, by there being no distance between them. */
    public boolean areAtOnePosition(Place one, Place other) {
        return (one.position() != null && other.position() != null)
                ? one.position().equals(other.position())
                : travel.distance(one, other) == 0;
    }

    /**
     * The terms that it, its vehicles or its stops set, and that a method must know of.
     *
     * @hidden
     */
    @Internal
    public List<Term<?>> rules() {
        return Stream.of(
                        Stream.of(terms),
                        fleet.stream().map(type -> type.vehicle().terms()),
                        stops.stream().map(Stop::terms))
                .flatMap(holders -> holders)
                .flatMap(Terms::rules)
                .filter(term -> !Vehicle.ROAD_TERMS.contains(term) || roads().isPresent())
                .distinct()
                .sorted(Comparator.comparing(Term::phrase))
                .toList();
    }

    private <T> Problem with(Term<T> term, T value) {
        return new Problem(name, depots, stops, fleet, travel, units, pins, terms.with(term, value));
    }
}
