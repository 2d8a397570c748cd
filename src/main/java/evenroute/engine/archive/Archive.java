package evenroute.engine.archive;

import evenroute.engine.instance.Instance;
import evenroute.engine.route.Draft;
import evenroute.engine.route.FleetWorkloads;
import evenroute.evaluation.internal.Precision;
import evenroute.evaluation.internal.Score;
import evenroute.model.Goal;
import evenroute.model.Measure;
import evenroute.model.Objective;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The best plans met so far, by fleet size. All have the least shortfall met. A plan that one with fewer vehicles
 * beats stays too, as a place to start from.
 */
public final class Archive {
    private final Goal goal;
    private final boolean balances;
    private final FleetWorkloads balanced;
    private final FleetWorkloads[] limited;
    private final double[] tolerances;
    private final int capacityASize;
    /** [vehicles] */
    private final @Nullable FleetSizeArchive[] bySize;

    private int[] shortfall = {Integer.MAX_VALUE};
    /** Added since the last {@link #takeNews}. */
    private List<ArchivedPlan> news = new ArrayList<>();

    public Archive(Instance instance, Goal goal) {
        this.goal = goal;
        balances = goal.has(Objective.BALANCE);
        balanced = new FleetWorkloads(goal.balance().resource());
        limited = goal.tolerances().keySet().stream().map(FleetWorkloads::new).toArray(FleetWorkloads[]::new);
        tolerances = goal.tolerances().values().stream()
                .mapToDouble(Double::doubleValue)
                .toArray();
        // Every plan on offer is judged in full and held in memory, so large ones must be fewer.
        capacityASize = Math.max(10, 20_000 / Math.max(1, instance.stops));
        bySize = new FleetSizeArchive[Math.min(instance.vehicles, instance.stops) + 1];
    }

    public boolean wants(Draft draft) {
        if (!draft.isValid()) {
            return false;
        }
        int order = Arrays.compare(draft.shortfall(), shortfall);
        if (order != 0) {
            return order < 0;
        }
        FleetSizeArchive ofSize = bySize[draft.vehicles()];
        return ofSize == null || ofSize.wants(draft.cost(), balanceOf(draft), deviationOf(draft));
    }

    public boolean leavesStopsOut() {
        return Arrays.stream(shortfall, 0, shortfall.length - 1).sum() > 0;
    }

    public boolean admits(int[] itsShortfall) {
        return Arrays.compare(itsShortfall, shortfall) <= 0;
    }

    /** The draft must have no detours, unless the goal allows them. */
    public void offer(Draft draft) {
        if (wants(draft)) {
            ArchivedPlan plan = archivedFrom(draft);
            add(plan, draft.shortfall());
            news.add(plan);
        }
    }

    /** The plans here that equal a valid draft in all that the goal asks for. */
    public List<ArchivedPlan> tiedWith(Draft draft) {
        FleetSizeArchive ofSize = bySize[draft.vehicles()];
        return (ofSize == null || !Arrays.equals(draft.shortfall(), shortfall))
                ? List.of()
                : ofSize.tiedWith(draft.cost(), balanceOf(draft), deviationOf(draft));
    }

    /** For a plan that it ties with. */
    public void replace(ArchivedPlan plan, ArchivedPlan tied) {
        Objects.requireNonNull(bySize[plan.vehicles()]).replace(plan, tied);
    }

    public ArchivedPlan archivedFrom(Draft draft) {
        return new ArchivedPlan(draft.routes(), draft.cost(), balanceOf(draft), deviationOf(draft));
    }

    private double balanceOf(Draft draft) {
        return balances ? balanced.balanceOf(draft, goal.balance().measure()) : 0;
    }

    private Deviation deviationOf(Draft draft) {
        double excess = 0;
        for (int i = 0; i < limited.length; i++) {
            excess += Score.excess(limited[i].balanceOf(draft, Measure.GAP), tolerances[i]);
        }
        return new Deviation(excess, draft.moved());
    }

