package evenroute.format.sheet.column;

import evenroute.format.sheet.value.LooseText;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** The titles that people and other tools give their columns. Of two columns with one meaning, the earlier title wins. */
final class KnownHeadings {
    private static final String PLACES = """
            id: id, stop id, order id, order no, order number, order nr, order, order ref, job id, job no, job, \
            delivery id, delivery no, reference, ref, cust no, customer no, customer number, customer id, store id, \
            store no, location id, depot id, number, no, nr, code, auftrag, auftragsnummer
            type: type, stop type, row type, kind, typ
            is_depot: is depot, depot
            name: name, location name, stop name, customer name, alias, customer, client, client name, company, \
            company name, shop, shop name, store name, store, recipient, stop, location, site, kunde, nom, nombre
            address: address, delivery address, full address, street address, address 1, address 2, address line 1, \
            address line 2, street, city, town, postcode, postal code, zip, zip code, adresse, straße, strasse, plz, \
            ort, dirección
            lat: lat, latitude, dst lat, gps lat, gps latitude, breite, breitengrad, latitud
            lon: lon, longitude, lng, long, dst lng, gps lon, gps lng, gps longitude, längengrad, longitud
            position: position, coordinates, coords, gps, lat lon, lat lng, lat long, latitude longitude, koordinaten
            x: x, x coord, x coordinate, easting
            y: y, y coord, y coordinate, northing
            demand: demand, load, quantity, weight, volume, pallets
            service: service, service time, service duration, duration, stop time, stop duration, time on site, \
            time at stop, unloading time, unload time, unloading, unload, dwell time, dauer, durée
            from: from, time window from, time window start, window from, window start, window open, tw start, \
            tw from, start time, start, ready time, earliest, earliest time, earliest arrival, deliver from, \
            delivery from, time from, not before, opens, open, opening time, von, desde
            to: to, time window to, time window end, window to, window end, window close, tw end, tw to, end time, \
            end, due date, due time, latest, latest time, latest arrival, deliver to, deliver by, delivery to, \
            time to, until, not after, deadline, closes, close, closing time, bis, hasta
            hours: window, time window, time windows, delivery window, time slot, delivery slot, slot, \
            opening hours, hours, zeitfenster, créneau
            date: date, delivery date, datum, lieferdatum, fecha
            skills: skills, skill, required skills, needs, requires, requirements, vehicle features
            priority: priority, prio, priorität, priorité, prioridad
            """;

    private static final String VEHICLES = """
            id: id, vehicle id, vehicle, vehicle name, name, van, truck, registration, reg, plate, driver, \
            driver name, vehicle type, type, fahrzeug
            count: count, number of vehicles, vehicles, how many, quantity, qty, anzahl
            capacity: capacity, payload, max weight, max volume, max pallets
            depot: depot, start depot, depot id, home depot, base, start location, starts at, start
            end: end, end depot, end location, ends at, return to, finish
            from: from, shift start, shift from, start time, work start, earliest start, time from, von
            to: to, shift end, shift to, end time, work end, latest end, time to, until, bis
            hours: shift, working hours, hours, time window, schicht
            max_minutes: max minutes, max duration, max time, max hours, max working time
            max_km: max km, max distance, max miles, range
            skills: skills, skill, features, equipment
            cost_per_km: cost per km, cost km, cost per mile, cost mile, cost per distance, per km, per mile
            cost_per_hour: cost per hour, cost hour, hourly cost, hourly rate, per hour
            cost_per_vehicle: cost per vehicle, fixed cost, cost per day, daily cost, vehicle cost
            """;

    /** A known title, and its rank among those of its field. */
    record Known(String title, Field field, int rank) {}

    private static final Map<ListKind, Map<String, Known>> BY_KIND = Map.of(
            ListKind.STOPS, parse(PLACES, ListKind.STOPS),
            ListKind.DEPOTS, parse(PLACES.replace("depot id,", "depot id, depot,"), ListKind.DEPOTS),
            ListKind.VEHICLES, parse(VEHICLES, ListKind.VEHICLES));

    private KnownHeadings() {}

    /** By {@link LooseText#key}. */
    static Map<String, Known> of(ListKind kind) {
        return Objects.requireNonNull(BY_KIND.get(kind));
    }

    private static Map<String, Known> parse(String table, ListKind kind) {
        Map<String, Known> known = new LinkedHashMap<>();
        for (String line : table.lines().toList()) {
            String[] parts = line.split("[:,] ", -1);
            Field field = Field.valueOf(parts[0].toUpperCase(Locale.ROOT));
            for (int rank = 1; rank < parts.length && kind.fields().contains(field); rank++) {
                known.put(LooseText.key(parts[rank]), new Known(parts[rank], field, rank));
            }
        }
        return Collections.unmodifiableMap(known);
    }
}
