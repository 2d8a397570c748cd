package evenroute.engine.search;

import evenroute.engine.archive.Archive;
import evenroute.engine.archive.ArchivedPlan;
import evenroute.engine.instance.Instance;
import evenroute.engine.instance.VehicleKind;
import evenroute.engine.move.DetourRemoval;
import evenroute.engine.route.Draft;
import evenroute.engine.route.FrozenRoute;
import evenroute.engine.route.Tour;
import evenroute.evaluation.internal.Precision;
import evenroute.evaluation.internal.Score;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.BooleanSupplier;

/**
 * Of plans that the goal cannot tell apart, picks the one that costs less money, and then the one with fewer hours.
 * The search is blind to both, so this is done to the plans on offer.
 */
final class TieBreak {
    private record Expense(double money, double hours) {
        boolean winsOver(Expense other) {
            return Score.winsATie(money, hours, other.money, other.hours);
        }
    }

    private final Instance instance;
    private final Archive archive;
    private final Draft draft;
    private final DetourRemoval reorderings;
    private IdentityHashMap<ArchivedPlan, ArchivedPlan> settled = new IdentityHashMap<>();

    TieBreak(SearchContext context, BooleanSupplier interrupted) {
        this.instance = context.instance;
        this.archive = context.archive;
        this.draft = context.newDraft();
        this.reorderings = DetourRemoval.settlingTies(context.factory, interrupted);
    }

    /** Puts the plan in the place of any in the archive that it wins a tie with. */
    void challengeWith(Draft challenger) {
        for (ArchivedPlan rival : archive.tiedWith(challenger)) {
            draft.load(rival.routes());
            if (expenseOf(challenger).winsOver(expenseOf(draft))) {
                archive.replace(rival, archive.archivedFrom(challenger));
            }
        }
    }

    /** Each plan, or one as good with cheaper vehicles or less waiting. Only those new since the last call take time. */
    List<ArchivedPlan> settle(List<ArchivedPlan> plans) {
        IdentityHashMap<ArchivedPlan, ArchivedPlan> earlier = settled;
        settled = new IdentityHashMap<>();
        plans.forEach(plan -> settled.put(plan, earlier.computeIfAbsent(plan, this::settle)));
        return plans.stream().map(settled::get).toList();
    }

    private ArchivedPlan settle(ArchivedPlan plan) {
        draft.load(plan.routes());
        ArchivedPlan best = keepIfBetter(plan, expenseOf(draft), List.of());
        for (boolean hasChanged = instance.kinds.size() > 1 && instance.problem.hasCosts(); hasChanged; ) {
            List<FrozenRoute> before = best.routes();
            for (int i = 0; i < draft.tourCount(); i++) {
                best = tryOtherVehicles(draft.tour(i), best);
            }
            hasChanged = !best.routes().equals(before);
        }
        return best;
    }

    private ArchivedPlan tryOtherVehicles(Tour tour, ArchivedPlan plan) {
        ArchivedPlan best = plan;
        for (VehicleKind kind : instance.kinds) {
            if (draft.hasIdle(kind) && savingOn(kind, tour) > Precision.EPSILON) {
                Expense before = expenseOf(draft);
                handOver(tour, kind);
                best = keepIfBetter(best, before, List.of(tour));
            }
        }
        for (int i = 0; i < draft.tourCount(); i++) {
            Tour other = draft.tour(i);
            VehicleKind own = tour.kind;
            if (other.kind != own && savingOn(other.kind, tour) + savingOn(own, other) > Precision.EPSILON) {
                Expense before = expenseOf(draft);
                handOver(tour, other.kind);
                handOver(other, own);
                best = keepIfBetter(best, before, List.of(tour, other));
            }
        }
        return best;
    }

    /** If it were as long on that vehicle; minus infinity if the vehicle cannot have it. */
    private static double savingOn(VehicleKind kind, Tour tour) {
        boolean mayHave =
                kind.locked.length + tour.kind.locked.length == 0 && kind.suitsAll(tour.nodes, 1, tour.size + 1);
        return mayHave ? moneyFor(tour, tour.kind) - moneyFor(tour, kind) : Double.NEGATIVE_INFINITY;
    }

    private void handOver(Tour tour, VehicleKind kind) {
        draft.rewrite(tour, kind, tour.nodes, 1, tour.size + 1);
    }

    private ArchivedPlan keepIfBetter(ArchivedPlan best, Expense before, List<Tour> handedOver) {
        if (handedOver.stream().allMatch(Tour::isValid)) {
            for (int i = 0; i < draft.tourCount(); i++) {
                Tour tour = draft.tour(i);
                tour.isStraight = !handedOver.contains(tour)
                        && !(handedOver.isEmpty() && tour.times.avoidableTime() > Precision.EPSILON);
            }
            if (reorderings.straighten(draft) && expenseOf(draft).winsOver(before)) {
                ArchivedPlan changed = archive.archivedFrom(draft);
                if (changed.isAsGoodAs(best)) {
                    draft.keep();
                    return changed;
                }
            }
        }
        draft.undo();
        return best;
    }

    private static Expense expenseOf(Draft draft) {
        double money = 0;
        double hours = 0;
        for (int i = 0; i < draft.tourCount(); i++) {
            money += moneyFor(draft.tour(i), draft.tour(i).kind);
            hours += draft.tour(i).duration();
        }
        return new Expense(money, hours);
    }

    private static double moneyFor(Tour tour, VehicleKind kind) {
        return kind.vehicles.get(0).costs().ofRoute(tour.distance, tour.duration());
    }
}
