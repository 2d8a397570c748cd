package evenroute.evaluation.internal.explain;

import evenroute.evaluation.JudgedRoute;
import evenroute.evaluation.Violation;
import evenroute.evaluation.internal.Figures;
import evenroute.evaluation.internal.Precision;
import evenroute.evaluation.internal.judge.Judge;
import evenroute.model.Place;
import evenroute.model.Problem;
import evenroute.model.Stop;
import evenroute.model.Travel;
import evenroute.model.Vehicle;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Says why no vehicle of a fleet could serve a stop, even with nothing else to do. */
final class FleetLimits {
    private final Judge judge;
    private final Problem problem;
    private final Figures figures;
    private final List<Vehicle> fleet;

    /** One vehicle of each kind is enough. */
    FleetLimits(Judge judge, List<Vehicle> fleet) {
        this.judge = judge;
        this.problem = judge.problem();
        this.figures = judge.figures();
        this.fleet = fleet;
    }

    /** Whether the vehicle has the skills, and the capacity when empty. */
    static boolean suits(Vehicle vehicle, Stop stop) {
        return vehicle.skills().containsAll(stop.skills())
                && IntStream.range(0, stop.demand().size())
                        .noneMatch(kind -> Precision.exceeds(stop.demand(kind), vehicle.capacity(kind)));
    }

    Optional<Vehicle> firstToServeAlone(Stop stop) {
        return firstToServeAlone(stop, fleet);
    }

    Optional<Vehicle> firstToServeAlone(Stop stop, List<Vehicle> vehicles) {
        return vehicles.stream()
                .filter(vehicle -> suits(vehicle, stop)
                        && judge.drive(vehicle, List.of(stop)).isValid())
                .findFirst();
    }

    String whyNoneCanServe(Stop stop) {
        if (fleet.isEmpty()) {
            return "The fleet has no vehicle. Add one.";
        }
        List<Vehicle> skilled = fleet.stream()
                .filter(vehicle -> vehicle.skills().containsAll(stop.skills()))
                .toList();
        if (skilled.isEmpty()) {
            return missingSkill(stop);
        }
        List<JudgedRoute> trips = skilled.stream()
                .filter(vehicle -> suits(vehicle, stop))
                .map(vehicle -> judge.drive(vehicle, List.of(stop)))
                .toList();
        if (trips.isEmpty()) {
            return tooLarge(stop, skilled);
        }
        List<JudgedRoute> passable = without(Violation.Rule.NO_WAY, trips);
        if (passable.isEmpty()) {
            return noWay(stop, trips.get(0).vehicle());
        }
        List<JudgedRoute> onTime = without(Violation.Rule.WINDOW, passable);
        return onTime.isEmpty() ? tooLate(stop, passable) : tooFar(onTime);
    }

    private static List<JudgedRoute> without(Violation.Rule rule, List<JudgedRoute> trips) {
        return trips.stream()
                .filter(trip -> trip.violations().stream().noneMatch(violation -> violation.rule() == rule))
                .toList();
    }

    private String missingSkill(Stop stop) {
        List<String> unknown = stop.skills().stream()
                .filter(skill ->
                        fleet.stream().noneMatch(vehicle -> vehicle.skills().contains(skill)))
                .toList();
        if (unknown.isEmpty()) {
            return "It needs the skills " + quoted(stop.skills())
                    + ", and no one vehicle has them all. Give them to one vehicle.";
        }
        return unknown.size() == 1
                ? "It needs the skill " + quoted(unknown) + ", which no vehicle has. Give a vehicle that skill."
                : "It needs the skills " + quoted(unknown) + ", which no vehicle has. Give a vehicle those skills.";
    }

    private static String quoted(Collection<String> skills) {
        return skills.stream().map(skill -> "\"" + skill + "\"").collect(Collectors.joining(" and "));
    }

    private String tooLarge(Stop stop, List<Vehicle> skilled) {
        String vehicle = skilled.size() < fleet.size() ? "vehicle with " + quoted(stop.skills()) : "vehicle";
        String remedy = " Split it, or add a larger vehicle.";
        for (int kind = 0; kind < stop.demand().size(); kind++) {
            int load = kind;
            double largest = skilled.stream()
                    .mapToDouble(candidate -> candidate.capacity(load))
                    .max()
                    .orElseThrow();
            if (Precision.exceeds(stop.demand(kind), largest)) {
                return "Its demand of " + figures.load(stop.demand(kind), kind) + " is more than the largest " + vehicle
                        + " carries (" + figures.load(largest, kind) + ")." + remedy;
            }
        }
        return "No one " + vehicle + " carries all of its load (" + loadOf(stop) + ")." + remedy;
    }

    String loadOf(Stop stop) {
        return IntStream.range(0, stop.demand().size())
                .mapToObj(kind -> figures.load(stop.demand(kind), kind))
                .collect(Collectors.joining(", "));
    }

    private String noWay(Stop stop, Vehicle vehicle) {
        Place place = stop.place();
        Travel travel = problem.travel();
        List<Place> others = problem.places().stream()
                .filter(other -> !other.id().equals(place.id()))
                .toList();
        if (problem.roads().isPresent()) {
            boolean wayIn = Double.isFinite(
                    travel.distance(problem.depot(vehicle.start()).place(), place));
            return (wayIn
                            ? "No road leads from it to depot " + vehicle.end()
                            : "No road leads to it from depot " + vehicle.start())
                    + ". Its road may be one-way, closed to these vehicles or cut off from the rest. Move it to a through road.";
        }
        String remedy = " Fill in the table.";
        if (others.stream().allMatch(other -> Double.isInfinite(travel.distance(other, place)))) {
            return "There is no way to it from anywhere." + remedy;
        }
        if (Double.isInfinite(travel.distance(problem.depot(vehicle.start()).place(), place))) {
            return "There is no direct way to it from depot " + vehicle.start() + ", and no route passes it." + remedy;
        }
        if (others.stream().allMatch(other -> Double.isInfinite(travel.distance(place, other)))) {
            return "There is no way on from it to anywhere." + remedy;
        }
        return "There is no direct way from it to depot " + vehicle.end() + ", and no route passes it." + remedy;
    }

    private String tooLate(Stop stop, List<JudgedRoute> trips) {
        double earliest = trips.stream()
                .mapToDouble(trip -> trip.visits().get(0).start())
                .min()
                .orElseThrow();
        return "Its window closes at " + figures.time(stop.window().to())
                + ", and a vehicle that drives straight there arrives at " + figures.time(earliest)
                + " at the earliest. Widen the window, or start a shift "
                + figures.duration(earliest - stop.window().to()) + " earlier.";
    }

    /** Of the trips that break the fewest limits, the one that misses by the least. */
    private String tooFar(List<JudgedRoute> trips) {
        JudgedRoute trip = trips.stream()
                .min(Comparator.<JudgedRoute>comparingInt(
                                route -> route.violations().size())
                        .thenComparingDouble(FleetLimits::overrun))
                .orElseThrow();
        return "Even a trip to it alone is too long. "
                + trip.violations().stream().map(Violation::message).collect(Collectors.joining(" "))
                + (trip.violations().size() == 1 ? " Extend that limit." : " Extend those limits.");
    }

    private static double overrun(JudgedRoute trip) {
        Vehicle vehicle = trip.vehicle();
        return Math.max(
                trip.distance() - vehicle.maxDistance(),
                Math.max(trip.finish() - vehicle.shift().to(), trip.duration() - vehicle.maxDuration()));
    }
}
