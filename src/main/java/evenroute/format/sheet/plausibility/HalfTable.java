package evenroute.format.sheet.plausibility;

import evenroute.format.sheet.value.CellRef;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.stream.IntStream;

/** Completes a table that gives each leg one way only, and leaves the way back empty or 0. */
public final class HalfTable {
    private HalfTable() {}

    /** For a square table. One-way legs that make a round trip are taken as meant. */
    public static void mirrorTriangle(double[][] legs, CellRef table) {
        if (isOneWay(legs) && !hasRoundTrip(legs)) {
            mirror(legs, table);
        }
    }

    /** For a list of legs, whose pairs may come in any order. */
    public static void mirrorPairs(double[][] legs, CellRef table) {
        if (isOneWay(legs)) {
            mirror(legs, table);
        }
    }

    private static boolean isGiven(double[][] legs, int from, int to) {
        return from != to && legs[from][to] > 0 && Double.isFinite(legs[from][to]);
    }

    private static boolean isOneWay(double[][] legs) {
        boolean any = false;
        for (int from = 0; from < legs.length; from++) {
            for (int to = 0; to < legs.length; to++) {
                if (isGiven(legs, from, to) && isGiven(legs, to, from)) {
                    return false;
                }
                any |= isGiven(legs, from, to);
            }
        }
        return any;
    }

    /** Takes away the places that no leg leads to, until none is left or the rest lie on or behind a round trip. */
    private static boolean hasRoundTrip(double[][] legs) {
        long[] waysIn = IntStream.range(0, legs.length)
                .mapToLong(to -> IntStream.range(0, legs.length)
                        .filter(from -> isGiven(legs, from, to))
                        .count())
                .toArray();
        Deque<Integer> free = new ArrayDeque<>();
        IntStream.range(0, legs.length).filter(place -> waysIn[place] == 0).forEach(free::add);
        int left = legs.length;
        for (; !free.isEmpty(); left--) {
            int from = free.pop();
            for (int to = 0; to < legs.length; to++) {
                if (isGiven(legs, from, to) && --waysIn[to] == 0) {
                    free.add(to);
                }
            }
        }
        return left > 0;
    }

    private static void mirror(double[][] legs, CellRef table) {
        boolean zerosAreBlank = false;
        for (int from = 0; from < legs.length; from++) {
            for (int to = 0; to < legs.length; to++) {
                zerosAreBlank |= isGiven(legs, from, to) && legs[to][from] == 0;
            }
        }
        for (int from = 0; from < legs.length; from++) {
            for (int to = 0; to < from; to++) {
                double there = legs[from][to];
                double back = legs[to][from];
                // Of a 0 and an empty cell, the one that does not fill the blank half is meant.
                double neither = zerosAreBlank ? Math.max(there, back) : Math.min(there, back);
                double leg = isGiven(legs, from, to) ? there : isGiven(legs, to, from) ? back : neither;
                legs[from][to] = leg;
                legs[to][from] = leg;
            }
        }
        table.warn("Half of the table is " + (zerosAreBlank ? "0" : "empty")
                + ", so it is mirrored: each leg is the same both ways. If it is not, fill in both halves.");
    }
}
