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
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * Everything that a column can mean, each described once. A field with a {@link Property} needs nothing more to be read
 * and written by the lists, the window's grids and the problem file. The others take several cells or rows together,
 * and each format has code for them.
 *
 * <p>Columns are written in this order, and of the fields that share a title the earlier has the first choice. The
 * constants' names are stored with an import's settings, so they must stay.
 */
@SuppressWarnings("ImmutableEnumChecker") // A description is complete before its field exists.
public enum Field {
    UNUSED(column("Not used").repeated()),
    ID(column("Id")
            .inDepots("id, stop id, order id, order no, order number, order nr, order, order ref, job id, job"
                    + " no, job, delivery id, delivery no, reference, ref, cust no, customer no, customer"
                    + " number, customer id, store id, store no, location id, depot id, depot, number, no, nr,"
                    + " code, auftrag, auftragsnummer")
            .inStops("id, stop id, order id, order no, order number, order nr, order, order ref, job id, job"
                    + " no, job, delivery id, delivery no, reference, ref, cust no, customer no, customer"
                    + " number, customer id, store id, store no, location id, depot id, number, no, nr, code,"
                    + " auftrag, auftragsnummer")
            .help("Any text, different in each row.")
            .inVehicles("id, vehicle id, vehicle, vehicle name, name, van, truck, registration, reg, plate,"
                    + " driver, driver name, vehicle type, type, fahrzeug")
            .help("Such as van.")),
    TYPE(column("Type (stop, pickup or depot)")
            .inStops("type, stop type, row type, kind, typ")
            .help("Write depot for a depot, or pickup if the load is collected. Leave it empty for a delivery.")),
    IS_DEPOT(column("Is a depot (yes or no)").inStops("is depot, depot")),
    NAME(column("Name")
            .inPlaces("name, location name, stop name, customer name, alias, customer, client, client name,"
                    + " company, company name, shop, shop name, store name, store, recipient, stop, location,"
                    + " site, kunde, nom, nombre")
            .help("For the drivers.")),
    ADDRESS(column("Address")
            .inPlaces("address, delivery address, full address, street address, address 1, address 2, address"
                    + " line 1, address line 2, street, city, town, postcode, postal code, zip, zip code,"
                    + " adresse, straße, strasse, plz, ort, dirección")
            .help("For the drivers. With a map of roads, it is looked up if there is no position.")
            .repeated()),
    LAT(column("Latitude")
            .inPlaces("lat, latitude, dst lat, gps lat, gps latitude, breite, breitengrad, latitud")
            .help("Latitude, such as 51.5072. Needed.")
            .numeric()),
    LON(column("Longitude")
            .inPlaces("lon, longitude, lng, long, dst lng, gps lon, gps lng, gps longitude, längengrad, longitud")
            .help("Longitude, such as -0.1276. Needed.")
            .numeric()),
    POSITION(column("Latitude, longitude")
            .inPlaces("position, coordinates, coords, gps, lat lon, lat lng, lat long, latitude longitude,"
                    + " koordinaten")),
    X(column("x").inPlaces("x, x coord, x coordinate, easting").numeric()),
    Y(column("y").inPlaces("y, y coord, y coordinate, northing").numeric()),
    DEMAND(column("Load")
            .inStops("demand, load, quantity, weight, volume, pallets")
            .help("The load. For several kinds, use columns such as weight (kg) and pallets.")
            .numeric()
            .repeated()),
    SERVICE(column("Service time")
            .inStops("service, service time, service duration, duration, stop time, stop duration, time on"
                    + " site, time at stop, unloading time, unload time, unloading, unload, dwell time, dauer,"
                    + " durée")
            .help("Minutes at the stop.")
            .numeric()),
    COUNT(column("How many")
            .inVehicles("count, number of vehicles, vehicles, how many, quantity, qty, anzahl")
            .help("How many like this. Empty is 1.")),
    CAPACITY(column("Capacity")
            .inVehicles("capacity, payload, max weight, max volume, max pallets")
            .help("For several kinds of load, use columns such as capacity (kg) and capacity (pallets).")
            .numeric()
            .repeated()),
    DEPOT(column("Start depot")
            .inVehicles("depot, start depot, depot id, home depot, base, start location, starts at, start")
            .help("The id of the depot that it starts from.")),
    END(column("End depot")
            .inVehicles("end, end depot, end location, ends at, return to, finish")
            .help("Another depot's id, or last stop. Empty is back to the start.")),
    FROM(column("From")
            .inPlaces("from, time window from, time window start, window from, window start, window open, tw"
                    + " start, tw from, start time, start, ready time, earliest, earliest time, earliest"
                    + " arrival, deliver from, delivery from, time from, not before, opens, open, opening time,"
                    + " von, desde")
            .inStops("from 1, start 1, open 1, window 1 from, window 1 start, time window 1 from, time window 1"
                    + " start, time window start 1, tw 1 start, tw start 1, von 1")
            .help("The earliest start of service, such as 09:00. For a depot, when it opens.")
            .inVehicles("from, shift start, shift from, start time, work start, earliest start, time from, von")
            .help("When the shift starts.")),
    TO(column("To")
            .inPlaces("to, time window to, time window end, window to, window end, window close, tw end, tw to,"
                    + " end time, end, due date, due time, latest, latest time, latest arrival, deliver to,"
                    + " deliver by, delivery to, time to, until, not after, deadline, closes, close, closing"
                    + " time, bis, hasta")
            .inStops("to 1, end 1, close 1, window 1 to, window 1 end, time window 1 to, time window 1 end,"
                    + " time window end 1, tw 1 end, tw end 1, bis 1")
            .help("The latest start of service. For a depot, when it closes.")
            .inVehicles("to, shift end, shift to, end time, work end, latest end, time to, until, bis")
            .help("When the shift ends.")),
    /** A window, several windows or a shift, in one cell. */
    HOURS(column("From and to")
            .inPlaces("window, time window, time windows, delivery window, time slot, delivery slot, slot,"
                    + " opening hours, hours, zeitfenster, créneau")
            .inStops("delivery hours, receiving hours, delivery windows, windows, window 1, time window 1,"
                    + " hours 1, horario, öffnungszeiten")
            .inVehicles("shift, working hours, hours, time window, schicht")),
    DATE(column("Date").inStops("date, delivery date, datum, lieferdatum, fecha")),
    MAX_MINUTES(column("Longest duration")
            .inVehicles("max minutes, max duration, max time, max hours, max working time")
            .help("The longest that a route may take.")
            .ofVehicle("max_duration", DURATION.orNoLimit(), Vehicle::maxDuration, Vehicle::withMaxDuration)),
    MAX_KM(column("Longest distance")
            .inVehicles("max km, max distance, max miles, range")
            .help("The furthest that a route may go.")
            .ofVehicle("max_distance", DISTANCE.orNoLimit(), Vehicle::maxDistance, Vehicle::withMaxDistance)),
    SKILLS(column("Skills")
            .inStops("skills, skill, required skills, needs, requires, requirements, vehicle features")
            .passedOn("temperature, temperature zone, temp zone, temperature class")
            .help("What the vehicle must have, such as chilled, tail lift.")
            .inVehicles("skills, skill, features, equipment, temperature, temperature zones")
            .help("What it has, such as chilled, tail lift.")
            .ofStop("skills", SKILL_SET, Stop::skills, Stop::withSkills)
            .ofVehicle("skills", SKILL_SET, Vehicle::skills, Vehicle::withSkills)
            .repeated()),
    PRIORITY(column("Priority")
            .inStops("priority, prio, priorität, priorité, prioridad")
            .help("A whole number. Higher is left out last.")
            .ofStop("priority", RANK, Stop::priority, Stop::withPriority)),
    FROM_2(column("Second window from")
            .inStops("from 2, start 2, open 2, opens 2, window 2 from, window 2 start, window start 2, time"
                    + " window 2 from, time window 2 start, time window from 2, time window start 2, tw 2 start,"
                    + " tw start 2, delivery from 2, afternoon from, von 2")),
    TO_2(column("Second window to")
            .inStops("to 2, end 2, close 2, closes 2, window 2 to, window 2 end, window end 2, time window 2"
                    + " to, time window 2 end, time window to 2, time window end 2, tw 2 end, tw end 2, delivery"
                    + " to 2, afternoon to, bis 2")),
    MORE_HOURS(column("Further windows")
            .inStops("more hours, window 2, time window 2, second window, hours 2, delivery hours 2, opening"
                    + " hours 2")
            .help("Further windows, such as 16:00-19:00, between commas.")),
    PICKUP(column("Load to collect")
            .inStops("pickup, pickups, collect, collection, collections, empties, returns, backhaul, leergut")
            .help("What is collected and taken to the depot. For several kinds, use columns such as pickup (kg).")
            .numeric()
            .repeated()),
    READY(column("Goods ready")
            .inStops("ready, goods ready, goods ready at, ready at, goods available, release time, released at,"
                    + " picked by time, ready time, ready from, ready for dispatch")
            .help("The time from which its goods can leave the depot.")
            .ofStop("ready", MOMENT, Stop::ready, Stop::withReady)),
    SETUP(column("Setup time")
            .inStops("setup, setup time, setup duration, parking time, time per visit")
            .help("Minutes that are spent once for all the stops at one position, such as for parking.")
            .ofStop("setup", DURATION, Stop::setup, Stop::withSetup)),
    CUSTOMER(column("Customer")
            .passedOn("customer no, customer number, customer id, cust no, customer code, customer ref, client"
                    + " id, client no, account, account no, account number, store id, store no, kundennummer,"
                    + " kunden nr")
            .inStops("customer")
            .help("Rows of one customer at one position are one visit.")
            .ofStop("customer", TEXT, Stop::customer, Stop::withCustomer)),
    FEE(column("Courier's fee")
            .inStops("fee, courier fee, courier, courier cost, courier price, outsourcing cost, prize")
            .help("What a courier takes for it. The stop is left to the courier if that is cheaper.")
            .ofStop(Property.optional("fee", Stop::fee, Stop::withFee, Stop::withoutFee))),
    FROM_DEPOT(column("Depot that has its goods")
            .inStops("from depot, depot, depot id, depot name, loading depot, origin depot, warehouse")
            .help("The id of the depot that has its goods. Empty is any.")
            .ofStop("depot", DEPOT_ID, Stop::depot, Stop::withDepot)),
    PINNED_TO(column("Fixed driver or vehicle")
            .inStops(
                    "pinned to, fixed driver, required driver, required vehicle, fixed van, plate, fixed vehicle, assigned driver, assigned to driver, assigned"
                            + " vehicle, assigned to, driver, driver name, vehicle, vehicle id, fahrer")
            .help("A vehicle's id, driver or plate. No other serves the stop.")),
    SHIPMENT_TO(column("Shipment to (a stop)")
            .inStops("shipment to, dropoff id, drop off stop, delivery stop")
            .help("For a load that rides from this stop to another: that stop's id.")),
    SHIPMENT_LOAD(column("Load of the shipment")
            .inStops("shipment load")
            .help("The load that rides with it.")
            .numeric()
            .repeated()),
    /** Pairs a pickup with a delivery, as the rows' types tell: a reference that both have, or the other's id. */
    SHIPMENT(column("Shipment (pairs two rows)")
            .inStops("shipment, shipment id, shipment no, related order, related order id, related order no,"
                    + " linked order, linked stop, pair, pair id")),
    COST_PER_KM(column("Cost per distance")
            .inVehicles("cost per km, cost km, cost per mile, cost mile, cost per distance, per km, per mile")
            .help("In any one currency, as are the other costs.")
            .ofCosts("cost_per_distance", PER_DISTANCE, Costs::perDistance, Costs::withPerDistance)),
    COST_PER_HOUR(column("Cost per hour")
            .inVehicles("cost per hour, cost hour, hourly cost, hourly rate, per hour")
            .help("From leaving to returning.")
            .ofCosts("cost_per_hour", AMOUNT, Costs::perHour, Costs::withPerHour)),
    COST_PER_VEHICLE(column("Cost per vehicle")
            .inVehicles("cost per vehicle, fixed cost, cost per day, daily cost, vehicle cost")
            .help("For a day on which it is used.")
            .ofCosts("cost_per_vehicle", AMOUNT, Costs::perVehicle, Costs::withPerVehicle)),
    OVERTIME_AFTER(column("Overtime after")
            .inVehicles("overtime after, overtime starts after, overtime threshold, regular time, regular hours, normal"
                    + " hours")
            .help("The minutes after which overtime is paid. With a rate for overtime, empty is 480.")
            .ofCosts("overtime_after", WORKING_TIME.orNoLimit(), Costs::overtimeAfter, Costs::withOvertimeAfter)),
    COST_PER_OVERTIME_HOUR(column("Cost per hour of overtime")
            .inVehicles(
                    "cost per overtime hour, overtime per hour, overtime rate, overtime hourly rate, overtime cost, overtime cost"
                            + " per hour, cost per hour overtime, cost per hour for overtime")
            .help("The whole rate, in place of the cost per hour.")
            .ofCosts(Property.optional(
                    "cost_per_overtime_hour",
                    Costs::perOvertimeHour,
                    Costs::withPerOvertimeHour,
                    Costs::withoutOvertimeRate))),
    PAID_MINUTES(column("Least paid time")
            .inVehicles("paid minutes, paid hours, paid time, minimum paid, minimum paid time, guaranteed hours,"
                    + " guaranteed minutes")
            .help("The least duration that is paid for.")
            .ofCosts("paid_minutes", WORKING_TIME, Costs::paidMinutes, Costs::withPaidMinutes)),
    BREAKS(column("Breaks")
            .inVehicles(
                    "breaks, break, lunch break, lunch, break duration, break length, break time, rest, rest"
                            + " break, meal break, break 1, break 2, pause, descanso, lunch duration, lunch length, lunch time, lunch break duration")
            .help("Such as 45 at 11:30-13:30, or 45 after 4.5 h driving; several between semicolons. A bare"
                    + " 45 is due after 6 hours of work.")
            .ofVehicle("breaks", BREAK_LIST, Vehicle::breaks, Vehicle::withBreaks)
            .repeated()),
    BREAK_FROM(column("Break starts from")
            .inVehicles("break from, break start, break earliest, break earliest start, earliest break, earliest break"
                    + " start, break window from, break window start, lunch from, lunch start, lunch break from, lunch"
                    + " break start, lunch earliest, pause von")),
    BREAK_TO(column("Break starts by")
            .inVehicles("break to, break end, break latest, break latest start, latest break, latest break start, break"
                    + " until, break by, break window to, break window end, lunch to, lunch end, lunch until, lunch"
                    + " break to, lunch break end, lunch latest, pause bis")),
    BREAK_HOURS(column("Break starts between").inVehicles("break window, break between, lunch window, lunch between")),
    BREAK_AFTER_WORK(
            column("Break after work of").inVehicles("break after, break after work, break every, after work")),
    BREAK_AFTER_DRIVING(column("Break after driving of").inVehicles("break after driving, after driving")),
    SECOND_TRIPS(column("Second trips (yes, no or minutes)")
            .inVehicles("second trips, second trip, 2nd trip, 2nd trips, second run, second runs, multi trip, multi"
                    + " trips, multiple trips, multiple runs, can reload, may reload, reload allowed, second trips"
                    + " allowed, return to depot to reload")),
    RELOAD(column("Time to reload")
            .inVehicles("reload, reload time, reload duration, reloading, reloading time, turnaround, turnaround time")
            .help("Minutes at the depot between two trips. Empty is one trip a day.")
            .numeric()),
    RELOAD_DEPOTS(column("Depots to reload at")
            .inVehicles("reload depots, reload depot, reload at, reloads at")
            .help("Their ids, between commas. Empty is its own.")),
    MAX_RELOADS(column("Most reloads")
            .inVehicles("max reloads, reload max, maximum reloads, reloads")
            .help("Empty is as many as fit.")),
    MAX_TRIPS(column("Most trips").inVehicles("max trips, maximum trips, trips, trips per day")),
    MAX_STOPS(column("Most stops")
            .inVehicles("max stops, maximum stops, most stops, max orders, max drops, max jobs, max tasks, stop limit")
            .help("The most stops that it makes in a day.")
            .ofVehicle("max_stops", WHOLE.orNoLimit(), Vehicle::maxStops, Vehicle::withMaxStops)),
    SLOWDOWN(column("Slowdown")
            .inVehicles("slowdown, slowdown factor, time factor, driving time factor")
            .help("Multiplies its driving times, such as 1.2.")
            .ofVehicle("slowdown", AMOUNT, Vehicle::slowdown, Vehicle::withSlowdown)),
    ROAD_VEHICLE(column("Van or lorry")
            .inVehicles("road vehicle, road class, van or lorry, routing profile, road profile")
            .help("On roads: van or lorry. Empty is a lorry above 3.5 t, and else as the day's roads say.")
            .ofVehicle(new Property<>(
                    "road_vehicle",
                    ValueType.ROAD_CLASS,
                    Vehicle::roadVehicle,
                    (vehicle, type) -> vehicle.withRoadVehicle(type.orElse(null))))),
    HEIGHT(column("Height")
            .inVehicles(
                    "height, vehicle height, overall height, travelling height, höhe, fahrzeughöhe, altura, hauteur")
            .help("In metres, for low bridges. Empty is 2 for a van and 4 for a lorry.")
            .ofVehicle("height", ValueType.METRES, Vehicle::height, Vehicle::withHeight)),
    GROSS_WEIGHT(column("Gross weight")
            .inVehicles(
                    "gross weight, gross vehicle weight, vehicle weight, laden weight, gvw, gvwr, gvm, mam, gesamtgewicht, zgg, ptac, mma")
            .help("In tonnes when laden, for weight limits. Empty is 3.5 for a van and 18 for a lorry.")
            .ofVehicle("weight", ValueType.TONNES, Vehicle::weight, Vehicle::withWeight)),
    DRIVER(column("Driver")
            .inVehicles("driver, driver name, fahrer, conductor, chauffeur")
            .help("The driver's name.")
            .ofVehicle("driver", TEXT, Vehicle::driver, Vehicle::withDriver)),
    PLATE(column("Plate")
            .inVehicles("plate, registration, reg, number plate, licence plate, license plate, reg no,"
                    + " kennzeichen, matrícula")
            .help("The number plate.")
            .ofVehicle("plate", TEXT, Vehicle::plate, Vehicle::withPlate)),
    OWN(column("Own (yes or no)")
            .inVehicles("own, owned, own vehicle, ownership, own hired, own or hired")
            .help("Write no for a hired vehicle, which fairness leaves out.")
            .ofVehicle("own", OWNERSHIP, Vehicle::isOwn, Vehicle::withOwn)),
    CARRIED(column("Ahead from earlier days")
            .inVehicles("carried, carried work, work carried, carried over, carry over, ahead by")
            .help(
                    "Minutes of work that its driver is ahead of a fair share, or behind if negative. Or amounts such as work 35; stops -4.")
            .ofVehicle("carried", ValueType.WORKLOADS, Vehicle::carried, Vehicle::withCarried)),
    HIRED(column("Hired (yes or no)").inVehicles("hired, rented, rental, subcontracted, subcontractor, external")),
    MARGIN(column("Margin before windows close")
            .inStops("margin, time margin, window margin, safety margin, buffer time, time buffer")
            .inVehicles("margin, time margin, window margin, safety margin, buffer time, time buffer")),
    CURRENCY(column("Currency").inVehicles("currency, währung, moneda, devise"));

    /**
     * What people and other tools call a column.
     *
     * @param passedOn whether a column with this title is also one of its stops' details
     */
    public record Title(String text, boolean passedOn) {}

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

    /** The surest first; none if such a list has no use for it. */
    public List<Title> titlesIn(ListKind kind) {
        return List.copyOf(description.titles.getOrDefault(kind, List.of()));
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
