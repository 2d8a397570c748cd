package evenroute.evaluation.internal.explain;

import evenroute.evaluation.JudgedRoute;
import evenroute.evaluation.Violation;
import evenroute.evaluation.Visit;
import evenroute.evaluation.internal.Figures;
import evenroute.evaluation.internal.Precision;
import evenroute.evaluation.internal.judge.Judge;
import evenroute.model.Resource;
import evenroute.model.Stop;
import evenroute.model.Vehicle;
import evenroute.model.Window;
import evenroute.model.internal.TransportRequest;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The rules that set a limit: how far a route is past it, and the limit that the route would keep. A rule that is not
 * here is still explained, in the judge's words.
 */
final class Limits {
    private Limits() {}

    /** As a share, so that kilos and minutes can be compared. */
    static double miss(Violation broken, JudgedRoute route) {
        Vehicle vehicle = route.vehicle();
        double day = Math.max(1, route.duration());
        return switch (broken.rule()) {
            case CAPACITY -> route.workload(Resource.LOAD_SHARE) / 100 - 1;
            case WINDOW -> {
                Visit late = visitAt(broken, route);
                yield Math.max(0, late.start() - late.stop().window().to()) / day;
            }
            case SHIFT -> (route.finish() - vehicle.shift().to()) / day;
            case DURATION -> 1 - vehicle.maxDuration() / route.duration();
            case DISTANCE -> 1 - vehicle.maxDistance() / route.distance();
            case STOPS -> 1 - (double) vehicle.maxStops() / route.visits().size();
            default -> 1;
        };
    }

    /** The least change that mends the rule, rounded up to a figure that can be typed. */
    static Optional<Concession> easing(Violation broken, Trial trial) {
        JudgedRoute route = trial.route();
        Judge judge = trial.calls().judge();
        Figures figures = judge.figures();
        String vehicle =
                trial.host().isExtra() ? "it" : "vehicle " + route.vehicle().id();
        return Optional.ofNullable(
                switch (broken.rule()) {
                    case CAPACITY -> capacity(vehicle, route, figures);
                    case WINDOW -> window(visitAt(broken, route).stop(), route, judge);
                    case SHIFT -> shift(vehicle, route, judge);
                    case SKILL -> skills(vehicle, route);
                    case DEPOT -> depot(visitAt(broken, route).stop(), route, judge);
                    case DURATION -> {
                        double most = roundedUp(route.duration(), 1);
                        yield Concession.ofVehicle(
                                vehicle + " may be out for " + figures.duration(most),
                                each -> each.withMaxDuration(most));
                    }
                    case DISTANCE -> {
                        double shown = roundedUp(figures.shown(route.distance(), Resource.DISTANCE), 10);
                        double most = figures.meant(shown, Resource.DISTANCE);
                        yield Concession.ofVehicle(
                                vehicle + " may drive " + figures.distance(most), each -> each.withMaxDistance(most));
                    }
                    case STOPS -> {
                        int most = route.visits().size();
                        yield Concession.ofVehicle(
                                vehicle + " may make " + Figures.count(most, "stop"), each -> each.withMaxStops(most));
                    }
                    default -> null;
                });
    }

    static Visit visitAt(Violation broken, JudgedRoute route) {
        return route.visits().stream()
                .filter(visit -> visit.stop().id().equals(broken.stop()))
                .findFirst()
                .orElseThrow();
    }

    private static Concession capacity(String vehicle, JudgedRoute route, Figures figures) {
        double[] needed = new double[route.load().size()];
        List<String> raised = new ArrayList<>();
        for (int kind = 0; kind < needed.length; kind++) {
            needed[kind] = route.vehicle().capacity(kind);
            if (Precision.exceeds(route.peakLoad(kind), needed[kind])) {
                needed[kind] = roundedUp(route.peakLoad(kind), 1000);
                raised.add(figures.load(needed[kind], kind));
            }
        }
        return Concession.ofVehicle(
                vehicle + " may carry " + String.join(" and ", raised), each -> each.withCapacity(needed));
    }

    /** A visit's lines keep the same hours, or they would be a visit no longer. */
    private static Concession window(Stop late, JudgedRoute route, Judge judge) {
        List<String> lines = linesWith(late, judge);
        double lastStart = route.visits().stream()
                .filter(visit -> lines.contains(visit.stop().id()))
                .mapToDouble(Visit::start)
                .max()
                .orElseThrow();
        double closes = roundedUp(lastStart + judge.problem().margin(), 1);
        List<Window> windows = new ArrayList<>(late.windows());
        windows.add(new Window(windows.remove(windows.size() - 1).from(), closes));
        return Concession.ofStops(
                "stop " + late.id() + " stays open until " + judge.figures().time(closes),
                lines,
                stop -> stop.withWindows(windows));
    }

    private static Concession shift(String vehicle, JudgedRoute route, Judge judge) {
        double ends = roundedUp(route.finish(), 1);
        String depot = route.vehicle().end();
        boolean isShut = depot != null && judge.problem().depot(depot).hours().to() < ends;
        return Concession.ofVehicle(
                vehicle + " may finish at " + judge.figures().time(ends)
                        + (isShut ? ", with " + Figures.depot(String.valueOf(depot)) + " open until then" : ""),
                each -> each.withShift(new Window(
                        each.shift().from(), Math.max(ends, each.shift().to()))));
    }

    private static Concession skills(String vehicle, JudgedRoute route) {
        Set<String> needed = new TreeSet<>(route.vehicle().skills());
        route.stops().forEach(stop -> needed.addAll(stop.skills()));
        List<String> lacking = needed.stream()
                .filter(skill -> !route.vehicle().skills().contains(skill))
                .toList();
        return Concession.ofVehicle(vehicle + " has " + LoneTrips.skills(lacking), each -> each.withSkills(needed));
    }

    private static @Nullable Concession depot(Stop stop, JudgedRoute route, Judge judge) {
        String start = route.vehicle().start();
        return stop.depot().equals(start)
                ? null
                : Concession.ofStops(
                        "the goods of stop " + stop.id() + " are at " + Figures.depot(start),
                        linesWith(stop, judge),
                        each -> each.withDepot(start));
    }

    private static List<String> linesWith(Stop stop, Judge judge) {
        TransportRequest request = judge.requests().of(stop);
        return request.isVisit() ? request.ids() : List.of(stop.id());
    }

    private static double roundedUp(double amount, int stepsInOne) {
        return Math.ceil((amount - Precision.EPSILON / 2) * stepsInOne) / stepsInOne;
    }
}
