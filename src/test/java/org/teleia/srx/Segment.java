package org.teleia.srx;

import java.io.StringReader;
import java.util.stream.IntStream;
import net.loomchild.segment.srx.SrxDocument;
import net.loomchild.segment.srx.SrxTextIterator;
import net.loomchild.segment.srx.io.Srx1Parser;
import net.loomchild.segment.srx.io.Srx2SaxParser;
import org.teleia.text.Text;

/** The Segment library, the reference SRX engine, with its default settings. */
record Segment(SrxDocument document, String code) {
    static Segment of(String srx, String code) {
        StringReader reader = new StringReader(srx);
        return new Segment(srx.contains("<srx version=\"1.0\"") ? new Srx1Parser().parse(reader)
                : new Srx2SaxParser().parse(reader), code);
    }

    /** Where each segment ends, without its whitespace. */
    int[] boundaries(String text) {
        Text chars = Text.of(text);
        IntStream.Builder ends = IntStream.builder();
        int start = 0;
        for (SrxTextIterator segments = new SrxTextIterator(document, code, text); segments.hasNext();) {
            int end = start + segments.next().length();
            if (chars.trimEnd(start, end) > start) {
                ends.add(chars.trimEnd(start, end));
            }
            start = end;
        }
        return ends.build().toArray();
    }
}
