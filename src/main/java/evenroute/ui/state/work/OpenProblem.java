package evenroute.ui.state.work;

import evenroute.app.BestKnown;
import evenroute.app.open.Samples;
import evenroute.app.roads.RoadMaps;
import evenroute.drawing.map.MapLayout;
import evenroute.evaluation.internal.DistanceScale;
import evenroute.evaluation.internal.Roster;
import evenroute.evaluation.internal.judge.Judge;
import evenroute.model.Problem;
import evenroute.model.Scenario;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

/** A scenario with what the window needs to show it. Making one is slow, so it is done in the background. */
public record OpenProblem(
        Source source,
        Judge judge,
        Scenario scenario,
        MapLayout layout,
        Roster roster,
        List<ShownPlan> baselines,
        Optional<ShownPlan> held,
        Optional<BestKnown> bestKnown) {

    public OpenProblem {
        baselines = List.copyOf(baselines);
    }

    public static OpenProblem of(Source source, Scenario scenario, DistanceScale scale, RoadMaps maps) {
        Problem problem = scenario.problem();
        Judge judge = new Judge(problem, scale);
        List<ShownPlan> baselines = scenario.baselines().stream()
                .map(baseline -> new ShownPlan(
                        ShownPlan.Kind.BASELINE,
                        baseline.name(),
                        judge.judge(baseline.plan()),
                        baseline.statedDurations()))
                .toList();
        return new OpenProblem(
                source,
                judge,
                scenario,
                maps.layoutOf(problem),
                new Roster(problem),
                baselines,
                ShownPlan.heldIn(judge),
                BestKnown.of(problem));
    }

    /** How the names of its files begin. Each day's order list may have the same name, so the date is added. */
    public String datedStem() {
        String stem = source.stem();
        LocalDate date = problem().units().date();
        return stem + (date == null || stem.contains(date.toString()) ? "" : "-" + date);
    }

    /** Why no road leads to or from the stop or depot with this id, with the remedy. */
    public Optional<String> whyOffRoad(String id) {
        return problem()
                .roads()
                .flatMap(roads -> problem().places().stream()
                        .filter(place -> place.id().equals(id))
                        .findFirst()
                        .flatMap(roads::whyOffRoad));
    }

    /** Whether it is a day of the user's own, and no sample or benchmark. */
    public boolean isOwnDay() {
        return problem().units().hasClockTimes()
                && Samples.all().stream().noneMatch(sample -> sample.name().equals(source.name()));
    }

    public Problem problem() {
        return scenario.problem();
    }
}
