package evenroute.model;

import evenroute.model.internal.Term;
import java.util.List;
import java.util.OptionalDouble;

/**
 * A call that a vehicle has made, or is making.
 *
 * @param id of the stop; of the depot for a reload; of the stranded vehicle for a fetch
 */
public record PastCall(Kind kind, String id, Terms terms) {
    private static final Term<OptionalDouble> START = Term.remark("start", OptionalDouble.empty());
    private static final Term<OptionalDouble> AGAIN = Term.remark("again", OptionalDouble.empty());
    private static final Term<List<String>> ORDERS = Term.remark("orders", List.of());

    /** What the vehicle did there. */
    public enum Kind {
        SERVED,
        RELOADED,
        /** It came to the stop, and left with the goods still on board. */
        FAILED,
        /** It took goods off a vehicle that is out of action. */
        FETCHED
    }

    public static PastCall served(String stop) {
        return new PastCall(Kind.SERVED, stop, Terms.NONE);
    }

    public static PastCall reloaded(String depot) {
        return new PastCall(Kind.RELOADED, depot, Terms.NONE);
    }

    /** The stop is given up, unless it is {@linkplain #withAgain tried again}. */
    public static PastCall failed(String stop) {
        return new PastCall(Kind.FAILED, stop, Terms.NONE);
    }

    public static PastCall fetched(String vehicle, List<String> orders) {
        return new PastCall(Kind.FETCHED, vehicle, Terms.NONE.with(ORDERS, List.copyOf(orders)));
    }

    /** When it really began. If absent, that is estimated. */
    public OptionalDouble start() {
        return terms.get(START);
    }

    public PastCall withStart(double time) {
        return new PastCall(kind, id, terms.with(START, VehicleProgress.moment(time)));
    }

    /** Of a failed stop: from when it may be tried again. */
    public OptionalDouble again() {
        return terms.get(AGAIN);
    }

    public PastCall withAgain(double time) {
        return new PastCall(kind, id, terms.with(AGAIN, VehicleProgress.moment(time)));
    }

    /** Of a fetch: the stops whose goods were taken over. */
    public List<String> orders() {
        return terms.get(ORDERS);
    }

    /** Whether a {@link Route} lists it among its calls. */
    public boolean isOnRoute() {
        return kind == Kind.SERVED || kind == Kind.RELOADED;
    }
}
