package evenroute.evaluation.internal.judge;

import evenroute.evaluation.Activity;
import evenroute.evaluation.JudgedRoute;
import evenroute.evaluation.Violation;
import evenroute.evaluation.Violation.Rule;
import evenroute.evaluation.Visit;
import evenroute.evaluation.internal.Figures;
import evenroute.evaluation.internal.Precision;
import evenroute.model.Place;
import evenroute.model.Problem;
import evenroute.model.Resource;
import evenroute.model.Route;
import evenroute.model.Stop;
import evenroute.model.Travel;
import evenroute.model.Vehicle;
import evenroute.model.Window;
import evenroute.model.internal.TransportRequests;
import java.util.List;
import java.util.function.DoubleFunction;

/** Finds the rules that one driven route breaks. */
final class RouteRules {
    private final Problem problem;
    private final Figures figures;
    private final Vehicle vehicle;
    private final JudgedRoute route;
    private final Violations violations;

    private RouteRules(Problem problem, Figures figures, JudgedRoute route) {
        this.problem = problem;
        this.figures = figures;
        this.vehicle = route.vehicle();
        this.route = route;
        this.violations = new Violations(vehicle.id());
    }

    static List<Violation> brokenBy(Problem problem, TransportRequests requests, Figures figures, JudgedRoute route) {
        RouteRules rules = new RouteRules(problem, figures, route);
        rules.checkWays();
        route.visits().forEach(rules::checkVisit);
        rules.checkCapacity();
        rules.checkLimits();
        rules.checkPins();
        BreakChecks.check(route, figures, rules.violations);
        TripChecks.check(route, problem, figures, rules.violations);
        RequestChecks.check(route, requests, rules.violations);
        return rules.violations.all();
    }

    private void checkWays() {
        Place here = problem.depot(vehicle.start()).place();
        Travel travel = problem.travelOf(vehicle);
        for (Activity activity :
                route.activities().subList(1, route.activities().size())) {
            Place next = activity.place().orElse(null);
            if (next != null && Double.isInfinite(travel.distance(here, next))) {
                String stop = activity.stop().isPresent() ? next.id() : here.id();
                violations.report(Rule.NO_WAY, stop, "has no way from " + here.id() + " to " + next.id());
            }
            here = next != null ? next : here;
        }
    }

    private void checkVisit(Visit visit) {
        Stop stop = visit.stop();
        for (String skill : stop.skills()) {
            if (!vehicle.skills().contains(skill)) {
                violations.report(
                        Rule.SKILL, stop.id(), "lacks the skill \"" + skill + "\" that stop " + stop.id() + " needs");
            }
        }
        List<Window> windows = problem.windowsOf(stop);
        double lastStart = windows.get(windows.size() - 1).to();
        if (Precision.exceeds(visit.start(), lastStart)) {
            double closes = stop.window().to();
            violations.report(
                    Rule.WINDOW,
                    stop.id(),
                    "reaches stop " + stop.id() + " at " + figures.time(visit.start()) + ", "
                            + (Precision.exceeds(visit.start(), closes)
                                    ? figures.duration(visit.start() - closes) + " after"
                                    : figures.duration(visit.start() - lastStart) + " into the margin before")
                            + " its window closes at " + figures.time(closes));
        }
    }

    private void checkCapacity() {
        for (int kind = 0; kind < route.load().size(); kind++) {
            double load = route.peakLoad(kind);
            if (Precision.exceeds(load, vehicle.capacity(kind))) {
                violations.reportExcess(
                        Rule.CAPACITY,
                        "carries " + figures.load(load, kind) + whereItCarries(load, kind),
                        "capacity of " + figures.load(vehicle.capacity(kind), kind),
                        figures.load(load - vehicle.capacity(kind), kind));
            }
        }
    }

    private String whereItCarries(double load, int kind) {
        Activity fullest = route.activities().stream()
                .filter(activity -> activity.onBoard().get(kind) >= load)
                .findFirst()
                .orElseThrow();
        return fullest.type() == Activity.Type.START
                ? ""
                : fullest.stop()
                        .map(stop -> " after stop " + stop.id())
                        .orElse(" after reloading at " + figures.time(fullest.start()));
    }

    private void checkLimits() {
        double finish = route.finish();
        double closes = vehicle.shift().to();
        if (Precision.exceeds(finish, closes)) {
            violations.report(
                    Rule.SHIFT,
                    null,
                    "finishes at " + figures.time(finish) + ", " + figures.duration(finish - closes)
                            + " after its day ends at " + figures.time(closes));
        }
        checkLimit(Rule.DURATION, "takes ", route.duration(), vehicle.maxDuration(), figures::duration);
        checkLimit(Rule.DISTANCE, "drives ", route.distance(), vehicle.maxDistance(), figures::distance);
        checkLimit(
                Rule.STOPS,
                "makes ",
                route.visits().size(),
                vehicle.maxStops(),
                stops -> figures.amount(stops, Resource.STOPS));
    }

    private void checkLimit(Rule rule, String verb, double amount, double limit, DoubleFunction<String> inWords) {
        if (Precision.exceeds(amount, limit)) {
            violations.reportExcess(
                    rule,
                    verb + inWords.apply(amount),
                    "limit of " + inWords.apply(limit),
                    inWords.apply(amount - limit));
        }
    }

    private void checkPins() {
        if (problem.pins().isEmpty()) {
            return;
        }
        Route driven = route.route();
        for (String stop : driven.stops()) {
            problem.pins()
                    .vehicleOf(stop)
                    .filter(other -> !other.equals(vehicle.id()))
                    .ifPresent(other ->
                            violations.report(Rule.PIN, stop, "visits stop " + stop + ", which is pinned to " + other));
        }
        problem.pins().lockOf(vehicle.id()).ifPresent(lock -> {
            List<String> calls = driven.calls();
            List<String> locked = lock.on(vehicle.id()).calls();
            int compared = lock.whole() ? calls.size() : Math.min(calls.size(), locked.size());
            if (!calls.subList(0, compared).equals(locked)) {
                violations.report(Rule.LOCK, null, "does not keep to its locked stops: " + String.join(", ", locked));
            }
        });
    }
}
