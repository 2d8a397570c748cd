package evenroute.engine.search;

import evenroute.engine.archive.Archive;
import evenroute.engine.archive.ArchivedPlan;
import evenroute.engine.archive.FleetSizeArchive;
import evenroute.engine.objective.EpisodeObjective;
import evenroute.engine.objective.WorkloadBand;
import evenroute.engine.route.Draft;
import evenroute.engine.route.Tour;
import evenroute.engine.route.Workloads;
import evenroute.model.Balance;
import evenroute.model.Goal;
import evenroute.model.Measure;
import evenroute.model.Objective;
import evenroute.solver.Focus;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Fills in the front with short episodes. Each draws a fleet size and a limit on the imbalance, and starts from the
 * archived plan that is nearest (Matl, Hartl and Vidal, "Leveraging single-objective heuristics to solve bi-objective
 * problems", 2019).
 */
final class TradeOffSearch implements Search {
    private static final double WEIGHT_WITHOUT_BALANCE = 0.2;
    /** While the short end comes first: enough to show a rough front. */
    private static final double SKETCHING_WEIGHT = 0.05;

    private static final LogUniform HOTTEST = new LogUniform(0.35, 2);
    private static final double COLDEST = 0.1;
    private static final double FINEST_GRAIN = 0.2;
    private static final LogUniform ITERATIONS_A_STOP = new LogUniform(3, 40);
    /** No episode takes more than this share of the run. */
    private static final double LONGEST_EPISODE = 0.05;
    /** The share of episodes that look for a fleet size's shortest plan, with no limit on the imbalance. */
    private static final double UNLIMITED_RATE = 0.1;
    /** The same within tolerances, where the shortest plan is the one most often wanted, and no other search looks for it. */
    private static final double UNLIMITED_RATE_WITHIN_TOLERANCES = 0.55;
    /** The rest find the plans that show what the tolerances cost. */
    private static final double HEEDING_RATE = 0.85;

    private static final LogUniform FURTHER_VEHICLES = new LogUniform(1, 4);

    // Prices are multiples of what the plan pays in driving for a unit of the resource.
    private static final double LEAST_PRICE = 0.03;
    private static final double FIRST_PRICE = 0.7;
    private static final LogUniform MOST_PRICE = new LogUniform(3, 40);
    private static final double MOST_PRICE_OF_A_TOLERANCE = 100;

    /** How much longer than the fairest plan a still fairer one may be, for recombination to look for it. */
    private static final double BEYOND_THE_FAIREST = 1.05;

    private final SearchContext context;
    private final Goal goal;
    private final Archive archive;
    private final SplittableRandom random;
    private final Annealing annealing;

    private long iterations;
    private boolean heedsTolerances;
    private double limit;

    TradeOffSearch(SearchContext context) {
        this.context = context;
        this.goal = context.goal;
        this.archive = context.archive;
        this.random = context.random;
        this.annealing = new Annealing(context);
    }

    @Override
    public double weight(double progress) {
        if (!context.hasTradeOffs()) {
            return 0;
        }
        double weight = context.caresForBalance() || goal.hasAnchor() ? 1 : WEIGHT_WITHOUT_BALANCE;
        return context.isShortEndFirst(progress) ? weight * SKETCHING_WEIGHT : weight;
    }

    @Override
    public void step(double progress) {
        if (annealing.isOver()) {
            recombine();
            begin(progress);
        }
        iterations++;
        annealing.step(progress);
    }

    /** Among the routes that lie in the bands where the last episode left them. */
    private void recombine() {
        EpisodeObjective objective = annealing.objective();
        FleetSizeArchive ofSize = archive.ofFleetSize(objective.mostVehicles);
        if (iterations == 0 || ofSize == null) {
            return;
        }
        FleetSizeArchive.Tier tier = heedsTolerances ? ofSize.closest : ofSize.overall;
        ArchivedPlan rival = tier.plans().get(firstWithin(limit, tier.plans()));
        boolean rivalWillDo = rival.balance() <= limit
                && !(heedsTolerances && tier.deviation().excess() > 0);
        double costToBeat = rival.cost() * (rivalWillDo ? 1 : BEYOND_THE_FAIREST);
        context.recombination.improve(rival, objective.mostVehicles, costToBeat, objective::welcomes);
    }

    private void begin(double progress) {
        heedsTolerances = !goal.tolerances().isEmpty() && random.nextDouble() < HEEDING_RATE;
        Optional<Focus> focus = context.focus.get();
        int vehicles = drawFleetSize();
        FleetSizeArchive ofSize = plansUpTo(vehicles);
        List<ArchivedPlan> plans = (heedsTolerances ? ofSize.closest : ofSize.overall).plans();
        double unlimitedRate = heedsTolerances ? UNLIMITED_RATE_WITHIN_TOLERANCES : UNLIMITED_RATE;
        boolean limitsBalance =
                goal.has(Objective.BALANCE) && (focus.isPresent() || random.nextDouble() >= unlimitedRate);
        limit = limitsBalance
                ? focus.map(box -> drawLimit(plans, box)).orElseGet(() -> drawLimit(plans))
                : Double.POSITIVE_INFINITY;
        Draft draft = annealing.draft();
        draft.load(startFor(limit, heedsTolerances && random.nextInt(4) == 0 ? ofSize.overall.plans() : plans)
                .routes());
        List<WorkloadBand> bands = new ArrayList<>();
        if (limitsBalance) {
            bands.add(band(goal.balance(), limit, MOST_PRICE.draw(random)));
        }
        if (heedsTolerances) {
            goal.tolerances()
                    .forEach((resource, gap) ->
                            bands.add(band(Balance.gapOf(resource), gap, MOST_PRICE_OF_A_TOLERANCE)));
        }
        // Episodes grow with the run, so that a first sketch of the whole front comes early.
        long length = Math.min(300 + iterations / 4, (long) (context.instance.stops * ITERATIONS_A_STOP.draw(random)));
        double grain = grainOf(draft);
        annealing.begin(
                new EpisodeObjective(vehicles, vehicles, bands, context.drawPriceOfAMove()),
                new CoolingSchedule(
                        grain * HOTTEST.draw(random),
                        grain * COLDEST,
                        length,
                        progress,
                        Math.min(1, progress + LONGEST_EPISODE)));
    }

    /** The mean leg between stops, as a share of the mean of all. Long ways to the depot should not heat an episode. */
    private static double grainOf(Draft draft) {
        double driving = 0;
        int legs = 0;
        for (int i = 0; i < draft.tourCount(); i++) {
            Tour tour = draft.tour(i);
            driving += (tour.distance - tour.leg[0] - tour.leg[tour.size]) * tour.kind.rates.driving;
            legs += tour.size - 1;
        }
        return driving > 0 && legs > 0 ? Math.max(FINEST_GRAIN, driving / legs / draft.meanLeg()) : 1;
    }

    private int drawFleetSize() {
        int fewest = archive.shortestWithFewestVehicles().vehicles();
        int most = archive.mostVehiclesOnOffer();
        if (heedsTolerances) {
            ArchivedPlan closest = archive.shortestClosest();
            if (random.nextDouble() < (closest.deviation().excess() > 0 ? 0.4 : 0.1)) {
                // A tolerance may need more vehicles, or be cheaper to meet with them.
                return Math.min(archive.largestFleet(), most + (int) FURTHER_VEHICLES.draw(random));
            }
        }
        if ((goal.objectives().size() == 1 || goal.hasAnchor()) && random.nextBoolean()) {
            return archive.shortestClosest().vehicles();
        }
        return random.nextInt(fewest, most + 1);
    }

    /** The episode adds the vehicles that are missing. */
    private FleetSizeArchive plansUpTo(int vehicles) {
        FleetSizeArchive ofSize = archive.ofFleetSize(vehicles);
        return ofSize != null ? ofSize : plansUpTo(vehicles - 1);
    }

    /** From the shortest plan's imbalance to below the fairest's, more often near the fair end, which is harder. */
    private double drawLimit(List<ArchivedPlan> plans) {
        double unfairest = plans.get(0).balance();
        double fairest = plans.get(plans.size() - 1).balance();
        double least = (goal.balance().measure() == Measure.LARGEST ? 0.95 : 0.5) * fairest;
        return least + (unfairest - least) * Math.pow(random.nextDouble(), 2);
    }

    /** Within the box's balances, and there where the plans so far pass through its distances, if they do. */
    private double drawLimit(List<ArchivedPlan> plans, Focus box) {
        double least = box.leastBalance();
        double most = box.mostBalance();
        for (ArchivedPlan plan : plans) {
            if (plan.cost() < box.leastDistance() && plan.balance() > least) {
                most = Math.min(most, plan.balance());
            } else if (plan.cost() > box.mostDistance() && plan.balance() < most) {
                least = Math.max(least, plan.balance());
            }
        }
        return Math.max(0, least + (most - least) * random.nextDouble());
    }

    /** The shortest plan within the limit, or the one just outside. */
    private ArchivedPlan startFor(double limit, List<ArchivedPlan> plans) {
        int index = firstWithin(limit, plans);
        return plans.get(index > 0 && random.nextBoolean() ? index - 1 : index);
    }

    /** Or else the fairest. */
    private static int firstWithin(double limit, List<ArchivedPlan> plans) {
        int index = 0;
        while (index < plans.size() - 1 && plans.get(index).balance() > limit) {
            index++;
        }
        return index;
    }

    private WorkloadBand band(Balance balance, double limit, double mostPrice) {
        Draft draft = annealing.draft();
        double workload = IntStream.range(0, draft.tourCount())
                .mapToDouble(i -> Workloads.of(draft.tour(i), balance.resource()))
                .sum();
        double unit = workload > 0 ? draft.meanLeg() * context.instance.stops / workload : 1;
        return new WorkloadBand(balance, limit, LEAST_PRICE * unit, FIRST_PRICE * unit, mostPrice * unit);
    }
}
