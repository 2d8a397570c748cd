package evenroute.engine.route;

import evenroute.engine.instance.VehicleKind;
import evenroute.evaluation.internal.Precision;
import evenroute.model.Measure;
import evenroute.model.Resource;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * What fairness compares in a draft: each own vehicle's workload, with what it has carried from earlier days. Among
 * like vehicles the hardest tour counts for the most rested, which no other way of handing them out can beat.
 */
public final class FleetWorkloads {
    private final Resource resource;
    private final List<Tour> hardestFirst = new ArrayList<>();
    private final Comparator<Tour> byWorkload;

    /** The first {@link #count} are those last gathered, in no order. */
    public double[] values = new double[16];

    public int count;

    public FleetWorkloads(Resource resource) {
        this.resource = resource;
        this.byWorkload = Comparator.comparingDouble(tour -> -Workloads.of(tour, resource));
    }

    public void gather(Draft draft) {
        count = 0;
        boolean anyCarried = draft.kindsWithCarried().length > 0;
        for (int i = 0; i < draft.tourCount(); i++) {
            Tour tour = draft.tour(i);
            if (tour.size > 0 && tour.kind.isOwn && !(anyCarried && tour.kind.carries(resource))) {
                add(Workloads.of(tour, resource));
            }
        }
        for (VehicleKind kind : draft.kindsWithCarried()) {
            if (kind.carries(resource)) {
                handOut(kind, draft);
            }
        }
    }

    private void handOut(VehicleKind kind, Draft draft) {
        hardestFirst.clear();
        for (int i = 0; i < draft.tourCount(); i++) {
            if (draft.tour(i).size > 0 && draft.tour(i).kind == kind) {
                hardestFirst.add(draft.tour(i));
            }
        }
        hardestFirst.sort(byWorkload);
        for (int turn = 0; turn < kind.count(); turn++) {
            double today = 0;
            if (turn < hardestFirst.size()) {
                hardestFirst.get(turn).turn = turn;
                today = Workloads.of(hardestFirst.get(turn), resource);
            }
            add(today + kind.carried(resource, turn));
        }
    }

    private void add(double workload) {
        if (count == values.length) {
            values = Arrays.copyOf(values, 2 * count);
        }
        values[count++] = workload;
    }

    public double sum() {
        double sum = 0;
        for (int i = 0; i < count; i++) {
            sum += values[i];
        }
        return sum;
    }

    public double balanceOf(Draft draft, Measure measure) {
        gather(draft);
        double smallest = Double.POSITIVE_INFINITY;
        double largest = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < count; i++) {
            smallest = Precision.min(smallest, values[i]);
            largest = Precision.max(largest, values[i]);
        }
        return count == 0 ? 0 : measure.of(smallest, largest, sum() / count);
    }
}
