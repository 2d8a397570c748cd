package evenroute.app.underway;

import evenroute.app.underway.DriverChanges.Change;
import evenroute.evaluation.Activity;
import evenroute.evaluation.JudgedPlan;
import evenroute.evaluation.internal.Figures;
import evenroute.evaluation.internal.judge.Judge;
import evenroute.model.DayProgress;
import evenroute.model.Place;
import evenroute.model.Stop;
import evenroute.model.Vehicle;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** What drivers and customers are told of a new plan, as plain text to print or to send. */
public final class ChangeMessages {
    private final Judge judge;
    private final Figures figures;

    public ChangeMessages(Judge judge) {
        this.judge = judge;
        this.figures = judge.figures();
    }

    /** Every driver's message, and then the customers whose time has moved. */
    public String all(JudgedPlan plan) {
        List<String> parts = new ArrayList<>(
                DriverChanges.of(judge, plan).stream().map(this::to).toList());
        if (parts.isEmpty()) {
            parts.add("No driver's route changes.");
        }
        List<MovedTime> moved = MovedTime.of(judge, plan, MovedTime.WORTH_A_CALL);
        if (!moved.isEmpty()) {
            parts.add(about(moved));
        }
        return String.join("\n\n", parts) + "\n";
    }

    /** A heading, a line for each change, and where to go next. */
    public String to(DriverChanges driver) {
        Vehicle vehicle = driver.vehicle();
        double now = judge.problem().progress().map(DayProgress::now).orElseThrow();
        List<String> lines = new ArrayList<>(List.of(
                (vehicle.driver().isEmpty() ? "Vehicle " + vehicle.id() : vehicle.driver() + " (" + vehicle.id() + ")")
                        + ", changes at " + figures.time(now) + ":"));
        List<Change> changes = driver.changes();
        for (int first = 0, last; first < changes.size(); first = last) {
            last = first + 1;
            while (last < changes.size() && areOneLine(changes.get(first), changes.get(last))) {
                last++;
            }
            lines.add("- " + lineOf(changes.subList(first, last), driver.ahead()));
        }
        lines.add(nextFor(driver));
        return String.join("\n", lines);
    }

    /** A heading, and a line for each. */
    public String about(List<MovedTime> moved) {
        return moved.stream()
                .map(time -> "- " + about(time))
                .collect(Collectors.joining("\n", "Customers whose time has moved:\n", ""));
    }

    public String about(MovedTime moved) {
        return nameOf(moved.orders().stream().map(Stop::place).toList()) + ": "
                + (moved.now().isPresent() ? "now " + figures.time(moved.now().getAsDouble()) : "not planned")
                + ", was " + figures.time(moved.was());
    }

    /** The order lines of one visit. */
    private boolean areOneLine(Change one, Change next) {
        return one.kind() == next.kind()
                && one.other().equals(next.other())
                && one.kind() != DriverChanges.Kind.FETCH
                && areOneVisit(one.place(), next.place());
    }

    private boolean areOneVisit(Place one, Place other) {
        String customer = judge.stop(one.id()).map(Stop::customer).orElse("");
        return !customer.isEmpty()
                && judge.stop(other.id())
                        .filter(stop -> stop.customer().equals(customer))
                        .isPresent()
                && judge.problem().areAtOnePosition(one, other);
    }

    private String lineOf(List<Change> lines, List<Activity> ahead) {
        Change change = lines.get(0);
        String place = nameOf(lines.stream().map(Change::place).toList());
        Optional<String> other = change.other().map(Figures::nameOf);
        String when = change.activity()
                .map(activity -> " at " + figures.time(activity.start()) + after(activity, ahead))
                .orElse("");
        return switch (change.kind()) {
            case CANCELLED -> "Cancelled: " + place;
            case DROPPED ->
                "Skip " + place
                        + other.map(driver -> ": " + driver + " takes it").orElse(": it is not planned");
            case RELOAD_DROPPED -> "Skip the reload at " + place;
            case ADDED ->
                "Add " + place
                        + (change.place().address().isBlank()
                                ? ""
                                : ", " + change.place().address() + ",") + when;
            case REORDERED -> "Move " + place + " to" + when.substring(" at".length());
            case RELOAD_ADDED -> "Reload at " + place + when;
            case FETCH ->
                "Fetch " + String.join(", ", change.activity().orElseThrow().fetched()) + " from "
                        + other.orElse("the stranded vehicle") + ", who is at " + place + "," + when;
        };
    }

    private String after(Activity activity, List<Activity> ahead) {
        return ahead.subList(0, ahead.indexOf(activity)).stream()
                .filter(before -> before.place().isPresent())
                .reduce((earlier, later) -> later)
                .map(before -> switch (before.type()) {
                    case START -> ", first";
                    case FETCH -> ", after the fetch";
                    case RELOAD -> ", after the reload";
                    default -> ", after " + nameOf(before.place().orElseThrow());
                })
                .orElse(", next");
    }

    private String nextFor(DriverChanges driver) {
        List<Activity> places = driver.ahead().stream()
                .filter(activity -> activity.place().isPresent())
                .toList();
        if (places.isEmpty()) {
            return "No more calls today.";
        }
        Activity next = places.get(0);
        Activity last = places.get(places.size() - 1);
        String finish = (last.type() == Activity.Type.END ? "Back at " : "Done at ") + figures.time(last.end()) + ".";
        return switch (next.type()) {
            case END -> finish;
            case START -> "Leave at " + figures.time(next.end()) + ". " + finish;
            default ->
                "Next: " + nameOf(next.place().orElseThrow()) + " at " + figures.time(next.start()) + ". " + finish;
        };
    }

    private static String nameOf(Place place) {
        return place.name().isBlank() ? place.id() : place.name();
    }

    /** "Bar Pont Vell (s7, s8)", or the ids alone. */
    private static String nameOf(List<Place> orders) {
        String ids = orders.stream().map(Place::id).collect(Collectors.joining(", "));
        return orders.get(0).name().isBlank() ? ids : orders.get(0).name() + " (" + ids + ")";
    }
}
