package org.teleia.corpus;

import java.io.IOException;
import org.teleia.io.LineReader;

/** A way of marking where sentences end. */
interface Format {
    void read(LineReader lines, Sentences sentences) throws IOException;
}
