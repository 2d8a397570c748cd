package evenroute.app.open;

import evenroute.evaluation.internal.Figures;
import evenroute.format.NightWork;
import evenroute.format.Spelling;
import evenroute.format.Text;
import evenroute.format.sheet.column.NoteColumns;
import evenroute.model.BadInputException;
import evenroute.model.Baseline;
import evenroute.model.Break;
import evenroute.model.Pins;
import evenroute.model.Problem;
import evenroute.model.Rounding;
import evenroute.model.Scenario;
import evenroute.model.Shipment;
import evenroute.model.Stop;
import evenroute.model.StraightLines;
import evenroute.model.Units;
import evenroute.model.Vehicle;
import evenroute.model.VehicleType;
import evenroute.model.Window;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Applies {@link OpenOptions} to a scenario of any format. */
final class Overrides {
    private final List<String> warnings;
    private Problem problem;
    private List<Baseline> baselines;

    private Overrides(Scenario scenario) {
        this.warnings = new ArrayList<>(scenario.warnings());
        this.problem = scenario.problem();
        this.baselines = scenario.baselines();
    }

    static Scenario apply(OpenOptions options, Scenario scenario) {
        Overrides changed = new Overrides(scenario);
        options.first().ifPresent(changed::keepFirst);
        options.rounding().ifPresent(changed::round);
        options.vehicles().ifPresent(changed::setCount);
        if (!options.capacity().isEmpty()) {
            changed.setCapacity(options.capacity());
        }
        options.shift().ifPresent(changed::setShift);
        options.breaks().ifPresent(changed::setBreaks);
        changed.changeVehicles(options.everyVehicle());
        options.margin().ifPresent(minutes -> changed.problem = changed.problem.withMargin(minutes));
        options.currency().ifPresent(currency -> changed.problem = changed.problem.withCurrency(currency));
        options.printedColumns().forEach(changed::choosePrinted);
        return new Scenario(
                changed.problem, scenario.tolerances(), changed.baselines, scenario.note(), changed.warnings);
    }

    /** No error, since a column that is there every day may be empty today. */
    private void choosePrinted(String asked, boolean prints) {
        List<String> titles = NoteColumns.titlesOf(problem);
        List<String> meant =
                titles.stream().filter(asked.strip()::equalsIgnoreCase).toList();
        if (meant.isEmpty()) {
            warnings.add(
                    "No stop has a note under " + Text.quote(asked) + ", so choosing whether it prints changes nothing."
                            + (titles.isEmpty() ? "" : " " + Spelling.advice(asked, titles)));
        }
        Map<String, Boolean> chosen = new HashMap<>(problem.printedColumns());
        meant.forEach(title -> chosen.put(title, prints));
        problem = problem.withPrintedColumns(chosen);
    }

    private void keepFirst(int count) {
        int size = problem.stops().size();
        if (count > size) {
            warnings.add("The first " + count + " stops were asked for, but there are only " + size + ".");
        } else if (count < size) {
            Set<String> kept = withOtherEnds(problem.stops().subList(0, count));
            if (kept.size() > count) {
                warnings.add("To keep shipments whole, " + Figures.count(kept.size(), "stop")
                        + " are kept in place of the first " + count + ".");
            }
            problem = problem.withStops(problem.stops().stream()
                    .filter(stop -> kept.contains(stop.id()))
                    .toList());
            // They are plans for the whole problem, and would compare unfairly.
            baselines = List.of();
        }
    }

    private Set<String> withOtherEnds(List<Stop> stops) {
        Set<String> ids = stops.stream().map(Stop::id).collect(Collectors.toCollection(HashSet::new));
        for (Shipment shipment : problem.shipments()) {
            if (ids.contains(shipment.pickup()) || ids.contains(shipment.delivery())) {
                ids.addAll(List.of(shipment.pickup(), shipment.delivery()));
            }
        }
        return ids;
    }

    private void round(Rounding rounding) {
        if (problem.travel() instanceof StraightLines lines) {
            problem = problem.withTravel(new StraightLines(rounding, lines.pace()));
        } else if (rounding != Rounding.EXACT) {
            warnings.add("The rounding has no effect, since this problem's legs are not computed from x and y.");
        }
    }

    private void setCount(int count) {
        List<Vehicle> kinds = problem.fleet().stream()
                .map(type -> type.vehicle().unnamed())
                .distinct()
                .toList();
        if (kinds.size() != 1) {
            throw new BadInputException("The number of vehicles can be set only for a fleet of one kind, and "
                    + problem.name() + " has " + kinds.size() + " kinds. Change the counts in its file.");
        }
        Vehicle vehicle = problem.fleet().size() == 1 ? problem.fleet().get(0).vehicle() : kinds.get(0);
        boolean isStaffed = problem.fleet().stream()
                .map(VehicleType::vehicle)
                .anyMatch(each -> !each.driver().isEmpty() || !each.plate().isEmpty());
        Pins pins = problem.pins();
        problem = problem.withFleet(
                isStaffed ? firstOfFleet(count, kinds.get(0)) : List.of(new VehicleType(vehicle, count)));
        if (!problem.pins().equals(pins)) {
            warnings.add(
                    "Some stops were pinned or locked to a vehicle that the new fleet lacks. Any vehicle may now serve them.");
        }
    }

