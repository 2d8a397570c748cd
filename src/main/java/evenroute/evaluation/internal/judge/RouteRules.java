package evenroute.evaluation.internal.judge;

import evenroute.evaluation.Activity;
import evenroute.evaluation.JudgedRoute;
import evenroute.evaluation.Violation;
import evenroute.evaluation.Violation.Rule;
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
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleFunction;

/** Finds the rules that one driven route breaks. */
final class RouteRules {
    private final Judge judge;
    private final Problem problem;
    private final Figures figures;
    private final Vehicle vehicle;
    private final JudgedRoute route;
    private final Violations violations;

    /** Whether the route is a head alone, whose done and locked calls are then held against every rule. */
    private final boolean isHead;

    private RouteRules(Judge judge, JudgedRoute route, boolean isHead) {
        this.judge = judge;
        this.problem = judge.problem();
        this.figures = judge.figures();
        this.vehicle = route.vehicle();
        this.route = route;
        this.isHead = isHead;
        this.violations = new Violations(vehicle.id());
    }

    /** Beyond what {@link RouteHeads} allows. The calls are those that the plan gave. */
    static List<Violation> brokenBy(Judge judge, JudgedRoute route, List<Call> calls) {
        RouteRules rules = new RouteRules(judge, route, false);
        List<String> fixed = judge.heads().fixedOn(route.vehicle().id());
        int excused = fixed.isEmpty() || Collections.indexOfSubList(Call.idsOf(calls), fixed) == 0
                ? fixed.size()
                : judge.heads().doneBy(route.vehicle().id()).size();
        rules.checkAll(excused);
        rules.checkPins();
        if (judge.problem().progress().isPresent()) {
            GoodsChecks.check(judge, route, calls, rules.violations);
        }
        return rules.violations.all();
    }

    static List<Violation> brokenByHead(Judge judge, JudgedRoute route) {
        RouteRules rules = new RouteRules(judge, route, true);
        rules.checkAll(0);
        return rules.violations.all();
    }

    /** The closed ways and the overloading of what is done. */
    static List<Violation> brokenOnTheWay(Judge judge, JudgedRoute done) {
        RouteRules rules = new RouteRules(judge, done, true);
        rules.checkWays();
        rules.checkCapacity();
        return rules.violations.all();
    }

    /** So many calls at the route's start are excused what no plan can change about them. */
    private void checkAll(int excused) {
        checkWays();
        int call = 0;
        for (Activity activity : route.activities()) {
            Stop stop = activity.stop().orElse(null);
            if (stop != null && call >= excused) {
                checkSkills(stop);
            }
            if (stop != null && isChecked(activity)) {
                checkWindow(stop, activity);
            }
            call += stop != null || activity.type() == Activity.Type.RELOAD ? 1 : 0;
        }
        checkCapacity();
        checkLimits();
        BreakChecks.check(route, judge.heads().historyOf(vehicle.id()), figures, violations);
        TripChecks.check(route, judge, excused, violations);
        RequestChecks.check(route, judge.requests(), violations);
    }

    private boolean isChecked(Activity activity) {
        return isHead || !activity.isDone();
    }

    private void checkWays() {
        Place here = problem.depot(vehicle.start()).place();
        Travel travel = problem.travelOf(vehicle);
        for (Activity activity :
                route.activities().subList(1, route.activities().size())) {
            Place next = activity.place().orElse(null);
            if (next != null && isChecked(activity) && Double.isInfinite(travel.distance(here, next))) {
                String stop = activity.stop().isPresent() ? next.id() : here.id();
                violations.report(Rule.NO_WAY, stop, "has no way from " + here.id() + " to " + next.id());
            }
            here = next != null ? next : here;
        }
    }

    private void checkSkills(Stop stop) {
        for (String skill : stop.skills()) {
            if (!vehicle.skills().contains(skill)) {
                violations.report(
                        Rule.SKILL, stop.id(), "lacks the skill \"" + skill + "\" that stop " + stop.id() + " needs");
            }
        }
    }

    /** The margin is for planning, and says nothing of what is done. */
    private void checkWindow(Stop stop, Activity visit) {
        List<Window> windows = visit.isDone() ? stop.windows() : judge.heads().windowsOf(stop);
        double lastStart = windows.get(windows.size() - 1).to();
        if (Precision.exceeds(visit.start(), lastStart)) {
            double closes = stop.window().to();
            violations.report(
                    Rule.WINDOW,
                    stop.id(),
                    (visit.isDone() ? "reached" : "reaches") + " stop " + stop.id() + " at "
                            + figures.time(visit.start()) + ", "
                            + (Precision.exceeds(visit.start(), closes)
                                    ? figures.duration(visit.start() - closes) + " after"
                                    : figures.duration(visit.start() - lastStart) + " into the margin before")
                            + " its window closes at " + figures.time(closes));
        }
    }

    private void checkCapacity() {
        for (int kind = 0; kind < route.load().size(); kind++) {
            double load = mostLoaded(kind);
            if (Precision.exceeds(load, vehicle.capacity(kind))) {
                violations.reportExcess(
                        Rule.CAPACITY,
                        "carries " + figures.load(load, kind) + whereItCarries(load, kind),
                        "capacity of " + figures.load(vehicle.capacity(kind), kind),
                        figures.load(load - vehicle.capacity(kind), kind));
            }
        }
    }

    /** A vehicle that is out with too much may deliver it, but take on no more. */
    private double mostLoaded(int kind) {
        double most = 0;
        for (Activity activity : route.activities()) {
            most = isChecked(activity) && activity.loaded().get(kind) > 0
                    ? Math.max(most, activity.onBoard().get(kind))
                    : most;
        }
        return most;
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
        if (judge.pins().isEmpty()) {
            return;
        }
        Route driven = route.route();
        for (String stop : driven.stops()) {
            judge.pins()
                    .vehicleOf(stop)
                    .filter(other -> judge.commitments()
                            .goods()
                            .carrierOtherThan(vehicle.id(), stop)
                            .isEmpty())
                    .filter(other -> !other.equals(vehicle.id()))
                    .ifPresent(other ->
                            violations.report(Rule.PIN, stop, "visits stop " + stop + ", which is pinned to " + other));
        }
        judge.pins().lockOf(vehicle.id()).ifPresent(lock -> {
            List<String> calls = driven.calls();
            List<String> locked = judge.commitments().fixedOn(vehicle.id());
            int compared = lock.whole() ? calls.size() : Math.min(calls.size(), locked.size());
            if (!calls.subList(0, compared).equals(locked)) {
                violations.report(Rule.LOCK, null, "does not keep to its locked stops: " + String.join(", ", locked));
            }
        });
    }
}
