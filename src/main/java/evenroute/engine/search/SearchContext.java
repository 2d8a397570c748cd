package evenroute.engine.search;

import evenroute.engine.archive.Archive;
import evenroute.engine.archive.ArchivedPlan;
import evenroute.engine.archive.ChangesArchive;
import evenroute.engine.instance.Instance;
import evenroute.engine.move.DetourRemoval;
import evenroute.engine.move.InsertionEvaluator;
import evenroute.engine.move.RuinAndRecreate;
import evenroute.engine.objective.EpisodeObjective;
import evenroute.engine.partition.Recombination;
import evenroute.engine.route.Draft;
import evenroute.engine.route.FleetBound;
import evenroute.engine.route.LoneRoutes;
import evenroute.engine.route.TourFactory;
import evenroute.model.Goal;
import evenroute.model.Measure;
import evenroute.model.Objective;
import evenroute.solver.Focus;
import evenroute.solver.Request;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What the searches of one thread share. */
public final class SearchContext {
    /** Pairs of positions that detour removal may look at for each iteration, on average. */
    private static final int STRAIGHTENING_ALLOWANCE = 500;
    /** In stops. */
    private static final int LARGE = 300;
    /** In mean lone routes. */
    private static final LogUniform PRICE_OF_A_MOVE = new LogUniform(0.2, 5);

    /** Likewise. It keeps the searches that do not look at changes from making any for nothing. */
    private static final double PRICE_OF_A_NEEDLESS_CHANGE = 0.0005;

    public final Instance instance;
    public final TourFactory factory;
    final LoneRoutes lone;
    final Goal goal;
    final SplittableRandom random;
    final Archive archive;
    final ChangesArchive byChanges = new ChangesArchive();
    final Recombination recombination;
    /** See {@link FleetBound}. */
    final int fewestPossible;

    final Supplier<Optional<Focus>> focus;
    private final RuinAndRecreate mover;
    private final DetourRemoval detours;
    private final @Nullable SelfCheck selfCheck;
    private final double meanLoneRoute;
    private long moves;

    SearchContext(
            Instance instance,
            LoneRoutes lone,
            Request request,
            SplittableRandom random,
            BooleanSupplier interrupted,
            Supplier<Optional<Focus>> focus) {
        this.focus = focus;
        meanLoneRoute = Arrays.stream(lone.cost)
                .filter(route -> route > 0 && Double.isFinite(route))
                .average()
                .orElse(1);
        this.instance = instance;
        this.lone = lone;
        this.factory = new TourFactory(instance);
        this.goal = request.goal();
        this.random = random;
        archive = new Archive(instance, goal);
        mover = new RuinAndRecreate(
                factory,
                lone,
                random,
                request.settings().get(EngineParameters.REMOVED_STOPS),
                request.settings().get(EngineParameters.SKIP_RATE));
        detours = new DetourRemoval(factory, interrupted);
        selfCheck = request.settings().get(EngineParameters.SELF_CHECK)
                ? new SelfCheck(factory, lone, InsertionEvaluator.of(factory, SelfCheck.SEED))
                : null;
        fewestPossible = FleetBound.of(instance, lone);
        recombination = new Recombination(instance, newDraft(), () -> moves, this::straightenAndOffer, interrupted);
    }

    public Draft newDraft() {
        return new Draft(factory, lone);
    }

    /** Any fleet size, unless every vehicle is to be used. */
    EpisodeObjective shortestObjective() {
        return objectiveAt(drawPriceOfAMove());
    }

    /** Likewise, but with no change to the drivers' sheets that can be avoided. */
    EpisodeObjective calmestObjective() {
        return objectiveAt(meanLoneRoute * PRICE_OF_A_MOVE.most());
    }

    EpisodeObjective objectiveAt(double priceOfAMove) {
        return new EpisodeObjective(
                goal.useAll() ? archive.largestFleet() : 0, archive.largestFleet(), List.of(), priceOfAMove);
    }

    /** Mostly far above what a move could save. Now and then less, to get out of a corner. */
    double drawPriceOfAMove() {
        if (goal.hasAnchor()) {
            return meanLoneRoute * PRICE_OF_A_MOVE.draw(random);
        }
        return instance.countsChanges() ? meanLoneRoute * PRICE_OF_A_NEEDLESS_CHANGE : 0;
    }

    /** False if only the shortest plan is wanted. */
    boolean hasTradeOffs() {
        boolean isOneRound = instance.vehicles == 1 && goal.balance().measure() != Measure.LARGEST;
        return goal.hasAnchor()
                || (!isOneRound
                        && (goal.objectives().size() > 1 || !goal.tolerances().isEmpty()));
    }

    /** Such a problem has time for only one long episode. */
    boolean isLarge() {
        return instance.stops > LARGE;
    }

    /** Whether that episode is under way, which the whole front is then built on. */
    boolean isShortEndFirst(double progress) {
        return isLarge()
                && progress < ShortestSearch.HANDOVER
                && !goal.hasAnchor()
                && focus.get().isEmpty();
    }

    boolean caresForBalance() {
        return goal.has(Objective.BALANCE) || !goal.tolerances().isEmpty();
    }

    /** Serves what can be served without moving any stop. */
    void complete(Draft draft, EpisodeObjective objective) {
        mover.complete(draft, objective);
        check(draft);
    }

    /** Offers the plan with every stop that must be served and still fits. False if none does. */
    boolean fillUp(ArchivedPlan plan, BooleanSupplier stopped) {
        Draft draft = newDraft();
        draft.load(plan.routes());
        DetourRemoval straightening = new DetourRemoval(factory, stopped);
        if (!mover.serveMissed(draft, shortestObjective(), stopped)
                || !(goal.allowDetours() || straightening.straighten(draft))) {
            return false;
        }
        archive.offer(draft);
        return true;
    }

    /** See {@link RuinAndRecreate#move}. */
    boolean move(Draft draft, EpisodeObjective objective, double mostCost) {
        moves++;
        check(draft);
        boolean finished = mover.move(draft, objective, mostCost);
        check(draft);
        return finished;
    }

    /** Changes some of the vehicles in use, for better or worse, and keeps the result. */
    void shakeFleet(Draft draft, EpisodeObjective objective) {
        mover.changeFleet(random.nextInt(instance.stops), draft, objective);
        draft.keep();
        check(draft);
    }

    /** Rids the draft of detours, unless they are allowed, and offers it to the archive. */
    public void straightenAndOffer(Draft draft) {
        if (goal.allowDetours() || detours.straighten(draft)) {
            check(draft);
            archive.offer(draft);
        }
    }

    /** Does the same for a draft that looks worth it, as long as very long tours do not make that the main work. */
    void offerIfPromising(Draft draft) {
        if (mayStraighten(STRAIGHTENING_ALLOWANCE) && archive.wants(draft)) {
            straightenAndOffer(draft);
        }
    }

    /** Whether detour removal has looked at no more than so many pairs of positions for each move. */
    boolean mayStraighten(long allowance) {
        return detours.effort() <= allowance * (moves + 1000);
    }

    private void check(Draft draft) {
        if (selfCheck != null) {
            selfCheck.check(draft);
        }
    }
}
