package evenroute.engine;

import evenroute.evaluation.Precision;
import evenroute.evaluation.Score;
import evenroute.model.Goal;
import evenroute.model.Measure;
import evenroute.model.Objective;
import evenroute.model.Resource;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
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
        int order = Arrays.compare(draft.shortfall(), shortfall);
        if (order != 0) {
            return order < 0;
        }
        Shelf shelf = shelves[draft.vehicles()];
        return shelf == null || shelf.wants(draft.distance(), balanceOf(draft), excessOf(draft));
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
        return new Snapshot(draft.trips(), draft.distance(), balanceOf(draft), excessOf(draft));
    }

    private double balanceOf(Draft draft) {
        return balances
                ? Workloads.balance(
                        draft, goal.balance().resource(), goal.balance().measure())
                : 0;
    }

    private double excessOf(Draft draft) {
        double excess = 0;
        for (int i = 0; i < limited.length; i++) {
            excess += Score.excess(Workloads.balance(draft, limited[i], Measure.GAP), tolerances[i]);
        }
        return excess;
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

    /** By fleet size, smallest first. */
    Stream<Shelf> shelves() {
        return Arrays.stream(shelves).filter(Objects::nonNull);
    }

    /** Like the other choices, this needs an archive that is not empty. */
    Snapshot shortest() {
        return shortestOf(shelves().map(Shelf::shortest));
    }

    Snapshot shortestWithFewestVehicles() {
        return shelves().findFirst().orElseThrow().shortest();
    }

    /** The shortest of the plans that meet the tolerances, or come closest. */
    Snapshot shortestClosest() {
        return shortestOf(closestShelves().map(shelf -> shelf.closest.steps().get(0)));
    }

    private Stream<Shelf> closestShelves() {
        double least = shelves().mapToDouble(Shelf::leastExcess).min().orElseThrow();
        return shelves().filter(shelf -> !Shelf.isCloser(least, shelf.leastExcess()));
    }

    /** Of equally short plans, the first. */
    private static Snapshot shortestOf(Stream<Snapshot> plans) {
        return plans.reduce((first, next) -> Precision.exceeds(first.distance(), next.distance()) ? next : first)
                .orElseThrow();
    }

    /** The largest fleet that the front covers: the shortest plan's, or what the tolerances and the goal call for. */
    int mostVehiclesOnOffer() {
        long needed = Math.max(shortest().vehicles(), shortestClosest().vehicles());
        return (int) Math.min(largestFleet(), needed + goal.extraVehicles());
    }

    /** The plans to show, and hardly any others: judging them is the dear part of a report. */
    List<Snapshot> onOffer() {
        int most = mostVehiclesOnOffer();
        return Stream.of(closestShelves().map(shelf -> shelf.closest), shelves().map(shelf -> shelf.overall))
                .flatMap(staircases -> unbeaten(staircases, most))
                .distinct()
                .toList();
    }

    private static Stream<Snapshot> unbeaten(Stream<Staircase> smallestFleetFirst, int mostVehicles) {
        Staircase withFewer = new Staircase(Integer.MAX_VALUE);
        List<Snapshot> unbeaten = new ArrayList<>();
        smallestFleetFirst.flatMap(staircase -> staircase.steps().stream()).forEachOrdered(plan -> {
            if (plan.vehicles() <= mostVehicles && withFewer.add(plan)) {
                unbeaten.add(plan);
            }
        });
        return unbeaten.stream();
    }
}
