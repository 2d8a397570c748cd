package evenroute.model;

import evenroute.model.internal.Require;
import evenroute.model.internal.Term;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** How far one vehicle has come. With nothing set it is at its depot, empty. */
public record VehicleProgress(String vehicle, Terms terms) {
    private static final Term<OptionalDouble> LEFT = Term.remark("left", OptionalDouble.empty());
    private static final Term<List<PastCall>> CALLS = Term.remark("calls", List.of());
    private static final Term<List<String>> ON_BOARD = Term.remark("on board", List.of());
    private static final Term<OptionalDouble> FREE_AT = Term.remark("free at", OptionalDouble.empty());
    private static final Term<Integer> BREAKS_TAKEN = Term.remark("breaks taken", 0);
    private static final Term<List<Window>> BREAKS = Term.remark("breaks", List.of());
    private static final Term<Optional<Heading>> HEADING = Term.remark("heading", Optional.empty());
    private static final Term<OptionalDouble> BACK = Term.remark("back", OptionalDouble.empty());
    private static final Term<Optional<Goods>> OUT_OF_ACTION = Term.remark("out of action", Optional.empty());

    /** What becomes of the goods on a vehicle that is out of action. */
    public enum Goods {
        /** Other vehicles take them over where it stands. */
        FETCH,
        /** They are loaded anew at the depot. A shipment has no second copy, and is fetched all the same. */
        REPLACE
    }

    /**
     * The part of its next leg that a vehicle has driven. That is saved if it goes on to this place, and lost if not.
     *
     * @param place the id of a stop or a depot
     */
    public record Heading(String place, double minutes) {
        public Heading {
            Require.amount(minutes, "The time driven towards " + place);
        }
    }

    public static VehicleProgress of(String vehicle) {
        return new VehicleProgress(vehicle, Terms.NONE);
    }

    static OptionalDouble moment(double time) {
        Require.that(Double.isFinite(time), "A time in the day's progress is %s. Give a finite number.", time);
        return OptionalDouble.of(time);
    }

    /** When it left its depot. If absent though it has made calls, that is estimated. */
    public OptionalDouble left() {
        return terms.get(LEFT);
    }

    public VehicleProgress withLeft(double time) {
        return with(LEFT, moment(time));
    }

    public boolean hasLeft() {
        return left().isPresent() || !calls().isEmpty();
    }

    /** In order. */
    public List<PastCall> calls() {
        return terms.get(CALLS);
    }

    public VehicleProgress withCalls(List<PastCall> calls) {
        return with(CALLS, List.copyOf(calls));
    }

    /** The ids of the stops that it has served, in order. */
    public List<String> done() {
        return calls().stream()
                .filter(call -> call.kind() == PastCall.Kind.SERVED)
                .map(PastCall::id)
                .toList();
    }

    /** In place of all its calls. */
    public VehicleProgress withDone(List<String> stops) {
        return withCalls(stops.stream().map(PastCall::served).toList());
    }

    /** The stops whose goods it carries. A shipment that it has collected need not be listed. */
    public List<String> onBoard() {
        return terms.get(ON_BOARD);
    }

    public VehicleProgress withOnBoard(List<String> stops) {
        return with(ON_BOARD, List.copyOf(stops));
    }

    /** When it can go on. It never goes on before the day's {@linkplain DayProgress#now() now}. */
    public OptionalDouble freeAt() {
        return terms.get(FREE_AT);
    }

    public VehicleProgress withFreeAt(double time) {
        return with(FREE_AT, moment(time));
    }

    public VehicleProgress freeAtOnce() {
        return with(FREE_AT, OptionalDouble.empty());
    }

    public int breaksTaken() {
        return Math.max(terms.get(BREAKS_TAKEN), breaks().size());
    }

    /** The times of those that {@link #breaks()} lacks are estimated. */
    public VehicleProgress withBreaksTaken(int count) {
        Require.that(count >= 0 && count <= 100, "Vehicle %s has taken %d breaks. Give 0 to 100.", vehicle, count);
        return with(BREAKS_TAKEN, count > breaks().size() ? count : 0);
    }

    /** From when to when it really rested, in order. */
    public List<Window> breaks() {
        return terms.get(BREAKS);
    }

    /** In place of all the breaks that it has taken. */
    public VehicleProgress withBreaks(List<Window> breaks) {
        Require.that(
                breaks.stream().allMatch(rest -> rest.hasStart() && rest.hasEnd()),
                "A break of vehicle %s lacks its start or its end. Give both.",
                vehicle);
        return with(BREAKS_TAKEN, 0)
                .with(
                        BREAKS,
                        breaks.stream()
                                .sorted(Comparator.comparingDouble(Window::from))
                                .toList());
    }

    public Optional<Heading> heading() {
        return terms.get(HEADING);
    }

    public VehicleProgress withHeading(@Nullable Heading heading) {
        return with(HEADING, Optional.ofNullable(heading));
    }

    /** When it came back to the depot where its route ends. From there it can only go on by reloading. */
    public OptionalDouble back() {
        return terms.get(BACK);
    }

    public VehicleProgress withBack(double time) {
        return with(BACK, moment(time));
    }

    public VehicleProgress notBack() {
        return with(BACK, OptionalDouble.empty());
    }

    /** Present if it does nothing more today. */
    public Optional<Goods> outOfAction() {
        return terms.get(OUT_OF_ACTION);
    }

    /** With null, it is in action. */
    public VehicleProgress withOutOfAction(@Nullable Goods goods) {
        return with(OUT_OF_ACTION, Optional.ofNullable(goods));
    }

    private <T> VehicleProgress with(Term<T> term, T value) {
        return new VehicleProgress(vehicle, terms.with(term, value));
    }
}