    /** Drivers and plates stay with their vehicles. Those that are added have neither. */
    private List<VehicleType> firstOfFleet(int count, Vehicle kind) {
        List<VehicleType> fleet = new ArrayList<>();
        int wanted = count;
        for (VehicleType type : problem.fleet()) {
            if (wanted > 0) {
                fleet.add(new VehicleType(type.vehicle(), Math.min(wanted, type.count())));
                wanted -= type.count();
            }
        }
        if (wanted > 0) {
            fleet.add(new VehicleType(kind.withId("extra"), wanted));
        }
        return fleet;
    }

    private void setCapacity(List<Double> capacity) {
        int kinds = problem.units().loads().size();
        if (capacity.size() > kinds) {
            throw new BadInputException("The capacity has " + capacity.size() + " amounts, but " + problem.name()
                    + " has " + Figures.count(kinds, "kind") + " of load. Write decimals with a point.");
        }
        changeVehicles(vehicle -> vehicle.withCapacity(IntStream.range(0, kinds)
                .mapToDouble(kind -> kind < capacity.size() ? capacity.get(kind) : vehicle.capacity(kind))
                .toArray()));
    }

    private void setShift(Window shift) {
        if (!problem.units().hasClockTimes()) {
            startClock();
        }
        changeVehicles(vehicle -> vehicle.withShift(shift));
        NightWork nightWork = new NightWork(problem.depots(), problem.fleet());
        problem = problem.withStops(
                problem.stops().stream().map(stop -> placed(stop, nightWork)).toList());
        changeVehicles(vehicle -> vehicle.withBreaks(placed(vehicle.breaks(), vehicle)));
    }

    private void setBreaks(List<Break> breaks) {
        if (!problem.units().hasClockTimes() && breaks.stream().anyMatch(Break.Within.class::isInstance)) {
            throw new BadInputException("A break is given in clock times, but the times of " + problem.name()
                    + " are plain numbers. Give it a shift, or a break that is due after so much work.");
        }
        changeVehicles(vehicle -> vehicle.withBreaks(placed(breaks, vehicle)));
        for (int i = 0; i < breaks.size(); i++) {
            int index = i;
            if (breaks.get(i) instanceof Break.Within within
                    && problem.fleet().stream()
                            .map(VehicleType::vehicle)
                            .noneMatch(vehicle -> meetsShift(vehicle.breaks().get(index), vehicle.shift()))) {
                throw new BadInputException(
                        "The break at " + Figures.of(problem).window(within.start())
                                + " is outside every vehicle's shift. Move it, or leave it out.");
            }
        }
    }

    private static boolean meetsShift(Break rest, Window shift) {
        return rest instanceof Break.Within within
                && within.start().from() < shift.to()
                && within.earliestEnd() > shift.from();
    }

    private List<Break> placed(List<Break> breaks, Vehicle vehicle) {
        NightWork nightWork = new NightWork(problem.depots(), List.of(new VehicleType(vehicle, 1)));
        return breaks.stream()
                .map(rest -> rest instanceof Break.Within within
                        ? new Break.Within(within.minutes(), nightWork.place(within.start()))
                        : rest)
                .toList();
    }

    private static Stop placed(Stop stop, NightWork nightWork) {
        Stop placed =
                stop.withWindows(stop.windows().stream().map(nightWork::place).toList());
        return Double.isFinite(stop.ready())
                ? placed.withReady(
                        nightWork.place(new Window(stop.ready(), stop.ready())).from())
                : placed;
    }

    /** Minutes can be put on today's clock, as long as no window counts them from some other start. */
    private void startClock() {
        boolean timeless = problem.stops().stream()
                        .allMatch(stop -> stop.window().isAlways() && !Double.isFinite(stop.ready()))
                && problem.fleet().stream()
                        .flatMap(type -> type.vehicle().breaks().stream())
                        .noneMatch(Break.Within.class::isInstance)
                && problem.depots().stream().allMatch(depot -> depot.hours().isAlways());
        if (!problem.units().metric() || !timeless) {
            throw new BadInputException(
                    "A shift is given in clock times, but the times of " + problem.name() + " are plain numbers.");
        }
        LocalDate today = LocalDate.now(ZoneId.systemDefault());
        problem = problem.withUnits(
                Units.clockTimesOn(today).withLoads(problem.units().loads()));
    }

    private void changeVehicles(UnaryOperator<Vehicle> change) {
        List<VehicleType> fleet = problem.fleet().stream()
                .map(type -> new VehicleType(change.apply(type.vehicle()), type.count()))
                .toList();
        if (!fleet.equals(problem.fleet())) {
            problem = problem.withFleet(fleet);
        }
    }
}
