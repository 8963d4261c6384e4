package org.teleia.split;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A sentence of a text with markup. Its start and end are in the source, and take in its tags and markers.
 *
 * @param prose what a reader sees of it; empty for a script or front matter
 * @param before the boundary between it and the one before
 * @param place its block
 * @param afterOmission whether source that was left out lies between it and the one before
 * @param time null but in subtitles
 */
public record MarkedUpSentence(int start, int end, String prose, BoundaryKind before, Place place,
        boolean afterOmission, @Nullable TimeSpan time) {
    /**
     * What all sentences of a block share.
     *
     * @param block its number, from 1
     * @param headings those that it stands under, the outermost first; a heading stands under itself
     */
    public record Place(int block, SentenceKind kind, List<String> headings) {}

    /** The same, at another place and with other prose. */
    public MarkedUpSentence with(int otherStart, int otherEnd, String otherProse, BoundaryKind otherBefore) {
        return new MarkedUpSentence(otherStart, otherEnd, otherProse, otherBefore, place,
                afterOmission && otherStart == start, time);
    }

    public MarkedUpSentence shifted(int distance) {
        return new MarkedUpSentence(start + distance, end + distance, prose, before, place, afterOmission, time);
    }

    public MarkedUpSentence at(@Nullable TimeSpan span) {
        return new MarkedUpSentence(start, end, prose, before, place, afterOmission, span);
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
