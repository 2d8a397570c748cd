package evenroute.model;

import evenroute.model.internal.Internal;
import evenroute.model.internal.Require;
import evenroute.model.internal.Term;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.DoubleStream;

/**
 * One order: something to deliver or to collect.
 *
 * @param demand an amount for each of the problem's kinds of load; missing ones are 0
 * @param window when service may start; with several {@linkplain #windows windows}, from the first to the last
 * @param skills the vehicle must have them all
 * @param priority higher is left out last
 * @param details the input's other columns, in order, which exports pass on
 */
@SuppressWarnings("InvalidBlockTag") // Error Prone does not know @hidden.
public record Stop(
        Place place,
        List<Double> demand,
        double service,
        Window window,
        Set<String> skills,
        int priority,
        Map<String, String> details,
        Terms terms) {
    private static final Term<List<Window>> WINDOWS = Term.rule("several windows at a stop", List.of());
    private static final Term<List<Double>> PICKUP = Term.rule("collections", List.of());
    private static final Term<Double> READY = Term.rule("goods that are ready late", Double.NEGATIVE_INFINITY);
    private static final Term<Double> SETUP = Term.rule("setup times", 0.0);
    private static final Term<String> DEPOT = Term.rule("orders tied to a depot", "");
    private static final Term<Boolean> POSITION_MISSING = Term.remark("position missing", false);
    private static final Term<String> CUSTOMER = Term.remark("customer", "");
    private static final Term<OptionalDouble> FEE = Term.remark("fee", OptionalDouble.empty());

    public Stop {
        demand = List.copyOf(demand);
        skills = Collections.unmodifiableSet(new TreeSet<>(skills));
        details = details.isEmpty() ? Map.of() : Collections.unmodifiableMap(new LinkedHashMap<>(details));
        demand.forEach(amount -> Require.amount(amount, "The demand of stop " + place.id()));
        Require.amount(service, "The service time of stop " + place.id());
        if (!terms.get(WINDOWS).isEmpty()
                && !Window.spanning(terms.get(WINDOWS)).equals(window)) {
            terms = terms.without(WINDOWS);
        }
    }

    /** With no further terms. */
    public Stop(
            Place place,
            List<Double> demand,
            double service,
            Window window,
            Set<String> skills,
            int priority,
            Map<String, String> details) {
        this(place, demand, service, window, skills, priority, details, Terms.NONE);
    }

    /** A stop that takes no load and no time, and is always open. */
    public static Stop at(Place place) {
        return new Stop(place, List.of(), 0, Window.ALWAYS, Set.of(), 0, Map.of());
    }

    public String id() {
        return place.id();
    }

    public double demand(int kind) {
        return kind < demand.size() ? demand.get(kind) : 0;
    }

    public Stop withPlace(Place place) {
        return new Stop(place, demand, service, window, skills, priority, details, terms);
    }

    public Stop withDemand(double... amounts) {
        return new Stop(
                place, DoubleStream.of(amounts).boxed().toList(), service, window, skills, priority, details, terms);
    }

    public Stop withService(double service) {
        return new Stop(place, demand, service, window, skills, priority, details, terms);
    }

    /** In place of all that it had. */
    public Stop withWindow(Window window) {
        return new Stop(place, demand, service, window, skills, priority, details, terms.without(WINDOWS));
    }

    public Stop withSkills(Set<String> skills) {
        return new Stop(place, demand, service, window, skills, priority, details, terms);
    }

    public Stop withPriority(int priority) {
        return new Stop(place, demand, service, window, skills, priority, details, terms);
    }

    /** Service starts in one of them. They are in order and apart, and there is at least one. */
    public List<Window> windows() {
        List<Window> several = terms.get(WINDOWS);
        return several.isEmpty() ? List.of(window) : several;
    }

    /** The window that is open at the time, or else the next, or else the last. */
    public Window windowAt(double time) {
        return Window.firstNotClosedAt(time, windows());
    }

    /** In any order; those that overlap are merged. With none, the stop is always open. */
    public Stop withWindows(List<Window> windows) {
        List<Window> merged = Window.merged(windows);
        Stop spanned = withWindow(Window.spanning(merged));
        return merged.size() > 1 ? spanned.with(WINDOWS, merged) : spanned;
    }

    /** What is collected here and carried to the next depot, for each kind of load; missing ones are 0. */
    public List<Double> pickup() {
        return terms.get(PICKUP);
    }

    public double pickup(int kind) {
        return kind < pickup().size() ? pickup().get(kind) : 0;
    }

    public Stop withPickup(double... amounts) {
        DoubleStream.of(amounts).forEach(amount -> Require.amount(amount, "The pickup of stop " + id()));
        boolean isNothing = DoubleStream.of(amounts).allMatch(amount -> amount == 0);
        return with(
                PICKUP, isNothing ? List.of() : DoubleStream.of(amounts).boxed().toList());
    }

    /** The start or the reload that takes its goods begins no earlier. Minus infinity if they are always ready. */
    public double ready() {
        return terms.get(READY);
    }

    public Stop withReady(double time) {
        Require.that(time < Double.POSITIVE_INFINITY, "The goods of stop %s are never ready. Give a time.", id());
        return with(READY, time);
    }

    /** Comes before the service, unless the vehicle has just served a stop at the same position. */
    public double setup() {
        return terms.get(SETUP);
    }

    public Stop withSetup(double minutes) {
        Require.amount(minutes, "The setup time of stop " + id());
        return with(SETUP, minutes);
    }

    /** The id of the depot that has its goods; empty if any has. */
    public String depot() {
        return terms.get(DEPOT);
    }

    public Stop withDepot(String depot) {
        return with(DEPOT, depot);
    }

    /** A customer's stops at one position are one visit, if they need the same and fit a vehicle. May be empty. */
    public String customer() {
        return terms.get(CUSTOMER);
    }

    public Stop withCustomer(String customer) {
        return with(CUSTOMER, customer);
    }

    /** What a courier takes for it. Where cost is minimised, a stop with a fee may be left to the courier. */
    public OptionalDouble fee() {
        return terms.get(FEE);
    }

    public Stop withFee(double fee) {
        Require.amount(fee, "The fee of stop " + id());
        return with(FEE, OptionalDouble.of(fee));
    }

    public Stop withoutFee() {
        return with(FEE, OptionalDouble.empty());
    }

    public Stop withDetails(Map<String, String> details) {
        return new Stop(place, demand, service, window, skills, priority, details, terms);
    }

    /**
     * Whether its list gave no position, and the day is planned all the same. No vehicle can reach it.
     *
     * @hidden
     */
    @Internal
    public boolean lacksPosition() {
        return terms.get(POSITION_MISSING) && place.position() == null;
    }

    /**
     * Lets it be in a day of straight lines while it has no position.
     *
     * @hidden
     */
    @Internal
    public Stop lackingPosition(boolean lacks) {
        return with(POSITION_MISSING, lacks);
    }

    private <T> Stop with(Term<T> term, T value) {
        return new Stop(place, demand, service, window, skills, priority, details, terms.with(term, value));
    }
}
