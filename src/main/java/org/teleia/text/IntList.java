package org.teleia.text;

import java.util.Arrays;

/** A growing list of positions. Splitting must not load the learner's collections library. */
public final class IntList {
    private int[] values = new int[8];
    private int size;

    public void add(int value) {
        if (size == values.length) {
            values = Arrays.copyOf(values, size * 2);
        }
        values[size++] = value;
    }

    /** Adds every {@code step}th value of another list, from its index {@code first} on, plus an offset. */
    public void addAll(IntList other, int first, int step, int offset) {
        int count = (other.size - first + step - 1) / step;
        if (size + count > values.length) {
            values = Arrays.copyOf(values, Math.max(size + count, size * 2));
        }
        for (int i = 0; i < count; i++) {
            values[size + i] = other.values[first + i * step] + offset;
        }
        size += count;
    }

    public int get(int index) {
        return values[index];
    }

    public void set(int index, int value) {
        values[index] = value;
    }

    /** The largest value, or -1 if there is none. */
    public int max() {
        int max = -1;
        for (int i = 0; i < size; i++) {
            max = Math.max(max, values[i]);
        }
        return max;
    }

    public int size() {
        return size;
    }

    public void clear() {
        size = 0;
    }

    public int[] toArray() {
        return Arrays.copyOf(values, size);
    }

    public void dropFirst(int count) {
        System.arraycopy(values, count, values, 0, size - count);
        size -= count;
    }

    public void subtract(int amount) {
        for (int i = 0; i < size; i++) {
            values[i] -= amount;
        }
    }
}
