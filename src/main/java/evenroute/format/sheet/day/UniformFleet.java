package evenroute.format.sheet.day;

import evenroute.format.Slips;
import evenroute.format.sheet.Finding;
import evenroute.format.sheet.Option;
import evenroute.format.sheet.column.LoadKind;
import evenroute.format.sheet.column.Loads;
import evenroute.format.sheet.column.Spans;
import evenroute.format.sheet.column.VehicleSettings;
import evenroute.format.sheet.value.Amounts;
import evenroute.format.sheet.value.CellRef;
import evenroute.format.sheet.value.DecimalMarks;
import evenroute.format.sheet.value.Numbers;
import evenroute.format.sheet.value.WorkingDay;
import evenroute.model.GreatCircles;
import evenroute.model.Place;
import evenroute.model.Rounding;
import evenroute.model.StraightLines;
import evenroute.model.Travel;
import evenroute.model.Units;
import evenroute.model.Vehicle;
import evenroute.model.VehicleType;
import evenroute.model.Window;
import evenroute.model.internal.SizeLimit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads the settings for vehicles that are all alike. They also fill what a list of vehicles leaves empty. */
final class UniformFleet {
    private final CellRef count;
    private final List<Double> capacity;
    private final Window shift;
    private final DaySetup setup;
    private final List<Finding> findings;

    UniformFleet(DaySetup setup, Loads loads, Spans spans, List<Finding> findings) {
        this.setup = setup;
        this.findings = findings;
        count = setup.spot(Option.VEHICLES, findings);
        capacity = capacity(setup.all(Option.CAPACITY), loads, findings);
        CellRef hours = setup.spot(Option.SHIFT, findings);
        shift = hours.attempt(() -> WorkingDay.shift(spans.read(hours))).orElse(Window.ALWAYS);
    }

    /** An amount for each kind of load. */
    List<Double> capacity() {
        return capacity;
    }

    Window shift() {
        return shift;
    }

    static Optional<Integer> count(CellRef ref, DecimalMarks marks) {
        return ref.read(cell -> Amounts.isNoLimit(cell)
                ? VehicleType.UNLIMITED
                : Numbers.whole(cell, Numbers.notNegative(cell, marks.number(ref))));
    }

    /** With several depots the vehicles are shared out in turn. */
    List<VehicleType> at(DaySites sites) {
        List<String> depots = sites.homes();
        int vehicles = count(count, DecimalMarks.alone()).orElse(VehicleType.UNLIMITED);
        if (vehicles == 0) {
            count.error("There are no vehicles. Give a number from 1 up, or none for as many as are needed.");
        }
        if (vehicles != VehicleType.UNLIMITED && depots.size() > 1) {
            count.warn("The vehicles are shared out evenly among the depots " + SiteIds.some(depots)
                    + ". To place them yourself, give a list of vehicles with a column \"depot\".");
        }
        // Plain numbers would run on from the first depot's unused vehicles, and so start far from 1.
        boolean namedByDepot = vehicles == VehicleType.UNLIMITED && depots.size() > 1;
        double[] amounts =
                trimmed(capacity).stream().mapToDouble(amount -> amount).toArray();
        Vehicle each = VehicleSettings.appliedTo(
                Vehicle.basedAt(depots.get(0)).withCapacity(amounts).withShift(shift), setup::text, findings);
        Slips.breakOutsideShift(each, Units.clockTimesOn(setup.today()))
                .ifPresent(slip -> setup.spot(Option.BREAK, findings).error(slip));
        Map<String, Integer> enough = namedByDepot ? enoughAtEach(sites) : Map.of();
        List<VehicleType> fleet = new ArrayList<>();
        for (int i = 0; i < depots.size(); i++) {
            String depot = depots.get(i);
            int share = vehicles == VehicleType.UNLIMITED
                    ? enough.getOrDefault(depot, vehicles)
                    : (vehicles + depots.size() - 1 - i) / depots.size();
            Vehicle vehicle = each.withStart(depot).withEnd(depot);
            fleet.add(new VehicleType(namedByDepot ? vehicle.withId(depot) : vehicle, share));
        }
        return fleet;
    }

    /**
     * Where a vehicle for each stop at each depot would be too many, a depot has one for each stop that is nearest to it,
     * and an even share more. Otherwise this is empty.
     */
    private static Map<String, Integer> enoughAtEach(DaySites sites) {
        List<String> homes = sites.homes();
        List<Place> stops = sites.all().stream()
                .filter(site -> !site.depot())
                .map(Site::place)
                .toList();
        Map<String, Integer> counts = new HashMap<>();
        if (!SizeLimit.VEHICLES.allows((long) stops.size() * homes.size())) {
            homes.forEach(home -> counts.put(home, stops.size() / homes.size() + 1));
            Travel lines = sites.areGeographic() ? new GreatCircles(1) : new StraightLines(Rounding.EXACT, 1);
            List<Place> depots = sites.depots().stream()
                    .map(Site::place)
                    .filter(place -> counts.containsKey(place.id()))
                    .toList();
            stops.forEach(stop -> depots.stream()
                    .min(Comparator.comparingDouble(depot -> lines.distance(depot, stop)))
                    .ifPresent(nearest -> counts.merge(nearest.id(), 1, Integer::sum)));
        }
        return counts;
    }

    /** Without the kinds at the end that have no limit, which a vehicle need not list. */
    static List<Double> trimmed(List<Double> capacity) {
        int size = capacity.size();
        while (size > 0 && capacity.get(size - 1).isInfinite()) {
            size--;
        }
        return capacity.subList(0, size);
    }

    /** Each text is an amount, taken in the order of the kinds, or names its kind: "900 kg" or "pallets=8". */
    private static List<Double> capacity(List<String> texts, Loads loads, List<Finding> findings) {
        List<Double> capacity = new ArrayList<>(Collections.nCopies(loads.size(), Vehicle.NO_LIMIT));
        for (int i = 0; i < texts.size(); i++) {
            String part = texts.get(i);
            int equals = part.indexOf('=');
            CellRef ref = CellRef.setting(findings, Option.CAPACITY, part.substring(equals + 1));
            String name = equals < 0
                    ? Numbers.unitOf(ref.cell())
                    : part.substring(0, equals).strip();
            int kind = name.isEmpty() ? i : loads.indexOf(name);
            if (loads.size() == 0) {
                ref.warn("A capacity is given, but no column of the stops is a load, so it has no effect.");
            } else if (kind < 0 || kind >= loads.size()) {
                ref.error("The capacity \"" + part.strip()
                        + "\" is for no load of these stops. Give one amount for each of: "
                        + IntStream.range(0, loads.size()).mapToObj(loads::name).collect(Collectors.joining(", "))
                        + ".");
            } else if (!Amounts.isNoLimit(ref.cell())) {
                ref.read(cell -> loads.amount(
                                cell,
                                Numbers.notNegative(cell, DecimalMarks.alone().number(ref)),
                                LoadKind.of(name),
                                kind))
                        .ifPresent(amount -> capacity.set(kind, amount));
            }
        }
        return capacity;
    }
}
