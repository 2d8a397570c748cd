package evenroute.format.field;

import static evenroute.format.field.Description.column;
import static evenroute.format.field.ValueType.AMOUNT;
import static evenroute.format.field.ValueType.BREAK_LIST;
import static evenroute.format.field.ValueType.DEPOT_ID;
import static evenroute.format.field.ValueType.DISTANCE;
import static evenroute.format.field.ValueType.DURATION;
import static evenroute.format.field.ValueType.MOMENT;
import static evenroute.format.field.ValueType.OWNERSHIP;
import static evenroute.format.field.ValueType.PER_DISTANCE;
import static evenroute.format.field.ValueType.RANK;
import static evenroute.format.field.ValueType.SKILL_SET;
import static evenroute.format.field.ValueType.TEXT;
import static evenroute.format.field.ValueType.WHOLE;
import static evenroute.format.field.ValueType.WORKING_TIME;

import evenroute.model.Costs;
import evenroute.model.Stop;
import evenroute.model.Vehicle;
import java.util.Locale;
import java.util.Optional;

/**
 * Everything that a column can mean, each described once. A field with a {@link Property} needs nothing more to be read
 * and written by the lists, the window's grids and the problem file. The others take several cells or rows together,
 * and each format has code for them. The titles that they are known by are in the languages' vocabularies.
 *
 * <p>Columns are written in this order, and of the fields that share a title the earlier has the first choice. The
 * constants' names are stored with an import's settings, so they must stay.
 */
