package evenroute.format.sheet.day;

import evenroute.evaluation.internal.Figures;
import evenroute.format.sheet.Finding;
import evenroute.format.sheet.Option;
import evenroute.format.sheet.column.ListCells;
import evenroute.format.sheet.column.Listing;
import evenroute.format.sheet.column.Loads;
import evenroute.format.sheet.column.Spans;
import evenroute.format.sheet.value.Amounts;
import evenroute.format.sheet.value.CellRef;
import evenroute.format.sheet.value.ClockTimes;
import evenroute.format.sheet.value.Conventions;
import evenroute.format.sheet.value.Conventions.TimeNumbers;
import evenroute.format.sheet.value.Dates;
import evenroute.format.sheet.value.DecimalMarks;
import evenroute.format.sheet.value.DurationUnit;
import evenroute.format.sheet.value.WorkingDay;
import evenroute.model.BadInputException;
import evenroute.model.Depot;
import evenroute.model.Pins;
import evenroute.model.Problem;
import evenroute.model.Stop;
import evenroute.model.Travel;
import evenroute.model.Units;
import evenroute.model.Vehicle;
import evenroute.model.VehicleType;
import evenroute.model.Window;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Makes a problem of a day's lists. It reads on past every bad cell, so that all can be mended at once. */
public final class DayReader {
    private final DayLists lists;
    private final DaySetup setup;
    private final List<Finding> findings = new ArrayList<>();
    private final List<ListCells> places;
    private final Loads loads;
    private final boolean clock;
    private final Dates dates;

    private DayReader(DayLists lists, DaySetup setup) {
        this.lists = lists;
        this.setup = setup;
        Problem base = lists.base();
        places = lists.places().stream()
                .map(list -> new ListCells(list, findings))
                .toList();
        loads = new Loads(base == null ? List.of() : base.units().loads());
        clock = base != null
                ? base.units().hasClockTimes()
                : lists.places().stream().noneMatch(DayReader::hasPlainTimes);
        dates = Dates.of(places, setup.spot(Option.DATE, findings).read(Dates::given), setup.today());
    }

    public static DayReading read(DayLists lists, DaySetup setup) {
        return new DayReader(lists, setup).read();
    }

    private static boolean hasPlainTimes(Listing list) {
        TimeNumbers numbers = list.conventions().timeNumbers();
        return numbers == TimeNumbers.PLAIN || (numbers == TimeNumbers.AUTO && list.isSolomon());
    }

    private DayReading read() {
        CellRef usual = setup.spot(Option.SERVICE, findings);
        double service = usual.read(cell -> Amounts.minutes(usual, DurationUnit.MINUTES, DecimalMarks.alone()))
                .orElse(0.0);
        DaySites sites = new DaySites(
                lists,
                setup,
                places,
                list -> new SiteRows(list, loads, spans(list.listing().conventions()), service, clock),
                findings);
        places.forEach(dates::checkColumn);
        List<VehicleType> fleet = fleet(sites);
        Travel travel = new DayTravel(lists, setup, sites.all(), sites.areGeographic(), clock, findings).read();

        WorkingDay shifts =
                WorkingDay.of(fleet.stream().map(type -> type.vehicle().shift()).toList());
        List<Depot> depots = sites.depots().stream()
                .map(site -> shifts.isAnyTime(site.hours()) ? new Depot(site.place(), Window.ALWAYS) : site.asDepot())
                .toList();
        WorkingDay day = WorkingDay.of(
                fleet.stream().map(type -> hoursOf(type.vehicle(), depots)).toList());
        List<Stop> stops = sites.all().stream()
                .filter(site -> !site.depot())
                .map(site -> site.asStop(day))
                .toList();
        warnOfMissingSkills(stops, fleet);
        Problem problem = findings.stream().anyMatch(Finding::isError) ? null : problem(depots, stops, fleet, travel);
        return new DayReading(
                problem,
                findings,
                IntStream.range(0, loads.size()).mapToObj(loads::name).toList(),
                dates.day());
    }

    private Spans spans(Conventions conventions) {
        TimeNumbers numbers =
                conventions.timeNumbers() == TimeNumbers.PLAIN ? TimeNumbers.MINUTES : conventions.timeNumbers();
        return new Spans(new ClockTimes(clock ? numbers : TimeNumbers.PLAIN, dates));
    }

    private List<VehicleType> fleet(DaySites sites) {
        UniformFleet uniform = new UniformFleet(setup, loads, spans(Conventions.USUAL), findings);
        Listing vehicles = lists.vehicles();
        if (vehicles != null) {
            ListCells list = new ListCells(vehicles, findings);
            return new VehicleRows(list, loads, spans(vehicles.conventions()), uniform, sites.depots(), sites.homes())
                    .read();
        }
        if (!setup.has(Option.CAPACITY) && lists.places().stream().anyMatch(Listing::isSolomon)) {
            CellRef.whole(findings, "")
                    .warn(
                            "Solomon's columns do not hold the capacity, so vehicles have no limit. Give one.",
                            Option.CAPACITY);
        }
        if (setup.has(Option.CAPACITY)) {
            IntStream.range(0, loads.size())
                    .filter(kind -> uniform.capacity().get(kind).isInfinite())
                    .forEach(kind -> CellRef.whole(findings, "")
                            .note(
                                    "There is no capacity in " + loads.name(kind) + ", so it has no limit.",
                                    Option.CAPACITY));
        }
        return uniform.at(sites.homes());
    }

    private void warnOfMissingSkills(List<Stop> stops, List<VehicleType> fleet) {
        Set<String> missing = new TreeSet<>();
        stops.forEach(stop -> missing.addAll(stop.skills()));
        fleet.forEach(type -> missing.removeAll(type.vehicle().skills()));
        long unservable = stops.stream()
                .filter(stop -> !Collections.disjoint(stop.skills(), missing))
                .count();
        if (unservable > 0) {
            CellRef.whole(findings, "")
                    .warn(
                            Figures.count(unservable, "stop")
                                    + " will be left unserved for skills that no vehicle has: " + SiteIds.some(missing)
                                    + ". Give a list of vehicles with their skills, or leave the stops' column of skills unused.",
                            Option.FLEET,
                            Option.COLUMN);
        }
    }

    /** Where a shift is open, its depot's hours stand in. */
    private static Window hoursOf(Vehicle vehicle, List<Depot> depots) {
        Window depot = depots.stream()
                .filter(candidate -> candidate.id().equals(vehicle.start()))
                .map(Depot::hours)
                .findFirst()
                .orElse(Window.ALWAYS);
        Window shift = vehicle.shift();
        double from = shift.hasStart() ? shift.from() : depot.from();
        return new Window(from, Math.max(from, shift.hasEnd() ? shift.to() : depot.to()));
    }

    private @Nullable Problem problem(List<Depot> depots, List<Stop> stops, List<VehicleType> fleet, Travel travel) {
        boolean metric = lists.base() != null ? lists.base().units().metric() : clock || setup.has(Option.SPEED);
        try {
            return new Problem(
                    lists.name(),
                    depots,
                    stops,
                    fleet,
                    travel,
                    new Units(metric, clock ? dates.day() : null, loads.labels()),
                    lists.base() == null ? Pins.NONE : lists.base().pins());
        } catch (IllegalArgumentException | BadInputException broken) {
            // What no single cell shows, such as "van" twice over beside a "van-2", or too many stops.
            CellRef.whole(findings, "").error(String.valueOf(broken.getMessage()));
            return null;
        }
    }
}
