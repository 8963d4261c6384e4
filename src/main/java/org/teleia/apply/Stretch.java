package org.teleia.apply;

import java.util.ArrayList;
import java.util.List;

/**
 * A sentence of a marked-up text, with its tags and markers.
 *
 * @param prose what a reader sees of it; empty for a script or front matter
 * @param seam what parts it from the one before
 * @param headings those that it stands under, the outermost first; a heading stands under itself
 * @param block the number of its block, from 1
 */
public record Stretch(int start, int end, String prose, Seam seam, List<String> headings, int block) {
    /** From the worst place for a chunk to end to the best. */
    public enum Seam { AFTER_HEADING, SENTENCE, BEFORE_TABLE, CELL, ROW, BLOCK, SECTION }

    Stretch at(int otherStart, int otherEnd) {
        return new Stretch(otherStart, otherEnd, prose, seam, headings, block);
    }

    /** What stands between its prose and that of the one before. */
    public String separator() {
        return switch (seam) {
            case SENTENCE, CELL -> " ";
            case ROW -> "\n";
            default -> "\n\n";
        };
    }

    /** Those that have prose. Each keeps the widest seam since the one before. */
    public static List<Stretch> withProse(List<Stretch> all) {
        List<Stretch> kept = new ArrayList<>();
        Seam widest = Seam.AFTER_HEADING;
        for (Stretch each : all) {
            widest = each.seam.compareTo(widest) > 0 ? each.seam : widest;
            if (!each.prose.isEmpty()) {
                kept.add(new Stretch(each.start, each.end, each.prose, widest, each.headings, each.block));
                widest = Seam.AFTER_HEADING;
            }
        }
        return kept;
    }

    /** The prose of several in a row. */
    public static String proseOf(List<Stretch> run) {
        StringBuilder text = new StringBuilder();
        for (Stretch each : withProse(run)) {
            text.append(text.isEmpty() ? "" : each.separator()).append(each.prose);
        }
        return text.toString();
    }
}
