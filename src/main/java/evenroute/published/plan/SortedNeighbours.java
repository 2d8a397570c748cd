package evenroute.published.plan;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** For each stop, the other stops in the order of some figure, least first. A row is sorted when first asked for. */
public final class SortedNeighbours {
    private final int stopCount;
    private final ArcFunction figure;
    private final int[] @Nullable [] rows;

    public SortedNeighbours(int stopCount, ArcFunction figure) {
        this.stopCount = stopCount;
        this.figure = figure;
        rows = new int[stopCount + 1][];
    }

    /** Not a copy: leave it unchanged. */
    public int[] of(int stop) {
        int[] row = rows[stop];
        if (row == null) {
            row = IntStream.rangeClosed(1, stopCount)
                    .filter(other -> other != stop)
                    .boxed()
                    .sorted(Comparator.comparingDouble(other -> figure.of(stop, other)))
                    .mapToInt(Integer::intValue)
                    .toArray();
            rows[stop] = row;
        }
        return row;
    }
}
