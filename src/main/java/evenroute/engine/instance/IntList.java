package evenroute.engine.instance;

import java.util.Arrays;
import java.util.SplittableRandom;

/** A growable list of ints, so that the search boxes nothing. */
public final class IntList {
    private int[] values = new int[16];
    private int size;

    public int size() {
        return size;
    }

    public int get(int index) {
        return values[index];
    }

    public int pick(SplittableRandom random) {
        return values[random.nextInt(size)];
    }

    public void add(int value) {
        if (size == values.length) {
            values = Arrays.copyOf(values, 2 * size);
        }
        values[size++] = value;
    }

    /** Adds the source's values at {@code from} and up to, not including, {@code to}. */
    public void add(int[] source, int from, int to) {
        for (int i = from; i < to; i++) {
            add(source[i]);
        }
    }

    /** Searches from the end, where recent values are. The last value fills the hole. False if it is not there. */
    public boolean remove(int value) {
        int index = lastIndexOf(value);
        if (index >= 0) {
            values[index] = values[--size];
        }
        return index >= 0;
    }

    public boolean contains(int value) {
        return lastIndexOf(value) >= 0;
    }

    private int lastIndexOf(int value) {
        int index = size - 1;
        while (index >= 0 && values[index] != value) {
            index--;
        }
        return index;
    }

    void swap(int first, int second) {
        int value = values[first];
        values[first] = values[second];
        values[second] = value;
    }

    public void clear() {
        size = 0;
    }

    public void copyFrom(IntList other) {
        if (values.length < other.size) {
            values = new int[other.values.length];
        }
        size = other.size;
        System.arraycopy(other.values, 0, values, 0, size);
    }

    public void shuffle(SplittableRandom random) {
        for (int i = size - 1; i > 0; i--) {
            swap(i, random.nextInt(i + 1));
        }
    }

    /** Stable, by each value's entry in the keys, least first. Quick for the short lists of a search. */
    public void sortBy(double[] keys) {
        for (int i = 1; i < size; i++) {
            int value = values[i];
            int hole = i;
            for (; hole > 0 && keys[values[hole - 1]] > keys[value]; hole--) {
                values[hole] = values[hole - 1];
            }
            values[hole] = value;
        }
    }

    public int[] toArray() {
        return Arrays.copyOf(values, size);
    }

    /** The first {@link #size} count, until the next change. */
    public int[] values() {
        return values;
    }
}
