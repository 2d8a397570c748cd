package evenroute.roads.osm;

import com.carrotsearch.hppc.LongArrayList;
import evenroute.model.Position;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The positions of some of an extract's nodes, in 16 bytes each. First say which are needed, then {@link #seal}. */
final class NodePositions {
    private static final double STEPS_A_DEGREE = 1e7;
    private static final int ABSENT = Integer.MIN_VALUE;

    private long[] ids = new long[1024];
    private int count;
    private int[] longitudes = {};
    private int[] latitudes = {};

    void need(LongArrayList nodes) {
        for (int i = 0; i < nodes.size(); i++) {
            if (count == ids.length) {
                dropRepeats();
                ids = Arrays.copyOf(ids, Math.max(ids.length, count + count / 2));
            }
            ids[count++] = nodes.get(i);
        }
    }

    void seal() {
        dropRepeats();
        ids = Arrays.copyOf(ids, count);
        longitudes = new int[count];
        latitudes = new int[count];
        Arrays.fill(latitudes, ABSENT);
    }

    private void dropRepeats() {
        Arrays.sort(ids, 0, count);
        int kept = 0;
        for (int i = 0; i < count; i++) {
            if (kept == 0 || ids[kept - 1] != ids[i]) {
                ids[kept++] = ids[i];
            }
        }
        count = kept;
    }

    int size() {
        return count;
    }

    /** Returns whether the node is needed. */
    boolean offer(long id, Position position) {
        int index = Arrays.binarySearch(ids, id);
        if (index >= 0) {
            longitudes[index] = (int) Math.round(position.x() * STEPS_A_DEGREE);
            latitudes[index] = (int) Math.round(position.y() * STEPS_A_DEGREE);
        }
        return index >= 0;
    }

    /** The line is broken where the extract lacks a node, and pieces of one point are dropped. */
    List<List<Position>> linesThrough(LongArrayList nodes) {
        List<List<Position>> lines = new ArrayList<>();
        List<Position> line = new ArrayList<>();
        for (int i = 0; i < nodes.size(); i++) {
            int index = Arrays.binarySearch(ids, nodes.get(i));
            if (index >= 0 && latitudes[index] != ABSENT) {
                line.add(new Position(longitudes[index] / STEPS_A_DEGREE, latitudes[index] / STEPS_A_DEGREE));
                if (line.size() == 2) {
                    lines.add(line);
                }
            } else {
                line = new ArrayList<>();
            }
        }
        return lines;
    }
}
