package evenroute.ui.front;

import evenroute.drawing.Colour;
import evenroute.drawing.Marker;
import evenroute.drawing.Palette;
import evenroute.drawing.chart.Plot;
import evenroute.drawing.chart.Plot.Mark;
import evenroute.drawing.chart.Plot.Series;
import evenroute.drawing.chart.Plot.Style;
import evenroute.evaluation.Front;
import evenroute.evaluation.JudgedPlan;
import evenroute.evaluation.internal.Figures;
import evenroute.model.Goal;
import evenroute.model.Objective;
import evenroute.model.Resource;
import evenroute.solver.Trace;
import evenroute.ui.front.PlanList.Entry;
import evenroute.ui.state.PlanMetric;
import evenroute.ui.state.TradeOffAxes;
import evenroute.ui.state.work.ShownPlan;
import evenroute.ui.state.work.ShownPlan.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One state of the chart of trade-offs, but for the selection. A mark's key is its plan's index in the list. */
final class FrontPlot {
    private final PlanList plans;
    private final TradeOffAxes axes;
    private final Palette palette;
    private final List<Series> series = new ArrayList<>();
    /** What the axes must take in. */
    private final List<Mark> core = new ArrayList<>();
    /** What they take in if it is near. */
    private final List<Mark> landmarks = new ArrayList<>();
    /** What they leave out, unless it is selected. */
    private final List<Mark> unframed = new ArrayList<>();

    FrontPlot(PlanList plans, TradeOffAxes axes, Palette palette, List<Trace.Member> population, boolean zoomedOut) {
        this.plans = plans;
        this.axes = axes;
        this.palette = palette;
        Front front = plans.front();
        int onFront = front.plans().size();
        List<Entry> entries = plans.entries();
        addLandmarks(
                "Your edit",
                Marker.CROSS,
                palette.picked(),
                entry -> entry.shown().kind() == Kind.EDITED);
        addLandmarks("", Marker.DIAMOND, palette.ink(), entry -> entry.shown().kind() == Kind.BASELINE);
        addLandmarks(
                "Shortlisted",
                Marker.BOOKMARK,
                palette.picked(),
                entry -> entry.shortlistedAs().isPresent()
                        && Set.of(Kind.FOUND, Kind.SHORTLISTED)
                                .contains(entry.shown().kind()));
        addAnswer();
        Map<Boolean, List<Entry>> levelsDown = entries.subList(0, onFront).stream()
                .collect(Collectors.partitioningBy(entry -> front.levelsDown(entry.judged())));
        addFleets(
                levelsDown.getOrDefault(false, List.of()), front.meetsTolerances() ? Style.SOLID : Style.SHADED, true);
        addFleets(entries.subList(onFront, onFront + front.outsideTolerances().size()), Style.SHADED, false);
        if (front.meetsTolerances() && !front.outsideTolerances().isEmpty()) {
            series.add(new Series("Outside tolerance", Style.SHADED, Marker.CIRCLE, palette.muted(), List.of()));
        }
        addLevellingDown(levelsDown.getOrDefault(true, List.of()), zoomedOut);
        addPopulation(population);
    }

    TradeOffAxes axes() {
        return axes;
    }

    /** With a ring round the selected plan. */
    Plot plot(Optional<ShownPlan> selected) {
        List<Mark> ring =
                selected.map(plan -> axes.markOf(plan.judged(), "", Mark.NO_KEY)).filter(FrontPlot::hasPlace).stream()
                        .toList();
        return axes.plot(
                Stream.concat(
                                Stream.concat(
                                        Stream.of(new Series("", Style.RING, Marker.CIRCLE, palette.ink(), ring)),
                                        stray(selected, ring).stream()),
                                series.stream())
                        .toList(),
                selected.filter(plan -> plans.front().levelsDown(plan.judged())).isPresent()
                        ? Stream.concat(core.stream(), ring.stream()).toList()
                        : core,
                Stream.concat(landmarks.stream(), ring.stream()).toList(),
                plans.front().goal().tolerances());
    }

    /** A selected plan that has left the front gets a sign of its own, or its ring would be empty. */
    private Optional<Series> stray(Optional<ShownPlan> selected, List<Mark> at) {
        return selected.filter(plan -> plans.entryOf(plan).isEmpty())
                .map(plan -> plan.judged().isValid()
                        ? new Series("Selected", Style.LANDMARK, Marker.CIRCLE, palette.ink(), at)
                        : new Series("Selected, breaks a rule", Style.LANDMARK, Marker.CIRCLE, palette.alarm(), at));
    }

    ShownPlan planOf(int key) {
        return plans.entries().get(key).shown();
    }

    List<JudgedPlan> plansIn(Plot.Extent extent) {
        return Stream.of(core, landmarks, unframed)
                .flatMap(List::stream)
                .filter(mark -> mark.key() != Mark.NO_KEY && extent.contains(mark))
                .map(mark -> planOf(mark.key()).judged())
                .toList();
    }

