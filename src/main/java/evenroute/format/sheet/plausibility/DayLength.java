package evenroute.format.sheet.plausibility;

import evenroute.evaluation.internal.Figures;
import evenroute.format.sheet.Finding;
import evenroute.format.sheet.Option;
import evenroute.model.Depot;
import evenroute.model.Place;
import evenroute.model.Problem;
import evenroute.model.Stop;
import evenroute.model.Travel;
import evenroute.model.VehicleType;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;

/** Tells when a day's figures add up to many days. */
public final class DayLength {
    private static final double DAY = 24 * 60;

    /** A long haul may take a few days. */
    private static final double LONGEST = 3 * DAY;

    private static final int STOPS_TO_TRY = 100;

    private DayLength() {}

    /** Whether a warning has already named a cause of long drives. */
    public static boolean isExplainedBy(List<Finding> findings) {
        return findings.stream()
                .flatMap(finding -> finding.options().stream())
                .anyMatch(EnumSet.of(Option.DEPOT_AT, Option.DISTANCE_UNIT, Option.TIMES_UNIT)::contains);
    }

    /** A warning that names the cause. */
    public static Optional<String> doubtAbout(Problem day) {
        if (!day.units().hasClockTimes() || day.stops().isEmpty()) {
            return Optional.empty();
        }
        double driving = usualRoundTrip(day);
        if (driving > LONGEST) {
            return Optional.of("The drive to a usual stop and back takes " + days(driving)
                    + ". Check the depot's position, the units and the speed.");
        }
        double service = day.stops().stream().mapToDouble(Stop::service).sum()
                / day.fleet().stream().mapToDouble(VehicleType::count).sum();
        if (service > LONGEST && Double.isFinite(service)) {
            return Optional.of("Service alone takes each vehicle " + days(service)
                    + ". Check the unit of the service times, and the number of vehicles.");
        }
        return day.stops().stream()
                .filter(stop -> stop.window().from() > LONGEST + DAY)
                .findFirst()
                .map(stop -> "The window of " + stop.id() + " opens "
                        + days(stop.window().from())
                        + " after the day begins, and a vehicle would wait for it. Check its date.");
    }

    /** The median, from the nearest depot; 0 if no stop has a known way there and back. */
    private static double usualRoundTrip(Problem day) {
        Travel travel = day.travel();
        List<Place> depots =
                day.depots().stream().map(Depot::place).filter(travel::knows).toList();
        double[] trips = day.stops().stream()
                .map(Stop::place)
                .filter(travel::knows)
                .limit(STOPS_TO_TRY)
                .flatMapToDouble(
                        stop -> depots.stream()
                                .mapToDouble(depot -> travel.time(depot, stop) + travel.time(stop, depot))
                                .min()
                                .stream())
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        return trips.length == 0 ? 0 : trips[(trips.length - 1) / 2];
    }

    private static String days(double minutes) {
        return Figures.count((long) (minutes / DAY), "day");
    }
}
