package evenroute.evaluation.internal.explain;

import static org.assertj.core.api.Assertions.assertThat;

import evenroute.evaluation.JudgedPlan;
import evenroute.evaluation.JudgedRoute;
import evenroute.evaluation.Violation.Rule;
import evenroute.evaluation.internal.judge.Judge;
import evenroute.model.Break;
import evenroute.model.Costs;
import evenroute.model.Depot;
import evenroute.model.Pins;
import evenroute.model.Place;
import evenroute.model.Plan;
import evenroute.model.Position;
import evenroute.model.Problem;
import evenroute.model.Reload;
import evenroute.model.Route;
import evenroute.model.Shipment;
import evenroute.model.Stop;
import evenroute.model.Vehicle;
import evenroute.model.VehicleType;
import evenroute.model.Window;
import evenroute.model.internal.TransportRequest;
import evenroute.testing.RandomProblems;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;

/** Holds reasons against a plain enumeration of places, and remedies against the judge of the changed day. */
class ReasonsPropertyTest {
    private static final Map<String, Rule> CLAIMS = Map.of(
            "would be overloaded", Rule.CAPACITY,
            "would make too many stops", Rule.STOPS,
            "would miss a window", Rule.WINDOW,
            "would miss a break", Rule.BREAK,
            "would finish too late", Rule.SHIFT,
            "would be out too long", Rule.DURATION,
            "would drive too far", Rule.DISTANCE);

    private final Set<String> seen = new HashSet<>();

    @Test
    void whatAReasonClaimsIsTrueAndEachRemedyServesTheStop() {
        for (int seed = 0; seed < 60; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Problem day = workingDay(new RandomProblems(seed).problem(9), random);
            Plan plan = somePlan(new Judge(day), random);
            Judge judge = new Judge(seed % 3 == 0 ? pinned(day, plan, random) : day);
            JudgedPlan judged = judge.judge(plan);
            Explainer explainer = new Explainer(judge, judged);
            for (TransportRequest request : judge.requests().all()) {
                if (judged.isValid() && judged.unserved().containsAll(request.stops())) {
                    check(explainer.explain(request), request, judge, judged, "seed " + seed + ", " + request.ids());
                }
            }
        }
        assertThat(seen)
                .contains("could take it", "courier is cheaper", "is too full", "would make too many stops")
                .contains("may reload", "are ready by", "the break of", "stays open", "unlocked", "unpinned");
    }

    @Test
    void aPlanThatBreaksRulesAndPartsRequestsStillGetsAReasonForEachStop() {
        for (int seed = 0; seed < 60; seed++) {
            RandomProblems random = new RandomProblems(seed);
            Judge judge = new Judge(workingDay(random.problem(9), new SplittableRandom(seed)));
            JudgedPlan plan = judge.judge(random.anyPlan(judge.problem()));

            Map<String, String> reasons = UnservedReasons.of(judge, plan);

            assertThat(reasons.keySet())
                    .containsExactlyElementsOf(
                            plan.unserved().stream().map(Stop::id).toList());
            assertThat(reasons.values()).allMatch(reason -> reason.endsWith("."));
        }
    }

    private void check(Reason reason, TransportRequest request, Judge judge, JudgedPlan plan, String where) {
        String text = reason.toldOf(request.ids().get(0), request);
        String about = where + ": " + text;
        List<JudgedPlan> places = everyPlace(request, judge, plan.plan());
        OptionalDouble cheapest = places.stream()
                .filter(JudgedPlan::isValid)
                .mapToDouble(JudgedPlan::cost)
                .min();
        boolean fits = says(text, "though") || says(text, "courier is cheaper");
        assertThat(fits).as(about).isEqualTo(cheapest.isPresent());
        if (says(text, "courier is cheaper")) {
            double saving = Double.parseDouble(text.replaceFirst(".*cheaper by ([0-9.]+):.*", "$1"));
            assertThat(saving).as(about).isCloseTo(cheapest.orElseThrow() - plan.cost(), Offset.offset(0.006));
        }
        List<JudgedPlan> candidates = places.stream()
                .filter(place ->
                        Stream.of(Rule.SKILL, Rule.PIN, Rule.LOCK, Rule.VISIT).noneMatch(rule -> breaks(place, rule)))
                .toList();
        CLAIMS.forEach((claim, rule) -> assertThat(says(text, claim) ? candidates : List.<JudgedPlan>of())
                .as(about)
                .allMatch(place -> breaks(place, rule)));
        if (says(text, "is too full")) {
            assertThat(candidates)
                    .as(about)
                    .allMatch(place -> breaks(place, Rule.CAPACITY) || reloads(place) > reloads(plan));
        }
        for (Remedy remedy : reason.remedies()) {
            JudgedPlan after = new Judge(remedy.changedDay()).judge(remedy.changedPlan(plan.plan()));
            assertThat(after.violations()).as(about).isEmpty();
            assertThat(after.plan().vehicleByStop().keySet())
                    .as(about)
                    .containsAll(request.ids())
                    .containsAll(plan.plan().vehicleByStop().keySet());
        }
        Stream.of("could take it", "may reload", "are ready by", "the break of", "stays open", "unlocked", "unpinned")
                .forEach(words -> says(text, words));
    }

    private boolean says(String text, String words) {
        if (text.contains(words)) {
            seen.add(words);
        }
        return text.contains(words);
    }

