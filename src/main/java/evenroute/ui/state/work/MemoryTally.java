package evenroute.ui.state.work;

import evenroute.model.Problem;
import evenroute.model.TravelTable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/** Estimates the memory that moments of the work hold, by their large parts. What they share counts once. */
final class MemoryTally {
    private static final long BYTES_A_LEG = 2L * Double.BYTES;
    private static final long BYTES_A_STOP = 400;
    private static final long BYTES_A_VISIT = 100;
    private static final long BYTES_A_ROAD = 200;

    private final Set<Object> counted = Collections.newSetFromMap(new IdentityHashMap<>());
    private final List<TravelTable> tables = new ArrayList<>();

    /** The bytes that this moment holds beyond those added before it. */
    long add(UndoHistory.Moment moment) {
        Problem problem = moment.scenario().problem();
        int stops = problem.stops().size();
        long bytes = once(problem.stops(), BYTES_A_STOP * stops);
        bytes += moment.selected()
                .plan()
                .map(plan -> once(plan.judged(), BYTES_A_VISIT * stops))
                .orElse(0L);
        if (problem.travel() instanceof TravelTable usual) {
            for (TravelTable table : usual.ofEveryKind()) {
                bytes += once(table);
            }
        }
        return bytes;
    }

    private long once(TravelTable table) {
        long bytes = table.roads()
                .map(roads -> once(
                        roads.paths(), BYTES_A_ROAD * roads.paths().stretches().size()))
                .orElse(0L);
        if (tables.stream().noneMatch(table::sharesLegsWith)) {
            tables.add(table);
            bytes += BYTES_A_LEG * table.ids().size() * table.ids().size();
        }
        return bytes;
    }

    private long once(Object part, long bytes) {
        return counted.add(part) ? bytes : 0;
    }
}
