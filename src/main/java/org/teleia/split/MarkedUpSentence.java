package org.teleia.split;

import java.util.ArrayList;
import java.util.List;

/**
 * A sentence of a text with markup. Its start and end are in the source, and take in its tags and markers.
 *
 * @param prose what a reader sees of it; empty for a script or front matter
 * @param before the boundary between it and the one before
 * @param headings those that it stands under, the outermost first; a heading stands under itself
 * @param block the number of its block, from 1
 */
public record MarkedUpSentence(int start, int end, String prose, BoundaryKind before, List<String> headings,
        int block) {
    /** The same, at another place and with other prose. */
    public MarkedUpSentence with(int otherStart, int otherEnd, String otherProse, BoundaryKind otherBefore) {
        return new MarkedUpSentence(otherStart, otherEnd, otherProse, otherBefore, headings, block);
    }

    /** Those that have prose. Each gets the strongest boundary since the one before. */
    public static List<MarkedUpSentence> withProse(List<MarkedUpSentence> all) {
        List<MarkedUpSentence> kept = new ArrayList<>();
        BoundaryKind strongest = BoundaryKind.AFTER_HEADING;
        for (MarkedUpSentence each : all) {
            strongest = each.before.compareTo(strongest) > 0 ? each.before : strongest;
            if (!each.prose.isEmpty()) {
                kept.add(each.with(each.start, each.end, each.prose, strongest));
                strongest = BoundaryKind.AFTER_HEADING;
            }
        }
        return kept;
    }

    /** The prose of several in a row. */
    public static String proseOf(List<MarkedUpSentence> run) {
        StringBuilder text = new StringBuilder();
        for (MarkedUpSentence each : withProse(run)) {
            text.append(text.isEmpty() ? "" : each.before.separator()).append(each.prose);
        }
        return text.toString();
    }
}