    private void add(ArchivedPlan plan, int[] itsShortfall) {
        if (Arrays.compare(itsShortfall, shortfall) < 0) {
            shortfall = itsShortfall.clone();
            Arrays.fill(bySize, null);
            news.clear();
        }
        FleetSizeArchive ofSize = bySize[plan.vehicles()];
        if (ofSize == null) {
            ofSize = new FleetSizeArchive(capacityASize);
            bySize[plan.vehicles()] = ofSize;
        }
        ofSize.add(plan);
    }

    /** Gives every archive what the others have found since the last exchange, in an order that never varies. */
    public static void exchange(List<Archive> archives) {
        List<List<ArchivedPlan>> found =
                archives.stream().map(Archive::takeNews).toList();
        List<int[]> shortfalls =
                archives.stream().map(archive -> archive.shortfall).toList();
        for (int from = 0; from < archives.size(); from++) {
            for (Archive archive : archives) {
                int[] shortfall = shortfalls.get(from);
                if (archive != archives.get(from) && archive.admits(shortfall)) {
                    found.get(from).forEach(plan -> archive.add(plan, shortfall));
                }
            }
        }
    }

    private List<ArchivedPlan> takeNews() {
        List<ArchivedPlan> taken = news;
        news = new ArrayList<>();
        return taken;
    }

    public @Nullable FleetSizeArchive ofFleetSize(int vehicles) {
        return vehicles < bySize.length ? bySize[vehicles] : null;
    }

    /** The most vehicles that a plan could use. */
    public int largestFleet() {
        return bySize.length - 1;
    }

    public boolean isEmpty() {
        return bySize().findAny().isEmpty();
    }

    /** By fleet size, smallest first. */
    private Stream<FleetSizeArchive> bySize() {
        return Arrays.stream(bySize).filter(Objects::nonNull);
    }

    /** Whatever the tolerances say. Like the other choices, this needs an archive that is not empty. */
    public ArchivedPlan shortest() {
        return shortestOf(ofSize -> ofSize.overall);
    }

    /** The shortest of the plans that meet the tolerances, or come closest. */
    public ArchivedPlan shortestClosest() {
        return shortestOf(ofSize -> ofSize.closest);
    }

    public ArchivedPlan shortestWithFewestVehicles() {
        return bySize().findFirst().orElseThrow().overall.plans().get(0);
    }

    /** Of equally short plans, the one with the fewest vehicles. */
    private ArchivedPlan shortestOf(Function<FleetSizeArchive, FleetSizeArchive.Tier> tier) {
        return leastDeviating(tier)
                .map(each -> each.plans().get(0))
                .reduce((first, next) -> Precision.exceeds(first.cost(), next.cost()) ? next : first)
                .orElseThrow();
    }

    private Stream<FleetSizeArchive.Tier> leastDeviating(Function<FleetSizeArchive, FleetSizeArchive.Tier> tier) {
        Deviation least = bySize().map(tier)
                .map(FleetSizeArchive.Tier::deviation)
                .reduce(Deviation.WORST, (first, next) -> next.isLessThan(first) ? next : first);
        return bySize().map(tier).filter(each -> !least.isLessThan(each.deviation()));
    }

    /** The largest fleet that the front covers: the shortest plan's, or what the tolerances and the goal call for. */
    public int mostVehiclesOnOffer() {
        long needed = Math.max(shortest().vehicles(), shortestClosest().vehicles());
        return (int) Math.min(largestFleet(), needed + goal.extraVehicles());
    }

    /** The plans to show, and hardly any others: judging them is the dear part of a report. */
    public List<ArchivedPlan> onOffer() {
        return Stream.concat(unbeaten(ofSize -> ofSize.closest), unbeaten(ofSize -> ofSize.overall))
                .distinct()
                .toList();
    }

    private Stream<ArchivedPlan> unbeaten(Function<FleetSizeArchive, FleetSizeArchive.Tier> tier) {
        int mostVehicles = mostVehiclesOnOffer();
        ParetoSet withFewer = new ParetoSet(Integer.MAX_VALUE);
        List<ArchivedPlan> unbeaten = new ArrayList<>();
        leastDeviating(tier).flatMap(each -> each.plans().stream()).forEachOrdered(plan -> {
            if (plan.vehicles() <= mostVehicles && withFewer.add(plan)) {
                unbeaten.add(plan);
            }
        });
        return unbeaten.stream();
    }
}