    private static boolean breaks(JudgedPlan plan, Rule rule) {
        return plan.violations().stream().anyMatch(broken -> broken.rule() == rule);
    }

    private static int reloads(JudgedPlan plan) {
        return plan.routes().stream().mapToInt(route -> route.trips() - 1).sum();
    }

    /** On ids, with none of the code that explains. */
    private static List<JudgedPlan> everyPlace(TransportRequest request, Judge judge, Plan plan) {
        Set<String> depots = judge.problem().depots().stream().map(Depot::id).collect(Collectors.toSet());
        List<String> ids = request.ids();
        List<List<String>> rows = request.isVisit() ? List.of(ids, List.of(ids.get(1), ids.get(0))) : List.of(ids);
        List<JudgedPlan> places = new ArrayList<>();
        Map<Route, JudgedRoute> driven = new HashMap<>();
        for (Vehicle vehicle : judge.problem().vehicles()) {
            List<Route> others = new ArrayList<>(plan.routes());
            Route own = others.stream()
                    .filter(route -> route.vehicle().equals(vehicle.id()))
                    .findFirst()
                    .orElse(new Route(vehicle.id(), List.of()));
            others.remove(own);
            List<String> calls = own.calls();
            boolean mayReload = !calls.isEmpty()
                    && own.reloads().size() < vehicle.reload().map(Reload::max).orElse(0);
            List<List<String>> tried = new ArrayList<>();
            for (int at = 0; at <= calls.size(); at++) {
                for (List<String> row : rows) {
                    tried.add(with(calls, at, row));
                    if (mayReload && (at == 0 || at == calls.size() || depots.contains(calls.get(at)))) {
                        tried.add(with(with(calls, at, row), at == 0 ? row.size() : at, List.of(vehicle.start())));
                    }
                }
                for (int later = at + 1; request.shipment().isPresent() && later <= calls.size(); later++) {
                    tried.add(with(with(calls, later, ids.subList(1, 2)), at, ids.subList(0, 1)));
                }
            }
            for (List<String> each : tried) {
                Route route = Route.calling(vehicle.id(), each, depots::contains);
                places.add(judge.judge(new Plan(with(others, 0, List.of(route))), driven));
            }
        }
        return places;
    }

    private static <T> List<T> with(List<T> list, int at, List<T> more) {
        List<T> longer = new ArrayList<>(list);
        longer.addAll(at, more);
        return longer;
    }

    private static Plan somePlan(Judge judge, SplittableRandom random) {
        Plan plan = Plan.EMPTY;
        for (TransportRequest request : judge.requests().all()) {
            List<JudgedPlan> valid = everyPlace(request, judge, plan).stream()
                    .filter(JudgedPlan::isValid)
                    .toList();
            if (!valid.isEmpty() && random.nextInt(6) > 0) {
                plan = valid.get(random.nextInt(valid.size())).plan();
            }
        }
        return plan;
    }

    private static Problem pinned(Problem day, Plan plan, SplittableRandom random) {
        Pins pins = Pins.NONE;
        for (Route route : plan.routes()) {
            pins = random.nextBoolean()
                    ? pins.withLock(route.vehicle(), Pins.Lock.of(route, random.nextBoolean()))
                    : pins;
        }
        for (Stop stop : day.stops()) {
            boolean isPinned = !plan.vehicleByStop().containsKey(stop.id()) && random.nextBoolean();
            pins = isPinned ? pins.withPin(stop.id(), day.vehicles().get(0).id()) : pins;
        }
        return day.withPins(pins);
    }

    /** The first two stops become a shipment, and the next two a visit, in about half the days each. */
    private static Problem workingDay(Problem plain, SplittableRandom random) {
        List<Stop> stops = new ArrayList<>();
        for (Stop stop : plain.stops()) {
            stops.add(
                    switch (random.nextInt(8)) {
                        case 0 -> stop.withReady(random.nextInt(300));
                        case 1 -> stop.withPickup(random.nextInt(9));
                        case 2 -> stop.withFee(random.nextInt(40));
                        case 3 -> stop.withWindows(List.of(new Window(60, 90), new Window(200, 230)));
                        case 4 -> stop.withService(45).withDepot("depot0");
                        default -> stop;
                    });
        }
        if (random.nextBoolean()) {
            Stop line = stops.get(2).withCustomer("hotel");
            Position there = line.place().position();
            stops.set(2, line);
            stops.set(3, line.withPlace(Place.at("s3", there.x(), there.y())).withDemand(1));
        }
        List<VehicleType> fleet = new ArrayList<>();
        for (VehicleType type : plain.fleet()) {
            Vehicle vehicle = type.vehicle()
                    .withCosts(new Costs(1, 6, 20))
                    .withReload(random.nextBoolean() ? new Reload(10, List.of(), 1) : null)
                    .withMaxStops(random.nextInt(2, 9))
                    .withBreaks(random.nextBoolean() ? List.of(new Break.Within(45, new Window(120, 130))) : List.of());
            fleet.add(new VehicleType(vehicle, Math.min(2, type.count())));
        }
        return plain.withStops(stops)
                .withFleet(fleet)
                .withMargin(random.nextBoolean() ? 5 : 0)
                .withShipments(random.nextBoolean() ? List.of(new Shipment("s0", "s1", List.of(3.0))) : List.of());
    }
}
