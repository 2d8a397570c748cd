package evenroute.engine;

import evenroute.model.Goal;
import evenroute.solver.Request;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** What the searches of one thread share. */
final class Toolkit {
    /** Pairs of positions that detour removal may look at for each iteration, on average. */
    private static final int STRAIGHTENING_ALLOWANCE = 500;

    final Instance instance;
    final Goal goal;
    final SplittableRandom random;
    final Archive archive;
    private final RuinAndRecreate mover;
    private final DetourRemoval detours;
    private final @Nullable SelfCheck selfCheck;
    private long moves;

    Toolkit(Instance instance, Request request, SplittableRandom random, BooleanSupplier interrupted) {
        this.instance = instance;
        this.goal = request.goal();
        this.random = random;
        archive = new Archive(instance, goal);
        mover = new RuinAndRecreate(instance, random, request.settings());
        detours = new DetourRemoval(instance, interrupted);
        selfCheck = request.settings().get(Engine.SELF_CHECK) ? new SelfCheck(instance, goal) : null;
    }

    Draft newDraft() {
        return new Draft(instance, goal.useAll());
    }

    /** Any fleet size, unless every vehicle is to be used. */
    Aim shortestAim() {
        return Aim.shortestWith(goal.useAll() ? archive.largestFleet() : 0, archive.largestFleet());
    }

    /** Serves what can be served without moving any stop. */
    void complete(Draft draft, Aim aim) {
        mover.complete(draft, aim);
        check(draft);
    }

    /** See {@link RuinAndRecreate#move}. */
    boolean move(Draft draft, Aim aim, double mostDistance) {
        moves++;
        check(draft);
        boolean finished = mover.move(draft, aim, mostDistance);
        check(draft);
        return finished;
    }

    /** Rids the draft of detours, unless they are allowed, and offers it to the archive. */
    void straightenAndOffer(Draft draft) {
        if (goal.allowDetours() || detours.straighten(draft)) {
            check(draft);
            archive.offer(draft);
        }
    }

    /** Does the same for a draft that looks worth it, as long as very long tours do not make that the main work. */
    void offerIfPromising(Draft draft) {
        if (detours.effort() <= STRAIGHTENING_ALLOWANCE * (moves + 1000) && archive.wants(draft)) {
            straightenAndOffer(draft);
        }
    }

    private void check(Draft draft) {
        if (selfCheck != null) {
            selfCheck.check(draft);
        }
    }

    /** A random number whose logarithm is uniform. */
    double drawBetween(double least, double most) {
        return least * Math.pow(most / least, random.nextDouble());
    }
}
