package evenroute.workspace.firm;

import evenroute.evaluation.internal.Figures;
import evenroute.model.GreatCircles;
import evenroute.model.Place;
import evenroute.model.Position;
import evenroute.model.Stop;
import evenroute.model.Units;
import evenroute.model.Window;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One customer at one address. A correction holds while the orders repeat what it replaced, or say nothing.
 *
 * @param number empty if the orders give none, as may be the name, the address and the notes
 * @param geographic whether its positions are on the globe
 * @param service the minutes that its last order took
 * @param listed as its orders had it
 * @param corrected as the dispatcher has it
 */
public record Customer(
        String number,
        String name,
        String address,
        boolean geographic,
        double service,
        Facts listed,
        Facts corrected,
        String notes) {
    /** Among a stop's details, which the driver's sheet shows. */
    public static final String NOTES = "Customer's notes";

    /** Two exports of one position may be rounded differently. */
    private static final double SAME_SPOT_KM = 0.015;

    /** Where a customer is, and when it is open. Either may be unsaid. */
    public record Facts(Optional<Position> position, List<Window> hours) {
        public static final Facts NONE = new Facts(Optional.empty(), List.of());

        public Facts {
            hours = List.copyOf(hours);
        }
    }

    public static Customer of(Stop stop, boolean geographic) {
        Place place = stop.place();
        Facts listed = new Facts(Optional.ofNullable(place.position()), hoursOf(stop));
        // A list with no customers' numbers joins its rows by their names.
        String number = stop.customer().equals(place.name()) ? "" : stop.customer();
        return new Customer(
                number,
                place.name(),
                place.address(),
                geographic,
                stop.setup() + stop.service(),
                listed,
                Facts.NONE,
                "");
    }

    private static List<Window> hoursOf(Stop stop) {
        return stop.window().isAlways() && stop.windows().size() == 1 ? List.of() : stop.windows();
    }

    public Optional<Position> position() {
        return corrected.position.or(listed::position);
    }

    public List<Window> hours() {
        return corrected.hours.isEmpty() ? listed.hours : corrected.hours;
    }

    /** Whether the dispatcher has put anything in, which no list could bring back. */
    public boolean isCorrected() {
        return !corrected.equals(Facts.NONE) || !notes.isEmpty();
    }

    /** Such as "Hotel Roc, Main Street 4 (C1001)". */
    public String label() {
        String known = Stream.of(name, address).filter(part -> !part.isEmpty()).collect(Collectors.joining(", "));
        if (known.isEmpty()) {
            return number.isEmpty() ? position().map(this::spelled).orElse("") : number;
        }
        return number.isEmpty() ? known : known + " (" + number + ")";
    }

    /** As it is typed: latitude before longitude, and x before y. */
    public String spelled(Position at) {
        return Figures.number(geographic ? at.y() : at.x(), 6) + ", " + Figures.number(geographic ? at.x() : at.y(), 6);
    }

    /** Such as "09:00–13:00, 16:00–19:00"; empty if it is always open. */
    public String spelledHours() {
        Figures clock = new Figures(Units.clockTimesOn(LocalDate.EPOCH));
        return hours().stream().map(clock::window).collect(Collectors.joining(", "));
    }

    /** With none, its orders' position counts again. */
    public Customer movedTo(Optional<Position> position) {
        return with(new Facts(position.filter(at -> !position.equals(listed.position)), corrected.hours), notes);
    }

    /** With none, its orders' hours count again. */
    public Customer openAt(List<Window> hours) {
        return with(new Facts(corrected.position, hours.equals(listed.hours) ? List.of() : hours), notes);
    }

    public Customer noting(String text) {
        return with(corrected, text.strip());
    }

    /** The corrected position, unless the order gives a new one. */
    public Optional<Position> correctionOf(Place place) {
        Position given = place.position();
        return corrected.position.filter(unused -> given == null || listed.position.isEmpty() || isAt(given));
    }

    /** The stop with the corrections that hold for it, and the notes. Hours are clock times, so the day must have those. */
    public Stop correct(Stop stop, boolean hasClockTimes) {
        Stop result = correctionOf(stop.place())
                .map(at -> stop.withPlace(stop.place().withPosition(at)))
                .orElse(stop);
        if (hasClockTimes && !corrected.hours.isEmpty() && !hasNewHours(stop)) {
            result = result.withWindows(corrected.hours);
        }
        Map<String, String> details = new LinkedHashMap<>(stop.details());
        details.compute(NOTES, (title, before) -> notes.isEmpty() ? before : notes);
        return result.withDetails(details);
    }

    /** Whether the order's hours are neither those that were corrected nor the correction. */
    public boolean hasNewHours(Stop stop) {
        List<Window> given = hoursOf(stop);
        return !corrected.hours.isEmpty()
                && !given.isEmpty()
                && !given.equals(listed.hours)
                && !given.equals(corrected.hours);
    }

    /** Whether it is where the orders had it, or where it was corrected to. */
    boolean isAt(Position given) {
        return Stream.concat(listed.position.stream(), corrected.position.stream())
                .anyMatch(known ->
                        geographic ? GreatCircles.kmBetween(known, given) <= SAME_SPOT_KM : known.equals(given));
    }

    /** With what a later order says. What a correction replaced stays, so that it is known again. */
    Customer seenAs(Customer order) {
        Facts newer = new Facts(
                corrected.position.isPresent() ? listed.position : order.listed.position.or(listed::position),
                corrected.hours.isEmpty() ? order.listed.hours : listed.hours);
        return new Customer(
                order.number.isEmpty() ? number : order.number,
                order.name.isEmpty() ? name : order.name,
                order.address.isEmpty() ? address : order.address,
                geographic,
                order.service > 0 ? order.service : service,
                newer,
                corrected,
                notes);
    }

    private Customer with(Facts corrections, String text) {
        return new Customer(number, name, address, geographic, service, listed, corrections, text);
    }
}
