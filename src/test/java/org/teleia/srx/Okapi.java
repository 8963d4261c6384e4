package org.teleia.srx;

import net.sf.okapi.common.ISegmenter;
import net.sf.okapi.common.LocaleId;
import net.sf.okapi.lib.segmentation.SRXDocument;

/** The Okapi Framework's own SRX engine. */
record Okapi(ISegmenter segmenter) {
    static Okapi of(String srx, String code) {
        SRXDocument document = new SRXDocument();
        // A String would be taken for a path.
        document.loadRules(new StringBuilder(srx));
        return new Okapi(document.compileLanguageRules(LocaleId.fromString(code), null));
    }

    int[] boundaries(String text) {
        segmenter.computeSegments(text);
        return Agreement.ends(text, segmenter.getSplitPositions().stream().mapToInt(Integer::intValue));
    }
}
