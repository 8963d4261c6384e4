package org.teleia.annotate;

import org.teleia.annotate.Traits.Aside;
import org.teleia.annotate.Traits.Break;
import org.teleia.annotate.Traits.Label;
import org.teleia.annotate.Traits.Spacing;
import org.teleia.text.Window;

/** The features of the layout group, for one candidate at a time. */
final class LayoutTraits {
    final Surroundings around;
    private final Window window;
    private int mark;
    /** The whitespace after the candidate runs from here to there. */
    private int end;
    private int gapEnd;
    private boolean endsLine;

    LayoutTraits(Window window) {
        this.window = window;
        this.around = new Surroundings(window);
    }

    LayoutTraits at(int candidateMark, int candidateEnd, int nextFirst, boolean hasLineBreak) {
        mark = candidateMark;
        end = candidateEnd;
        gapEnd = nextFirst;
        endsLine = hasLineBreak;
        return this;
    }

    /** The index of the feature's value. */
    int trait(Feature feature) {
        return switch (feature) {
            case NEXT_LABEL -> nextLabel().ordinal();
            case ITEM_FIRST -> nextLabel() == Label.NONE ? 0 : around.firstAt(around.labels.end()).ordinal();
            case ITEM_LISTED -> nextLabel() == Label.NONE ? 0 : around.labels.listed(gapEnd).ordinal();
            case GAP -> gap().ordinal();
            case LABEL -> label().ordinal();
            case LABEL_SITE -> label() == Label.NONE ? 0 : around.site(around.labelAround(end)).ordinal();
            case ASIDE -> aside().ordinal();
            case ENCLOSED -> Asides.enclosure(window, end).ordinal();
            case NEXT_LINE_COLUMNS -> endsLine && Lines.hasColumns(window, gapEnd) ? 1 : 0;
            default -> endsLine ? new Lines(window, around, end, gapEnd).trait(feature) : 0;
        };
    }

    private Label nextLabel() {
        return gapEnd == end ? Label.NONE : around.labels.read(gapEnd);
    }

    private Spacing gap() {
        // Where the user has said what line breaks do, they are plain spaces to the rules.
        return endsLine || Surroundings.breakIn(window, end, gapEnd) == Break.NONE
                ? around.spacing(end, gapEnd) : Spacing.PLAIN;
    }

    private Label label() {
        int start = end > window.floor() ? around.labelAround(end) : -1;
        if (start < 0) {
            return Label.NONE;
        }
        Label kind = around.labels.read(start);
        return around.labels.end() > end ? Label.PART : kind;
    }

    private Aside aside() {
        if (mark == Mark.ASIDE.codePoint()) {
            return Asides.openingAt(window, Asides.openerOf(window, end - 1));
        }
        return Asides.openingAt(window, gapEnd);
    }
}
