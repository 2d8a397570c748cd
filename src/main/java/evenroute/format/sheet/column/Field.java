package evenroute.format.sheet.column;

import java.util.EnumSet;
import java.util.Locale;

/** What a column can mean. */
public enum Field {
    UNUSED("Not used"),
    ID("Id"),
    TYPE("Type (stop or depot)"),
    IS_DEPOT("Is a depot (yes or no)"),
    NAME("Name"),
    ADDRESS("Address"),
    LAT("Latitude"),
    LON("Longitude"),
    POSITION("Latitude, longitude"),
    X("x"),
    Y("y"),
    DEMAND("Load"),
    SERVICE("Service time"),
    FROM("From"),
    TO("To"),
    /** A window or a shift in one cell. */
    HOURS("From and to"),
    DATE("Date"),
    SKILLS("Skills"),
    PRIORITY("Priority"),
    COUNT("How many"),
    CAPACITY("Capacity"),
    DEPOT("Start depot"),
    END("End depot"),
    MAX_MINUTES("Longest duration"),
    MAX_KM("Longest distance"),
    COST_PER_KM("Cost per distance"),
    COST_PER_HOUR("Cost per hour"),
    COST_PER_VEHICLE("Cost per vehicle");

    private final String label;

    Field(String label) {
        this.label = label;
    }

    /** For people to choose from. */
    public String label() {
        return label;
    }

    /** Our own heading for it, such as {@code max_km}. */
    public String heading() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Whether several columns of one list may have this meaning. */
    boolean repeats() {
        return EnumSet.of(UNUSED, ADDRESS, DEMAND, CAPACITY, SKILLS).contains(this);
    }

    boolean holdsNumbers() {
        return EnumSet.of(LAT, LON, X, Y, DEMAND, SERVICE, CAPACITY).contains(this)
                || EnumSet.range(MAX_MINUTES, COST_PER_VEHICLE).contains(this);
    }
}
