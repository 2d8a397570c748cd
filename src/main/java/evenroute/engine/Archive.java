package evenroute.engine;

import evenroute.evaluation.internal.Precision;
import evenroute.evaluation.internal.Score;
import evenroute.model.Goal;
import evenroute.model.Measure;
import evenroute.model.Objective;
import evenroute.model.Resource;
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
final class Archive {
    private final Goal goal;
    private final boolean balances;
    private final Resource[] limited;
    private final double[] tolerances;
    private final int shelfCapacity;
    /** [vehicles] */
    private final @Nullable Shelf[] shelves;

    private int[] shortfall = {Integer.MAX_VALUE};
    /** Added since the last {@link #takeNews}. */
    private List<Snapshot> news = new ArrayList<>();

    Archive(Instance instance, Goal goal) {
        this.goal = goal;
        balances = goal.has(Objective.BALANCE);
        limited = goal.tolerances().keySet().toArray(Resource[]::new);
        tolerances = goal.tolerances().values().stream()
                .mapToDouble(Double::doubleValue)
                .toArray();
        // Every plan on offer is judged in full and held in memory, so large ones must be fewer.
        shelfCapacity = Math.max(10, 20_000 / Math.max(1, instance.stops));
        shelves = new Shelf[Math.min(instance.vehicles, instance.stops) + 1];
    }

    boolean wants(Draft draft) {
        if (!draft.isValid()) {
            return false;
        }
        int order = Arrays.compare(draft.shortfall(), shortfall);
        if (order != 0) {
            return order < 0;
        }
        Shelf shelf = shelves[draft.vehicles()];
        return shelf == null || shelf.wants(draft.distance(), balanceOf(draft), deviationOf(draft));
    }

    boolean admits(int[] itsShortfall) {
        return Arrays.compare(itsShortfall, shortfall) <= 0;
    }

    /** The draft must have no detours, unless the goal allows them. */
    void offer(Draft draft) {
        if (wants(draft)) {
            Snapshot plan = snapshotOf(draft);
            add(plan, draft.shortfall());
            news.add(plan);
        }
    }

    Snapshot snapshotOf(Draft draft) {
        return new Snapshot(draft.trips(), draft.distance(), balanceOf(draft), deviationOf(draft));
    }

    private double balanceOf(Draft draft) {
        return balances
                ? Workloads.balance(
                        draft, goal.balance().resource(), goal.balance().measure())
                : 0;
    }

    private Deviation deviationOf(Draft draft) {
        double excess = 0;
        for (int i = 0; i < limited.length; i++) {
            excess += Score.excess(Workloads.balance(draft, limited[i], Measure.GAP), tolerances[i]);
        }
        return new Deviation(excess, draft.moved());
    }

    private void add(Snapshot plan, int[] itsShortfall) {
        if (Arrays.compare(itsShortfall, shortfall) < 0) {
            shortfall = itsShortfall.clone();
            Arrays.fill(shelves, null);
            news.clear();
        }
        Shelf shelf = shelves[plan.vehicles()];
        if (shelf == null) {
            shelf = new Shelf(shelfCapacity);
            shelves[plan.vehicles()] = shelf;
        }
        shelf.add(plan);
    }

    /** Gives every archive what the others have found since the last exchange, in an order that never varies. */
    static void exchange(List<Archive> archives) {
        List<List<Snapshot>> found = archives.stream().map(Archive::takeNews).toList();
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

    private List<Snapshot> takeNews() {
        List<Snapshot> taken = news;
        news = new ArrayList<>();
        return taken;
    }

    @Nullable
    Shelf shelf(int vehicles) {
        return vehicles < shelves.length ? shelves[vehicles] : null;
    }

    /** The most vehicles that a plan could use. */
    int largestFleet() {
        return shelves.length - 1;
    }

    boolean isEmpty() {
        return shelves().findAny().isEmpty();
    }

    /** By fleet size, smallest first. */
    private Stream<Shelf> shelves() {
        return Arrays.stream(shelves).filter(Objects::nonNull);
    }

    /** Whatever the tolerances say. Like the other choices, this needs an archive that is not empty. */
    Snapshot shortest() {
        return shortestOf(shelf -> shelf.overall);
    }

    /** The shortest of the plans that meet the tolerances, or come closest. */
    Snapshot shortestClosest() {
        return shortestOf(shelf -> shelf.closest);
    }

    Snapshot shortestWithFewestVehicles() {
        return shelves().findFirst().orElseThrow().overall.plans().get(0);
    }

    /** Of equally short plans, the one with the fewest vehicles. */
    private Snapshot shortestOf(Function<Shelf, Shelf.Tier> tier) {
        return leastDeviating(tier)
                .map(each -> each.plans().get(0))
                .reduce((first, next) -> Precision.exceeds(first.distance(), next.distance()) ? next : first)
                .orElseThrow();
    }

    private Stream<Shelf.Tier> leastDeviating(Function<Shelf, Shelf.Tier> tier) {
        Deviation least = shelves()
                .map(tier)
                .map(Shelf.Tier::deviation)
                .reduce(Deviation.WORST, (first, next) -> next.isLessThan(first) ? next : first);
        return shelves().map(tier).filter(each -> !least.isLessThan(each.deviation()));
    }

    /** The largest fleet that the front covers: the shortest plan's, or what the tolerances and the goal call for. */
    int mostVehiclesOnOffer() {
        long needed = Math.max(shortest().vehicles(), shortestClosest().vehicles());
        return (int) Math.min(largestFleet(), needed + goal.extraVehicles());
    }

    /** The plans to show, and hardly any others: judging them is the dear part of a report. */
    List<Snapshot> onOffer() {
        return Stream.concat(unbeaten(shelf -> shelf.closest), unbeaten(shelf -> shelf.overall))
                .distinct()
                .toList();
    }

    private Stream<Snapshot> unbeaten(Function<Shelf, Shelf.Tier> tier) {
        int mostVehicles = mostVehiclesOnOffer();
        Staircase withFewer = new Staircase(Integer.MAX_VALUE);
        List<Snapshot> unbeaten = new ArrayList<>();
        leastDeviating(tier).flatMap(each -> each.plans().stream()).forEachOrdered(plan -> {
            if (plan.vehicles() <= mostVehicles && withFewer.add(plan)) {
                unbeaten.add(plan);
            }
        });
        return unbeaten.stream();
    }
}
