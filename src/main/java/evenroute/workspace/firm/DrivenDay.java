package evenroute.workspace.firm;

import evenroute.evaluation.JudgedPlan;
import evenroute.evaluation.JudgedRoute;
import evenroute.evaluation.internal.Figures;
import evenroute.model.BadInputException;
import evenroute.model.Problem;
import evenroute.model.Vehicle;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/**
 * The record of one date.
 *
 * @param name of the day's problem
 * @param currency may be empty
 */
public record DrivenDay(LocalDate date, String name, String currency, List<DriverDay> drivers) {
    private static final double USUAL_SHIFT = 8 * 60;

    public DrivenDay {
        drivers = List.copyOf(drivers);
    }

    /** Throws a {@link BadInputException} if the day has no date, or the plan has no figures to record. */
    public static DrivenDay of(Problem day, JudgedPlan plan) {
        LocalDate date = dateOf(day);
        Set<String> fleet = day.vehicles().stream().map(Vehicle::id).collect(Collectors.toSet());
        Map<String, Map<DayFigure, Double>> driven = new HashMap<>();
        for (JudgedRoute route : plan.routes()) {
            String id = route.vehicle().id();
            if (!fleet.contains(id) || !Double.isFinite(route.duration() + route.distance())) {
                throw new BadInputException("The route of " + Figures.nameOf(route.vehicle()) + " cannot be recorded: "
                        + (fleet.contains(id)
                                ? "one of its legs has no way."
                                : "that vehicle is off, or not in the fleet.")
                        + " Move its stops, or plan again.");
            }
            for (DayFigure figure : DayFigure.values()) {
                driven.computeIfAbsent(id, unused -> new HashMap<>()).merge(figure, figure.of(route), Double::sum);
            }
        }
        DriverNames names = new DriverNames(day);
        List<List<Vehicle>> byType = day.vehiclesByType();
        List<DriverDay> drivers = new ArrayList<>();
        for (int row = 0; row < byType.size(); row++) {
            for (Vehicle vehicle : byType.get(row)) {
                if (driven.containsKey(vehicle.id())
                        || (vehicle.isOwn() && !DriverNames.isPool(day.fleet().get(row)))) {
                    drivers.add(new DriverDay(
                            names.driverOf(vehicle),
                            vehicle.id(),
                            availableTime(vehicle, day, plan),
                            vehicle.isOwn(),
                            driven.getOrDefault(vehicle.id(), Map.of())));
                }
            }
        }
        return new DrivenDay(date, day.name(), day.currency(), drivers);
    }

    /** A breakdown ends the hours that its driver could have worked, so the rest of the day is no debt. */
    private static double availableTime(Vehicle vehicle, Problem day, JudgedPlan plan) {
        if (day.progress()
                .flatMap(progress -> progress.of(vehicle.id()).outOfAction())
                .isEmpty()) {
            return vehicle.availableTime();
        }
        double until = plan.routes().stream()
                .filter(route -> route.vehicle().id().equals(vehicle.id()))
                .mapToDouble(JudgedRoute::finish)
                .max()
                .orElse(vehicle.shift().from());
        return Math.max(
                0, Math.min(vehicle.availableTime(), until - vehicle.shift().from()));
    }

    /** Throws a {@link BadInputException} if it has none. */
    public static LocalDate dateOf(Problem day) {
        LocalDate date = day.units().date();
        if (date == null) {
            throw new BadInputException(
                    day.name() + " has no date, so it cannot be recorded. Give it a date and clock times.");
        }
        return date;
    }

    public Optional<DriverDay> of(String driver) {
        return drivers.stream().filter(day -> day.isOf(driver)).findFirst();
    }

    public double total(DayFigure figure) {
        return drivers.stream().mapToDouble(driver -> driver.get(figure)).sum();
    }

    /** In place of that driver's day, or after the others. */
    public DrivenDay correcting(DriverDay corrected) {
        List<DriverDay> changed = new ArrayList<>(drivers);
        of(corrected.driver())
                .ifPresentOrElse(old -> changed.set(changed.indexOf(old), corrected), () -> changed.add(corrected));
        return new DrivenDay(date, name, currency, changed);
    }

    /** With what was corrected from one state of this day to another. */
    public DrivenDay merging(DrivenDay before, DrivenDay after) {
        DrivenDay day = this;
        for (DriverDay driver : before.drivers) {
            day = after.of(driver.driver()).isEmpty() ? day.without(driver.driver()) : day;
        }
        for (DriverDay driver : after.drivers) {
            day = before.drivers.contains(driver) ? day : day.correcting(driver);
        }
        return day;
    }

    /** As if they had been off. */
    public DrivenDay without(String driver) {
        return new DrivenDay(
                date,
                name,
                currency,
                drivers.stream().filter(day -> !day.isOf(driver)).toList());
    }

    /**
     * What each of the firm's own drivers did beyond a fair share, by {@link DriverNames#keyOf}. The day's total is shared
     * out among those who were there, by their available hours. Someone with no shift counts like the longest.
     */
    Map<String, Double> ahead(DayFigure figure) {
        List<DriverDay> own = drivers.stream().filter(DriverDay::own).toList();
        double longest = own.stream()
                .mapToDouble(DriverDay::available)
                .filter(minutes -> minutes > 0 && Double.isFinite(minutes))
                .max()
                .orElse(USUAL_SHIFT);
        ToDoubleFunction<DriverDay> hours = driver -> Math.min(driver.available(), longest);
        double allHours = own.stream().mapToDouble(hours).sum();
        double total = own.stream().mapToDouble(driver -> driver.get(figure)).sum();
        return own.stream()
                .collect(Collectors.toMap(
                        driver -> DriverNames.keyOf(driver.driver()),
                        driver ->
                                allHours == 0 ? 0 : driver.get(figure) - total * hours.applyAsDouble(driver) / allHours,
                        Double::sum));
    }
}
