package org.teleia.srx;

import org.teleia.text.IntList;
import org.teleia.text.Text;

/** One SRX file, or the CSV files and word lists that stand together, in a stack that holds SRX. Immutable. */
public abstract sealed class FileLayer permits CsvLayer, SrxLayer {
    abstract Scan scan();

    /** The layer's work on one text. Not thread-safe. */
    interface Scan {
        /** Adds, in order, the breaks that the text makes certain, and returns the position below which it has all. */
        int advance(Text text, IntList breaks);

        /** Whether a rule forbids a break that a lower layer makes in this whitespace, which may be empty. */
        boolean forbids(Text text, WhitespaceSpan gap) throws NeedsMoreText;

        void shift(int dropped);
    }
}
