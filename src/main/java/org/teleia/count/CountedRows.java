package org.teleia.count;

import java.io.Serializable;
import java.util.Arrays;

/** N1 and N2 for each key, in the order in which the keys came. A key is a fixed number of cells. */
public final class CountedRows implements Serializable {
    private static final long serialVersionUID = 1;

    private final int keySize;
    /** A row is its key, N1 and N2. */
    private final int width;
    private long[] cells;
    /** Open addressing: a row's hash in the high half, and its number plus one in the low; 0 for a free slot. */
    private long[] slots = new long[1 << 9];
    private int size;

    public CountedRows(int keySize) {
        this.keySize = keySize;
        this.width = keySize + 2;
        this.cells = new long[width * slots.length / 2];
    }

    public int size() {
        return size;
    }

    public long cell(int row, int index) {
        return cells[row * width + index];
    }

    public long n1(int row) {
        return cell(row, keySize);
    }

    public long n2(int row) {
        return cell(row, keySize + 1);
    }

    /** Adds to the counts of a key, which it does not keep. */
    public void add(long[] key, long n1, long n2) {
        if (size * width == cells.length) {
            grow();
        }
        long mixed = 0;
        for (long cell : key) {
            mixed = (Long.rotateLeft(mixed, 29) + cell) * 0x9E3779B97F4A7C15L;
        }
        int hash = (int) (mixed >> 32);
        int slot = home(hash);
        while (slots[slot] != 0 && !((int) (slots[slot] >> 32) == hash && hasKey((int) slots[slot] - 1, key))) {
            slot = (slot + 1) & (slots.length - 1);
        }
        if (slots[slot] == 0) {
            System.arraycopy(key, 0, cells, size * width, keySize);
            slots[slot] = (long) hash << 32 | ++size;
        }
        int counts = ((int) slots[slot] - 1) * width + keySize;
        cells[counts] += n1;
        cells[counts + 1] += n2;
    }

    private boolean hasKey(int row, long[] key) {
        return Arrays.equals(cells, row * width, row * width + keySize, key, 0, keySize);
    }

    private int home(int hash) {
        return hash >>> Integer.numberOfLeadingZeros(slots.length - 1);
    }

    private void grow() {
        cells = Arrays.copyOf(cells, cells.length * 2);
        long[] old = slots;
        slots = new long[old.length * 2];
        for (long entry : old) {
            if (entry != 0) {
                int slot = home((int) (entry >> 32));
                while (slots[slot] != 0) {
                    slot = (slot + 1) & (slots.length - 1);
                }
                slots[slot] = entry;
            }
        }
    }
}
