package evenroute.evaluation.internal.judge;

import evenroute.evaluation.Violation;
import evenroute.evaluation.Violation.Rule;
import evenroute.evaluation.Visit;
import evenroute.evaluation.internal.Figures;
import evenroute.evaluation.internal.Precision;
import evenroute.model.Place;
import evenroute.model.Problem;
import evenroute.model.Stop;
import evenroute.model.Vehicle;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the rules that one driven route breaks. */
final class RouteRules {
    private final Problem problem;
    private final Figures figures;
    private final Vehicle vehicle;
    private final Timetable timetable;
    private final List<Violation> violations = new ArrayList<>();

    private RouteRules(Problem problem, Figures figures, Vehicle vehicle, Timetable timetable) {
        this.problem = problem;
        this.figures = figures;
        this.vehicle = vehicle;
        this.timetable = timetable;
    }

    static List<Violation> brokenBy(Problem problem, Figures figures, Vehicle vehicle, Timetable timetable) {
        RouteRules rules = new RouteRules(problem, figures, vehicle, timetable);
        rules.checkWays();
        timetable.visits().forEach(rules::checkVisit);
        rules.checkCapacity();
        rules.checkLimits();
        rules.checkPins();
        return rules.violations;
    }

    private void checkWays() {
        Place here = problem.depot(vehicle.start()).place();
        for (Visit visit : timetable.visits()) {
            checkWay(here, visit.stop().place(), visit.stop().id());
            here = visit.stop().place();
        }
        String end = vehicle.end();
        if (end != null && !timetable.visits().isEmpty()) {
            checkWay(here, problem.depot(end).place(), here.id());
        }
    }

    private void checkWay(Place from, Place to, String stop) {
        if (Double.isInfinite(problem.travel().distance(from, to))) {
            report(Rule.NO_WAY, stop, "has no way from " + from.id() + " to " + to.id());
        }
    }

    private void checkVisit(Visit visit) {
        Stop stop = visit.stop();
        for (String skill : stop.skills()) {
            if (!vehicle.skills().contains(skill)) {
                report(Rule.SKILL, stop.id(), "lacks the skill \"" + skill + "\" that stop " + stop.id() + " needs");
            }
        }
        double closes = stop.window().to();
        if (Precision.exceeds(visit.start(), closes)) {
            report(
                    Rule.WINDOW,
                    stop.id(),
                    "reaches stop " + stop.id() + " at " + figures.time(visit.start()) + ", "
                            + figures.duration(visit.start() - closes) + " after its window closes at "
                            + figures.time(closes));
        }
    }

    private void checkCapacity() {
        for (int kind = 0; kind < timetable.load().size(); kind++) {
            double load = timetable.load().get(kind);
            if (Precision.exceeds(load, vehicle.capacity(kind))) {
                reportExcess(
                        Rule.CAPACITY,
                        "carries " + figures.load(load, kind),
                        "capacity of " + figures.load(vehicle.capacity(kind), kind),
                        figures.load(load - vehicle.capacity(kind), kind));
            }
        }
    }

    private void checkLimits() {
        double finish = timetable.finish();
        double closes = vehicle.shift().to();
        if (Precision.exceeds(finish, closes)) {
            report(
                    Rule.SHIFT,
                    null,
                    "finishes at " + figures.time(finish) + ", " + figures.duration(finish - closes)
                            + " after its day ends at " + figures.time(closes));
        }
        double duration = finish - timetable.departure();
        if (Precision.exceeds(duration, vehicle.maxDuration())) {
            reportExcess(
                    Rule.DURATION,
                    "takes " + figures.duration(duration),
                    "limit of " + figures.duration(vehicle.maxDuration()),
                    figures.duration(duration - vehicle.maxDuration()));
        }
        double distance = timetable.distance();
        if (Precision.exceeds(distance, vehicle.maxDistance())) {
            reportExcess(
                    Rule.DISTANCE,
                    "drives " + figures.distance(distance),
                    "limit of " + figures.distance(vehicle.maxDistance()),
                    figures.distance(distance - vehicle.maxDistance()));
        }
    }

    private void checkPins() {
        List<String> stops =
                timetable.visits().stream().map(visit -> visit.stop().id()).toList();
        for (String stop : stops) {
            problem.pins()
                    .vehicleOf(stop)
                    .filter(other -> !other.equals(vehicle.id()))
                    .ifPresent(
                            other -> report(Rule.PIN, stop, "visits stop " + stop + ", which is pinned to " + other));
        }
        problem.pins().lockOf(vehicle.id()).ifPresent(lock -> {
            int compared = lock.whole()
                    ? stops.size()
                    : Math.min(stops.size(), lock.stops().size());
            if (!stops.subList(0, compared).equals(lock.stops())) {
                report(Rule.LOCK, null, "does not keep to its locked stops: " + String.join(", ", lock.stops()));
            }
        });
    }

    private void reportExcess(Rule rule, String deed, String limit, String excess) {
        report(rule, null, deed + ", " + excess + " more than its " + limit);
    }

    private void report(Rule rule, @Nullable String stop, String deed) {
        violations.add(new Violation(rule, vehicle.id(), stop, "Vehicle " + vehicle.id() + " " + deed + "."));
    }
}
