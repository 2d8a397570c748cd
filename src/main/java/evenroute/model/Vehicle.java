package evenroute.model;

import evenroute.model.internal.Require;
import evenroute.model.internal.RoadKind;
import evenroute.model.internal.Term;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * A vehicle and its driver. A limit that does not apply is infinite.
 *
 * @param capacity an amount for each of the problem's kinds of load; missing ones have no limit
 * @param start the id of the depot that it leaves from
 * @param end the id of the depot that it returns to; absent if its route ends at the last stop
 */
public record Vehicle(
        String id,
        List<Double> capacity,
        String start,
        @Nullable String end,
        Window shift,
        double maxDuration,
        double maxDistance,
        Set<String> skills,
        Costs costs,
        Terms terms) {
    public static final double NO_LIMIT = Double.POSITIVE_INFINITY;

    private static final Term<List<Break>> BREAKS = Term.rule("breaks", List.of());
    private static final Term<Optional<Reload>> RELOAD = Term.rule("reloading", Optional.empty());
    private static final Term<Integer> MAX_STOPS = Term.rule("a limit on a route's stops", Integer.MAX_VALUE);
    private static final Term<Double> SLOWDOWN = Term.rule("vehicles that drive more slowly", 1.0);
    private static final Term<Optional<RoadVehicle>> ROAD_VEHICLE =
            Term.rule("a vehicle's own class on roads", Optional.empty());
    private static final Term<Double> HEIGHT = Term.rule("a vehicle's height", 0.0);
    private static final Term<Double> WEIGHT = Term.rule("a vehicle's weight", 0.0);
    private static final Term<Boolean> OWN = Term.rule("hired vehicles", true);
    private static final Term<Map<Resource, Double>> CARRIED =
            Term.rule("workloads carried from earlier days", Map.of());
    private static final Term<Integer> DAYS_LEFT = Term.remark("days left", Integer.MAX_VALUE);
    private static final Term<String> DRIVER = Term.remark("driver", "");
    private static final Term<String> PLATE = Term.remark("plate", "");

    /** They change nothing off roads. */
    static final Set<Term<?>> ROAD_TERMS = Set.of(ROAD_VEHICLE, HEIGHT, WEIGHT);

    public Vehicle {
        capacity = List.copyOf(capacity);
        skills = Collections.unmodifiableSet(new TreeSet<>(skills));
        capacity.forEach(amount -> Require.limit(amount, "A vehicle's capacity"));
        Require.limit(maxDuration, "A vehicle's longest duration");
        Require.limit(maxDistance, "A vehicle's longest distance");
    }

    /** With no further terms. */
    public Vehicle(
            String id,
            List<Double> capacity,
            String start,
            @Nullable String end,
            Window shift,
            double maxDuration,
            double maxDistance,
            Set<String> skills,
            Costs costs) {
        this(id, capacity, start, end, shift, maxDuration, maxDistance, skills, costs, Terms.NONE);
    }

    /** An unnamed vehicle with no limits, which returns to the depot that it leaves from. */
    public static Vehicle basedAt(String depot) {
        return new Vehicle("", List.of(), depot, depot, Window.ALWAYS, NO_LIMIT, NO_LIMIT, Set.of(), Costs.NONE);
    }

    public double capacity(int kind) {
        return kind < capacity.size() ? capacity.get(kind) : NO_LIMIT;
    }

    /** The longest that its route may take, by its shift and its limit on duration. */
    public double availableTime() {
        return Math.min(maxDuration, shift.to() - shift.from());
    }

    public Vehicle withId(String id) {
        return new Vehicle(id, capacity, start, end, shift, maxDuration, maxDistance, skills, costs, terms);
    }

    public Vehicle withCapacity(double... amounts) {
        List<Double> capacity = DoubleStream.of(amounts).boxed().toList();
        return new Vehicle(id, capacity, start, end, shift, maxDuration, maxDistance, skills, costs, terms);
    }

    public Vehicle withEnd(@Nullable String end) {
        return new Vehicle(id, capacity, start, end, shift, maxDuration, maxDistance, skills, costs, terms);
    }

    public Vehicle withShift(Window shift) {
        return new Vehicle(id, capacity, start, end, shift, maxDuration, maxDistance, skills, costs, terms);
    }

    public Vehicle withMaxDuration(double maxDuration) {
        return new Vehicle(id, capacity, start, end, shift, maxDuration, maxDistance, skills, costs, terms);
    }

    public Vehicle withMaxDistance(double maxDistance) {
        return new Vehicle(id, capacity, start, end, shift, maxDuration, maxDistance, skills, costs, terms);
    }

    public Vehicle withSkills(Set<String> skills) {
        return new Vehicle(id, capacity, start, end, shift, maxDuration, maxDistance, skills, costs, terms);
    }

    public Vehicle withCosts(Costs costs) {
        return new Vehicle(id, capacity, start, end, shift, maxDuration, maxDistance, skills, costs, terms);
    }

    public Vehicle withStart(String start) {
        return new Vehicle(id, capacity, start, end, shift, maxDuration, maxDistance, skills, costs, terms);
    }

    public List<Break> breaks() {
        return terms.get(BREAKS);
    }

    public Vehicle withBreaks(List<Break> breaks) {
        Require.that(
                breaks.size() <= Break.MOST, "A vehicle has %d breaks. Give at most %d.", breaks.size(), Break.MOST);
        return with(BREAKS, List.copyOf(breaks));
    }

    /** Absent if it makes one trip a day. */
    public Optional<Reload> reload() {
        return terms.get(RELOAD);
    }

    /** The ids of the depots where it may reload. */
    public List<String> reloadDepots() {
        return reload().filter(reload -> reload.max() > 0)
                .map(reload -> reload.depots().isEmpty() ? List.of(start) : reload.depots())
                .orElse(List.of());
    }

    public Vehicle withReload(@Nullable Reload reload) {
        return with(RELOAD, Optional.ofNullable(reload));
    }

    /** The most stops that it makes in a day; {@link Integer#MAX_VALUE} for no limit. */
    public int maxStops() {
        return terms.get(MAX_STOPS);
    }

    public Vehicle withMaxStops(int maxStops) {
        Require.limit(maxStops, "A vehicle's most stops");
        return with(MAX_STOPS, maxStops);
    }

    /** Multiplies its driving times. */
    public double slowdown() {
        return terms.get(SLOWDOWN);
    }

    public Vehicle withSlowdown(double factor) {
        Require.that(
                factor > 0 && Double.isFinite(factor), "A vehicle's slowdown is %s. Give a factor above 0.", factor);
        return with(SLOWDOWN, factor);
    }

    /** Its class on roads. If absent, it is a lorry above 3.5 t, or with no weight of the class that the roads name. */
    public Optional<RoadVehicle> roadVehicle() {
        return terms.get(ROAD_VEHICLE);
    }

    public Vehicle withRoadVehicle(@Nullable RoadVehicle type) {
        return with(ROAD_VEHICLE, Optional.ofNullable(type));
    }

    /** In metres, for the limits on roads; 0 for what is usual in its class. */
    public double height() {
        return terms.get(HEIGHT);
    }

    public Vehicle withHeight(double metres) {
        Require.that(
                metres >= 0 && metres <= RoadKind.MOST_METRES,
                "A vehicle's height is %s. Give it in metres, such as 2.6.",
                metres);
        return with(HEIGHT, metres);
    }

    /** In tonnes when laden, for the limits on roads; 0 for what is usual in its class. */
    public double weight() {
        return terms.get(WEIGHT);
    }

    public Vehicle withWeight(double tonnes) {
        Require.that(
                tonnes >= 0 && tonnes <= RoadKind.MOST_TONNES,
                "A vehicle's weight is %s. Give it in tonnes, such as 7.5.",
                tonnes);
        return with(WEIGHT, tonnes);
    }

    /** False for a hired vehicle, which fairness leaves out. */
    public boolean isOwn() {
        return terms.get(OWN);
    }

    public Vehicle withOwn(boolean own) {
        return with(OWN, own);
    }

    /**
     * How far its driver is ahead of a fair share from earlier days, or behind if negative. In a resource that is
     * named here, even with 0, fairness compares this plus today's workload, and counts the vehicle when it is idle.
     */
    public Map<Resource, Double> carried() {
        return terms.get(CARRIED);
    }

    /** 0 in a resource that {@link #carried()} does not name. */
    public double carried(Resource resource) {
        return carried().getOrDefault(resource, 0.0);
    }

    public Vehicle withCarried(Map<Resource, Double> carried) {
        Map<Resource, Double> sorted = new TreeMap<>();
        carried.forEach((resource, amount) -> {
            Require.that(Double.isFinite(amount), "A vehicle's carried workload is %s. Give a finite number.", amount);
            sorted.put(resource, amount + 0.0); // Adding 0 turns -0 into 0.
        });
        return with(CARRIED, Collections.unmodifiableMap(sorted));
    }

    /**
     * How many more working days its driver's workload is evened out over, after today; {@link Integer#MAX_VALUE} if that
     * has no end. The recommended plan pays less for fairness while later days can make up for today, and more on the last.
     */
    public int daysLeft() {
        return terms.get(DAYS_LEFT);
    }

    public Vehicle withDaysLeft(int days) {
        Require.limit(days, "A vehicle's days left");
        return with(DAYS_LEFT, days);
    }

    /** A name for people; may be empty. */
    public String driver() {
        return terms.get(DRIVER);
    }

    public Vehicle withDriver(String driver) {
        return with(DRIVER, driver);
    }

    /** May be empty. */
    public String plate() {
        return terms.get(PLATE);
    }

    public Vehicle withPlate(String plate) {
        return with(PLATE, plate);
    }

    /** Without its id, driver and plate. Vehicles for which this is equal can swap routes, and no figure changes. */
    public Vehicle unnamed() {
        return withId("").withDriver("").withPlate("");
    }

    private <T> Vehicle with(Term<T> term, T value) {
        return new Vehicle(
                id, capacity, start, end, shift, maxDuration, maxDistance, skills, costs, terms.with(term, value));
    }
}
