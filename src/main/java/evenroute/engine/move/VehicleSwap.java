package evenroute.engine.move;

import evenroute.engine.instance.Instance;
import evenroute.engine.instance.VehicleKind;
import evenroute.engine.route.Draft;
import evenroute.engine.route.Tour;
import java.util.SplittableRandom;

/** Gives a tour to a vehicle of another kind: an idle one, or one that takes over this tour's vehicle in return. */
final class VehicleSwap {
    private final Instance instance;
    private final SplittableRandom random;
    private final StringRemoval removal;

    VehicleSwap(Instance instance, SplittableRandom random, StringRemoval removal) {
        this.instance = instance;
        this.random = random;
        this.removal = removal;
    }

    void swapVehicleOf(int stop, Draft draft) {
        Tour tour = draft.tourOf(stop);
        VehicleKind kind = instance.kinds.get(random.nextInt(instance.kinds.size()));
        if (tour == null || kind == tour.kind || kind.locked.length + tour.kind.locked.length > 0) {
            return;
        }
        if (!draft.hasIdle(kind) || random.nextBoolean()) {
            int offset = random.nextInt(draft.tourCount());
            for (int i = 0; i < draft.tourCount(); i++) {
                Tour other = draft.tour((offset + i) % draft.tourCount());
                if (other.kind == kind && other.size > 0) {
                    handOver(draft, other, tour.kind);
                    break;
                }
            }
        }
        handOver(draft, tour, kind);
    }

    private void handOver(Draft draft, Tour tour, VehicleKind kind) {
        draft.rewrite(tour, kind, tour.nodes, 1, tour.size + 1);
        for (int position = tour.size; position >= 1; position--) {
            if (instance.isStop(tour.nodes[position]) && !kind.suits[tour.nodes[position]]) {
                draft.remove(tour, position, 1);
            }
        }
        removal.mend(draft, tour, 1 + random.nextInt(tour.size + 1));
    }
}
