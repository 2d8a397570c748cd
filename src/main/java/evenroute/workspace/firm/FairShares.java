package evenroute.workspace.firm;

import evenroute.model.Problem;
import evenroute.model.Resource;
import evenroute.model.Vehicle;
import evenroute.model.VehicleType;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** How far each driver is ahead of a fair share after some days. */
public final class FairShares {
    private final Map<String, Double> ahead = new HashMap<>();

    public FairShares(List<DrivenDay> days, DayFigure figure) {
        days.forEach(day -> day.ahead(figure).forEach((driver, amount) -> ahead.merge(driver, amount, Double::sum)));
    }

    /** Negative if they are behind, and 0 for someone new. */
    public double aheadOf(String driver) {
        return ahead.getOrDefault(DriverNames.keyOf(driver), 0.0);
    }

    /** From the driver furthest behind to the one furthest ahead. */
    public double gap() {
        return ahead.isEmpty() ? 0 : Collections.max(ahead.values()) - Collections.min(ahead.values());
    }

    /**
     * The day with what each driver carries in the resource, in place of all that they carried, and with the days left
     * in the period. Like vehicles get a row each, and keep their ids. A day whose drivers have no record stays as it is.
     */
    public static Problem carrying(Problem day, Logbook logbook, Resource resource) {
        LocalDate date = day.units().date();
        Optional<DayFigure> figure = DayFigure.behind(resource);
        if (date == null || figure.isEmpty()) {
            return day;
        }
        FairShares shares = new FairShares(logbook.before(date), figure.get());
        boolean hasEarlierDays = shares.knowsAnyoneOf(day);
        Problem carried = hasEarlierDays ? shares.carriedInto(day, resource) : day;
        // A period's first day carries nothing, but will be made up for if the days are being recorded.
        boolean isRecorded = hasEarlierDays || new FairShares(logbook.lately(date), figure.get()).knowsAnyoneOf(day);
        return isRecorded && !logbook.period().isOff()
                ? changing(
                        carried,
                        vehicle ->
                                vehicle.withDaysLeft(logbook.daysLeftAfter(date).orElse(Integer.MAX_VALUE)))
                : carried;
    }

    public static Problem carryingNothing(Problem day) {
        return changing(day, vehicle -> vehicle.withCarried(Map.of()).withDaysLeft(Integer.MAX_VALUE));
    }

    private static Problem changing(Problem day, UnaryOperator<Vehicle> change) {
        return withFleet(
                day,
                day.fleet().stream()
                        .map(type -> new VehicleType(change.apply(type.vehicle()), type.count()))
                        .toList());
    }

    private boolean knowsAnyoneOf(Problem day) {
        DriverNames names = new DriverNames(day);
        return !ahead.isEmpty()
                && day.vehicles().stream()
                        .anyMatch(vehicle -> ahead.containsKey(DriverNames.keyOf(names.driverOf(vehicle))));
    }

    private Problem carriedInto(Problem day, Resource resource) {
        DriverNames names = new DriverNames(day);
        List<List<Vehicle>> byType = day.vehiclesByType();
        List<VehicleType> fleet = new ArrayList<>();
        for (int row = 0; row < byType.size(); row++) {
            VehicleType type = day.fleet().get(row);
            if (DriverNames.isPool(type) || !type.vehicle().isOwn()) {
                fleet.add(type);
                continue;
            }
            // Someone who is off gets theirs too, in case they turn up after all.
            for (Vehicle each : type.count() == 0 ? List.of(type.vehicle()) : byType.get(row)) {
                double amount = inUnitsOf(resource, aheadOf(names.driverOf(each)), each);
                fleet.add(new VehicleType(
                        type.vehicle().withId(each.id()).withCarried(Map.of(resource, amount)),
                        Math.min(1, type.count())));
            }
        }
        return withFleet(day, fleet);
    }

    private static double inUnitsOf(Resource resource, double amount, Vehicle vehicle) {
        boolean isShare = resource == Resource.WORK_SHARE || resource == Resource.SHIFT_SHARE;
        double available = vehicle.availableTime();
        double exact = !isShare ? amount : available > 0 ? 100 * amount / available : 0;
        return Math.rint(10 * exact) / 10;
    }

    private static Problem withFleet(Problem day, List<VehicleType> fleet) {
        return fleet.equals(day.fleet()) ? day : day.withFleet(fleet);
    }
}