@SuppressWarnings("ImmutableEnumChecker") // A description is complete before its field exists.
public enum Field {
    UNUSED(column("Not used").repeated()),
    ID(column("Id")
            .inPlaces()
            .help("Any text, different in each row.")
            .inVehicles()
            .help("Such as van.")),
    TYPE(column("Type (stop, pickup or depot)")
            .inStops()
            .help("Write depot for a depot, or pickup if the load is collected. Leave it empty for a delivery.")),
    IS_DEPOT(column("Is a depot (yes or no)").inStops()),
    NAME(column("Name").inPlaces().help("For the drivers.")),
    ADDRESS(column("Address")
            .inPlaces()
            .help("For the drivers. With a map of roads, it is looked up if there is no position.")
            .repeated()),
    HOUSE_NUMBER(column("House number").inPlaces()),
    LAT(column("Latitude").inPlaces().help("Latitude, such as 51.5072. Needed.").numeric()),
    LON(column("Longitude")
            .inPlaces()
            .help("Longitude, such as -0.1276. Needed.")
            .numeric()),
    POSITION(column("Latitude, longitude").inPlaces()),
    X(column("x").inPlaces().numeric()),
    Y(column("y").inPlaces().numeric()),
    DEMAND(column("Load")
            .inStops()
            .help("The load. For several kinds, use columns such as weight (kg) and pallets.")
            .numeric()
            .repeated()),
    SERVICE(column("Service time").inStops().help("Minutes at the stop.").numeric()),
    COUNT(column("How many").inVehicles().help("How many like this. Empty is 1.")),
    CAPACITY(column("Capacity")
            .inVehicles()
            .help("For several kinds of load, use columns such as capacity (kg) and capacity (pallets).")
            .numeric()
            .repeated()),
    DEPOT(column("Start depot").inVehicles().help("The id of the depot that it starts from.")),
    END(column("End depot").inVehicles().help("Another depot's id, or last stop. Empty is back to the start.")),
    START_LAT(column("Latitude of the start").inVehicles().numeric()),
    START_LON(column("Longitude of the start").inVehicles().numeric()),
    END_LAT(column("Latitude of the end").inVehicles().numeric()),
    END_LON(column("Longitude of the end").inVehicles().numeric()),
    FROM(column("From")
            .inPlaces()
            .help("The earliest start of service, such as 09:00. For a depot, when it opens.")
            .inVehicles()
            .help("When the shift starts.")),
    TO(column("To")
            .inPlaces()
            .help("The latest start of service. For a depot, when it closes.")
            .inVehicles()
            .help("When the shift ends.")),
    /** A window, several windows or a shift, in one cell. */
    HOURS(column("From and to").inPlaces().inVehicles()),
    DATE(column("Date").inStops()),
    MAX_MINUTES(column("Longest duration")
            .inVehicles()
            .help("The longest that a route may take.")
            .ofVehicle("max_duration", DURATION.orNoLimit(), Vehicle::maxDuration, Vehicle::withMaxDuration)),
    MAX_KM(column("Longest distance")
            .inVehicles()
            .help("The furthest that a route may go.")
            .ofVehicle("max_distance", DISTANCE.orNoLimit(), Vehicle::maxDistance, Vehicle::withMaxDistance)),
    SKILLS(column("Skills")
            .inStops()
            .help("What the vehicle must have, such as chilled, tail lift.")
            .inVehicles()
            .help("What it has, such as chilled, tail lift.")
            .ofStop("skills", SKILL_SET, Stop::skills, Stop::withSkills)
            .ofVehicle("skills", SKILL_SET, Vehicle::skills, Vehicle::withSkills)
            .repeated()),
    PRIORITY(column("Priority")
            .inStops()
            .help("A whole number. Higher is left out last.")
            .ofStop("priority", RANK, Stop::priority, Stop::withPriority)),
    FROM_2(column("Second window from").inStops()),
    TO_2(column("Second window to").inStops()),
    MORE_HOURS(column("Further windows").inStops().help("Further windows, such as 16:00-19:00, between commas.")),
    PICKUP(column("Load to collect")
            .inStops()
            .help("What is collected and taken to the depot. For several kinds, use columns such as pickup (kg).")
            .numeric()
            .repeated()),
    READY(column("Goods ready")
            .inStops()
            .help("The time from which its goods can leave the depot.")
            .ofStop("ready", MOMENT, Stop::ready, Stop::withReady)),
    SETUP(column("Setup time")
            .inStops()
            .help("Minutes that are spent once for all the stops at one position, such as for parking.")
            .ofStop("setup", DURATION, Stop::setup, Stop::withSetup)),
    CUSTOMER(column("Customer")
            .inStops()
            .help("Rows of one customer at one position are one visit.")
            .ofStop("customer", TEXT, Stop::customer, Stop::withCustomer)),
    FEE(column("Courier's fee")
            .inStops()
            .help("What a courier takes for it. The stop is left to the courier if that is cheaper.")
            .ofStop(Property.optional("fee", Stop::fee, Stop::withFee, Stop::withoutFee))),
    FROM_DEPOT(column("Depot that has its goods")
            .inStops()
            .help("The id of the depot that has its goods. Empty is any.")
            .ofStop("depot", DEPOT_ID, Stop::depot, Stop::withDepot)),
    PINNED_TO(column("Fixed driver or vehicle")
            .inStops()
            .help("A vehicle's id, driver or plate. No other serves the stop.")),
    SHIPMENT_TO(column("Shipment to (a stop)")
            .inStops()
            .help("For a load that rides from this stop to another: that stop's id.")),
    SHIPMENT_LOAD(column("Load of the shipment")
            .inStops()
            .help("The load that rides with it.")
            .numeric()
            .repeated()),
    /** Pairs a pickup with a delivery, as the rows' types tell: a reference that both have, or the other's id. */
    SHIPMENT(column("Shipment (pairs two rows)").inStops()),
    COST_PER_KM(column("Cost per distance")
            .inVehicles()
            .help("In any one currency, as are the other costs.")
            .ofCosts("cost_per_distance", PER_DISTANCE, Costs::perDistance, Costs::withPerDistance)),
    COST_PER_HOUR(column("Cost per hour")
            .inVehicles()
            .help("From leaving to returning.")
            .ofCosts("cost_per_hour", AMOUNT, Costs::perHour, Costs::withPerHour)),
    COST_PER_VEHICLE(column("Cost per vehicle")
            .inVehicles()
            .help("For a day on which it is used.")
            .ofCosts("cost_per_vehicle", AMOUNT, Costs::perVehicle, Costs::withPerVehicle)),
    OVERTIME_AFTER(column("Overtime after")
            .inVehicles()
            .help("The minutes after which overtime is paid. With a rate for overtime, empty is 480.")
            .ofCosts("overtime_after", WORKING_TIME.orNoLimit(), Costs::overtimeAfter, Costs::withOvertimeAfter)),
    COST_PER_OVERTIME_HOUR(column("Cost per hour of overtime")
            .inVehicles()
            .help("The whole rate, in place of the cost per hour.")
            .ofCosts(Property.optional(
                    "cost_per_overtime_hour",
                    Costs::perOvertimeHour,
                    Costs::withPerOvertimeHour,
                    Costs::withoutOvertimeRate))),
    PAID_MINUTES(column("Least paid time")
            .inVehicles()
            .help("The least duration that is paid for.")
            .ofCosts("paid_minutes", WORKING_TIME, Costs::paidMinutes, Costs::withPaidMinutes)),
    BREAKS(column("Breaks")
            .inVehicles()
            .help("Such as 45 at 11:30-13:30, or 45 after 4.5 h driving; several between semicolons. A bare"
                    + " 45 is due after 6 hours of work.")
            .ofVehicle("breaks", BREAK_LIST, Vehicle::breaks, Vehicle::withBreaks)
            .repeated()),
    BREAK_FROM(column("Break starts from").inVehicles()),
    BREAK_TO(column("Break starts by").inVehicles()),
    BREAK_HOURS(column("Break starts between").inVehicles()),
    BREAK_AFTER_WORK(column("Break after work of").inVehicles()),
    BREAK_AFTER_DRIVING(column("Break after driving of").inVehicles()),
    SECOND_TRIPS(column("Second trips (yes, no or minutes)").inVehicles()),
    RELOAD(column("Time to reload")
            .inVehicles()
            .help("Minutes at the depot between two trips. Empty is one trip a day.")
            .numeric()),
    RELOAD_DEPOTS(column("Depots to reload at").inVehicles().help("Their ids, between commas. Empty is its own.")),
    MAX_RELOADS(column("Most reloads").inVehicles().help("Empty is as many as fit.")),
    MAX_TRIPS(column("Most trips").inVehicles()),
    MAX_STOPS(column("Most stops")
            .inVehicles()
            .help("The most stops that it makes in a day.")
            .ofVehicle("max_stops", WHOLE.orNoLimit(), Vehicle::maxStops, Vehicle::withMaxStops)),
    SLOWDOWN(column("Slowdown")
            .inVehicles()
            .help("Multiplies its driving times, such as 1.2.")
            .ofVehicle("slowdown", AMOUNT, Vehicle::slowdown, Vehicle::withSlowdown)),
    ROAD_VEHICLE(column("Van or lorry")
            .inVehicles()
            .help("On roads: van or lorry. Empty is a lorry above 3.5 t, and else as the day's roads say.")
            .ofVehicle(new Property<>(
                    "road_vehicle",
                    ValueType.ROAD_CLASS,
                    Vehicle::roadVehicle,
                    (vehicle, type) -> vehicle.withRoadVehicle(type.orElse(null))))),
    HEIGHT(column("Height")
            .inVehicles()
            .help("In metres, for low bridges. Empty is 2 for a van and 4 for a lorry.")
            .ofVehicle("height", ValueType.METRES, Vehicle::height, Vehicle::withHeight)),
    GROSS_WEIGHT(column("Gross weight")
            .inVehicles()
            .help("In tonnes when laden, for weight limits. Empty is 3.5 for a van and 18 for a lorry.")
            .ofVehicle("weight", ValueType.TONNES, Vehicle::weight, Vehicle::withWeight)),
    DRIVER(column("Driver")
            .inVehicles()
            .help("The driver's name.")
            .ofVehicle("driver", TEXT, Vehicle::driver, Vehicle::withDriver)),
    PLATE(column("Plate")
            .inVehicles()
            .help("The number plate.")
            .ofVehicle("plate", TEXT, Vehicle::plate, Vehicle::withPlate)),
    OWN(column("Own (yes or no)")
            .inVehicles()
            .help("Write no for a hired vehicle, which fairness leaves out.")
            .ofVehicle("own", OWNERSHIP, Vehicle::isOwn, Vehicle::withOwn)),
    CARRIED(column("Ahead from earlier days")
            .inVehicles()
            .help(
                    "Minutes of work that its driver is ahead of a fair share, or behind if negative. Or amounts such as work 35; stops -4.")
            .ofVehicle("carried", ValueType.WORKLOADS, Vehicle::carried, Vehicle::withCarried)),
    DAYS_LEFT(column("Days left to even out")
            .inVehicles()
            .ofVehicle("days_left", WHOLE.orNoLimit(), Vehicle::daysLeft, Vehicle::withDaysLeft)),
    HIRED(column("Hired (yes or no)").inVehicles()),
    MARGIN(column("Margin before windows close").inStops().inVehicles()),
    CURRENCY(column("Currency").inVehicles());

    private final Description description;

    Field(Description description) {
        this.description = description;
    }

    /** For people to choose from. */
    public String label() {
        return description.label;
    }

    /** Our own title for it, such as {@code max_km}. */
    public String heading() {
        return name().toLowerCase(Locale.ROOT);
    }

    boolean isIn(ListKind kind) {
        return description.lists.contains(kind);
    }

    /** Present for the columns of that list's template. */
    public Optional<String> helpIn(ListKind kind) {
        return Optional.ofNullable(description.help.get(kind));
    }

    /** Whether several columns of one list may have this meaning. */
    public boolean repeats() {
        return description.repeats;
    }

    public boolean holdsNumbers() {
        return description.holdsNumbers;
    }

    public Optional<Property<Stop, ?>> ofStop() {
        return description.ofStop;
    }

    public Optional<Property<Vehicle, ?>> ofVehicle() {
        return description.ofVehicle;
    }
}
