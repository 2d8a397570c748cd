package evenroute.format;

import evenroute.drawing.RouteColours;
import evenroute.drawing.map.MapLayout;
import evenroute.evaluation.Front;
import evenroute.evaluation.JudgedPlan;
import evenroute.evaluation.JudgedRoute;
import evenroute.evaluation.Violation;
import evenroute.evaluation.internal.CourierStops;
import evenroute.evaluation.internal.DistanceScale;
import evenroute.evaluation.internal.Figures;
import evenroute.evaluation.internal.Roster;
import evenroute.evaluation.internal.judge.Judge;
import evenroute.model.Goal;
import evenroute.model.Place;
import evenroute.model.Position;
import evenroute.model.Problem;
import evenroute.model.Scenario;
import evenroute.model.Stop;
import evenroute.model.internal.RoadSetup;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A plan to hand out, with all that its files show.
 *
 * @param judge of the scenario's problem; what is made to be looked at takes its unit of distance
 * @param front what the plan was chosen from; it may be empty, and need not hold the plan
 * @param layout may be slow, so only what has a map asks for it
 */
public record Handout(
        Scenario scenario,
        Judge judge,
        JudgedPlan plan,
        Front front,
        RouteColours colours,
        Supplier<MapLayout> layout) {

    /** In km and in fresh colours. Its map is laid out once, if at all. */
    public static Handout of(Scenario scenario, JudgedPlan plan, Front front, Function<Problem, MapLayout> mapMaker) {
        AtomicReference<@Nullable MapLayout> laidOut = new AtomicReference<>();
        return new Handout(
                scenario,
                new Judge(scenario.problem()),
                plan,
                front,
                RouteColours.of(new Roster(scenario.problem())).passedTo(plan.plan()),
                () -> Objects.requireNonNull(
                        laidOut.updateAndGet(known -> known == null ? mapMaker.apply(scenario.problem()) : known)));
    }

    /** With what is made to be looked at in this unit of distance. */
    public Handout in(DistanceScale scale) {
        Judge other = new Judge(problem(), scale);
        // Only the wording of broken rules differs.
        return new Handout(scenario, other, plan.isValid() ? plan : other.judge(plan.plan()), front, colours, layout);
    }

    public Problem problem() {
        return scenario.problem();
    }

    public Figures figures() {
        return judge.figures();
    }

    public Goal goal() {
        return front.goal();
    }

    /** Absent if the problem has no clock times. */
    public Optional<LocalDate> date() {
        return Optional.ofNullable(problem().units().date());
    }

    /** The problem's name and date. */
    public String title() {
        return problem().name() + date().map(day -> ", " + day).orElse("");
    }

    /** Owed wherever routes that were found on roads are shown. */
    public Optional<String> credit() {
        return problem().roads().map(roads -> RoadSetup.CREDIT);
    }

    /** By name, in the scenario's order. */
    public Map<String, JudgedPlan> baselines() {
        Map<String, JudgedPlan> baselines = new LinkedHashMap<>();
        scenario.baselines().forEach(baseline -> baselines.put(baseline.name(), judge.judge(baseline.plan())));
        return baselines;
    }

    /** The stops that nobody serves, not even a courier. */
    public List<Stop> missed() {
        return plan.missed(goal());
    }

    public CourierStops courier() {
        return CourierStops.of(plan, goal());
    }

    /** A sentence for the stops left out, for each missed tolerance and for each broken rule. */
    public List<String> shortfalls() {
        List<String> shortfalls = new ArrayList<>();
        if (!missed().isEmpty()) {
            shortfalls.add("The plan leaves " + Figures.count(missed().size(), "stop") + " unserved.");
        }
        shortfalls.addAll(Wording.missedTolerances(plan, goal(), figures()));
        plan.violations().stream().map(Violation::message).forEach(shortfalls::add);
        plan.flags().stream().map(Violation::message).forEach(shortfalls::add);
        return shortfalls;
    }

    /** The line that is driven, along the roads where they are known. No point repeats the one before it. */
    public List<Position> trackOf(JudgedRoute route) {
        List<Place> places = route.activities().stream()
                .flatMap(activity -> activity.place().stream())
                .toList();
        List<Position> track = new ArrayList<>();
        for (int leg = 1; leg < places.size(); leg++) {
            for (Position point : problem().pathBetween(route.vehicle(), places.get(leg - 1), places.get(leg))) {
                if (track.isEmpty() || !point.equals(track.get(track.size() - 1))) {
                    track.add(point);
                }
            }
        }
        return track;
    }
}