    private void addFleets(List<Entry> entries, Style style, boolean named) {
        Map<Integer, List<Entry>> fleets = entries.stream()
                .collect(Collectors.groupingBy(entry -> entry.judged().vehicles(), TreeMap::new, Collectors.toList()));
        fleets.forEach((vehicles, fleet) -> {
            List<Mark> marks = fleet.stream().map(entry -> markOf(entry, "")).toList();
            core.addAll(marks);
            series.add(
                    Series.ofFleet(named ? nameOfFleet(fleet.get(0).judged()) : "", style, vehicles, palette, marks));
        });
    }

    /** A paper's own answer is often far from the recommended plan, and may be off the front. */
    private void addAnswer() {
        plans.answer()
                .flatMap(own -> plans.entries().stream()
                        .filter(entry -> entry.judged().equals(own))
                        .findFirst())
                .map(entry -> markOf(entry, "The method's answer"))
                .filter(FrontPlot::hasPlace)
                .ifPresent(mark -> {
                    series.add(new Series("", Style.LANDMARK, Marker.CIRCLE, palette.ink(), List.of(mark)));
                    core.add(mark);
                });
    }

    /** They are often far dearer than the rest, and would squash the plans worth having into a corner. */
    private void addLevellingDown(List<Entry> entries, boolean framed) {
        List<Mark> marks = entries.stream().map(entry -> markOf(entry, "")).toList();
        if (!marks.isEmpty()) {
            series.add(new Series("Levels down", Style.SHADED, Marker.CROSS, palette.muted(), marks));
            (framed ? core : unframed).addAll(marks);
        }
    }

    /** All the plans of a front move the same number of stops: the fewest found. */
    private String nameOfFleet(JudgedPlan plan) {
        Goal goal = plans.front().goal();
        return Figures.count(plan.vehicles(), "vehicle")
                + (goal.hasAnchor()
                        ? ", "
                                + Figures.count(
                                        plan.stopsMovedFrom(goal.anchor()).size(), "stop") + " moved"
                        : "");
    }

    /** One's own plans that break a rule are in the colour of alarm. A schedule from elsewhere is in that of caution. */
    private void addLandmarks(String name, Marker marker, Colour colour, Predicate<Entry> belongs) {
        Map<Boolean, List<Mark>> byValidity = plans.entries().stream()
                .filter(belongs)
                .collect(Collectors.partitioningBy(
                        entry -> entry.judged().isValid(),
                        Collectors.mapping(
                                entry -> markOf(entry, labelOf(entry)),
                                Collectors.filtering(FrontPlot::hasPlace, Collectors.toList()))));
        byValidity.forEach((valid, marks) -> {
            if (!marks.isEmpty()) {
                String legend = valid ? name : name.isEmpty() ? "Breaks a rule" : name + ", breaks a rule";
                series.add(new Series(
                        legend,
                        Style.LANDMARK,
                        marker,
                        valid ? colour : marker == Marker.DIAMOND ? palette.caution() : palette.alarm(),
                        marks));
                landmarks.addAll(marks);
            }
        });
    }

    /** A baseline is often far off the chart, so its label gives its total. One that serves fewer stops says so. */
    private String labelOf(Entry entry) {
        JudgedPlan plan = entry.judged();
        Goal goal = plans.front().goal();
        Objective total = goal.minimised();
        int unserved = plan.missed(goal).size();
        int usual = plans.recommended().map(best -> best.missed(goal).size()).orElse(0);
        if (unserved > usual) {
            return entry.name() + ", " + unserved + " not planned";
        }
        return entry.name()
                + (entry.shown().kind() == Kind.BASELINE ? ", " + axes.figures().total(plan.total(total), total) : "");
    }

    /** Its members are known only by their distance and the run's balance, so they need the usual axes. */
    private void addPopulation(List<Trace.Member> population) {
        PlanMetric.Imbalance imbalance =
                new PlanMetric.Imbalance(plans.front().goal().balance());
        Figures figures = axes.figures();
        List<Mark> members = population.stream()
                .map(member -> Mark.at(
                        figures.shown(member.distance(), Resource.DISTANCE),
                        imbalance.shown(member.balance(), figures)))
                .toList();
        core.addAll(members);
        series.add(new Series(
                members.isEmpty() ? "" : "Population", Style.FAINT, Marker.CIRCLE, palette.muted(), members));
    }

    private Mark markOf(Entry entry, String label) {
        return axes.markOf(entry.judged(), label, entry.number() - 1);
    }

    /** A plan that drives where there is no way has no distance. */
    private static boolean hasPlace(Mark mark) {
        return Double.isFinite(mark.x()) && Double.isFinite(mark.y());
    }
}
