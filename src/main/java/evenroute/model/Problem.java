package evenroute.model;

import evenroute.model.internal.Internal;
import evenroute.model.internal.Require;
import evenroute.model.internal.Roads;
import evenroute.model.internal.SizeLimit;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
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
        Pins pins) {
    private static final double USUAL_START_OF_DAY = 8 * 60;

    /** How long before a window with no opening time closes a vehicle should be able to be there. */
    private static final double OPEN_WINDOW_MARGIN = 60;

    public Problem {
        depots = List.copyOf(depots);
        stops = List.copyOf(stops);
        fleet = List.copyOf(fleet);
        Require.that(!depots.isEmpty(), "A problem needs a depot.");
        checkSize(depots, stops, fleet);
        checkPlaces(placesOf(depots, stops), travel);
        Set<String> vehicleIds = checkFleet(fleet, depots, stops.size());
        if (!pins.isEmpty()) {
            pins = pins.within(stops.stream().map(Stop::id).collect(Collectors.toSet()), vehicleIds);
        }
        int kinds = units.loads().size();
        for (Stop stop : stops) {
            Require.that(stop.demand().size() <= kinds, "Stop %s has more than %d kinds of load.", stop.id(), kinds);
        }
    }

    /** With nothing pinned. */
    public Problem(
            String name, List<Depot> depots, List<Stop> stops, List<VehicleType> fleet, Travel travel, Units units) {
        this(name, depots, stops, fleet, travel, units, Pins.NONE);
    }

    private static void checkSize(List<Depot> depots, List<Stop> stops, List<VehicleType> fleet) {
        SizeLimit.STOPS.check("There are", stops.size(), "stops");
        SizeLimit.DEPOTS.check("There are", depots.size(), "depots");
        long vehicles =
                fleet.stream().mapToLong(type -> usable(type, stops.size())).sum();
        SizeLimit.VEHICLES.check("There are", vehicles, "vehicles");
    }

    private static void checkPlaces(List<Place> places, Travel travel) {
        Set<String> ids = new HashSet<>();
        for (Place place : places) {
            Require.that(ids.add(place.id()), "The id \"%s\" is used twice. Give each place its own.", place.id());
            Require.that(travel.knows(place), "\"%s\" needs a position, or a row in the table.", place.id());
        }
    }

    /** Returns the vehicles' ids. */
    private static Set<String> checkFleet(List<VehicleType> fleet, List<Depot> depots, int stops) {
        Set<String> depotIds = depots.stream().map(Depot::id).collect(Collectors.toSet());
        Set<String> ids = new HashSet<>();
        for (VehicleType type : fleet) {
            Stream.of(type.vehicle().start(), type.vehicle().end())
                    .filter(Objects::nonNull)
                    .forEach(depot -> Require.that(depotIds.contains(depot), "There is no depot \"%s\".", depot));
            int before = ids.size();
            for (int number = 1; number <= usable(type, stops); number++) {
                String id = type.idOf(number, before);
                Require.that(ids.add(id), "Two vehicles are called \"%s\". Give each its own id.", id);
            }
        }
        return ids;
    }

    /** An unlimited or huge type is cut to one vehicle a stop, which is all that a plan can use. */
    private static int usable(VehicleType type, int stops) {
        int mostThatKeepTheirIds = 1000;
        return type.count() <= mostThatKeepTheirIds ? type.count() : Math.min(type.count(), Math.max(1, stops));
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
            for (int number = 1; number <= usable(type, stops.size()); number++) {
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
        return new Window(Math.min(Double.isFinite(from) ? from : startOfDay, to), to);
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
        return travel instanceof TravelTable table ? table.roads() : Optional.empty();
    }

    /**
     * The line from one place to the other, both included: along the roads where they are known, and else straight. A
     * place that has no position is left out.
     */
    public List<Position> pathBetween(Place from, Place to) {
        List<Position> onRoads = roads().filter(roads -> roads.hasMeasured(from) && roads.hasMeasured(to))
                .flatMap(roads -> roads.paths().between(from.id(), to.id()))
                .orElse(List.of());
        return Stream.of(Stream.ofNullable(from.position()), onRoads.stream(), Stream.ofNullable(to.position()))
                .flatMap(part -> part)
                .toList();
    }

    /** The stop or depot that has this place's id is put there. */
    public Problem withPlace(Place place) {
        return new Problem(
                name,
                depots.stream()
                        .map(depot -> depot.id().equals(place.id()) ? new Depot(place, depot.hours()) : depot)
                        .toList(),
                stops.stream()
                        .map(stop -> stop.id().equals(place.id()) ? stop.withPlace(place) : stop)
                        .toList(),
                fleet,
                travel,
                units,
                pins);
    }

    public Problem withStops(List<Stop> stops) {
        return new Problem(name, depots, stops, fleet, travel, units, pins);
    }

    public Problem withFleet(List<VehicleType> fleet) {
        return new Problem(name, depots, stops, fleet, travel, units, pins);
    }

    public Problem withTravel(Travel travel) {
        return new Problem(name, depots, stops, fleet, travel, units, pins);
    }

    public Problem withPins(Pins pins) {
        return new Problem(name, depots, stops, fleet, travel, units, pins);
    }

    public Problem withUnits(Units units) {
        return new Problem(name, depots, stops, fleet, travel, units, pins);
    }
}
