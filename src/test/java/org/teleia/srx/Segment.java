package org.teleia.srx;

import java.io.StringReader;
import java.util.stream.IntStream;
import net.loomchild.segment.srx.SrxDocument;
import net.loomchild.segment.srx.SrxTextIterator;
import net.loomchild.segment.srx.io.Srx1Parser;
import net.loomchild.segment.srx.io.Srx2SaxParser;

/** The Segment library, the reference SRX engine, with its default settings. */
record Segment(SrxDocument document, String code) {
    static Segment of(String srx, String code) {
        StringReader reader = new StringReader(srx);
        return new Segment(srx.contains("<srx version=\"1.0\"") ? new Srx1Parser().parse(reader)
                : new Srx2SaxParser().parse(reader), code);
    }

    /** Where each segment ends, without its whitespace. */
    int[] boundaries(String text) {
        IntStream.Builder breaks = IntStream.builder();
        int end = 0;
        for (SrxTextIterator segments = new SrxTextIterator(document, code, text); segments.hasNext();) {
            end += segments.next().length();
            breaks.add(end);
        }
        return Agreement.ends(text, breaks.build());
    }
}
