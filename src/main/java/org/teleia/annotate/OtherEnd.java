package org.teleia.annotate;

import org.teleia.annotate.FeatureValues.Close;
import org.teleia.annotate.FeatureValues.Open;
import org.teleia.text.Chars;
import org.teleia.text.Newlines;
import org.teleia.text.Sign;
import org.teleia.text.Window;

/** The other side of a closer that could belong to either sentence, which is the candidate {@link Mark#CLOSER}. */
public final class OtherEnd {
    private OtherEnd() {}

    /** Where it is for a mark, or -1. For that candidate itself, it is the end of its mark's. */
    public static int of(Candidate at) {
        if (at.mark() == Mark.CLOSER.codePoint()) {
            return at.movedFrom;
        }
        return mayExist(at) ? find(at.window, at.markEnd, at.end()) : -1;
    }

    static boolean mayExist(Candidate at) {
        return !Mark.isGap(at.mark()) && (at.close() != Close.NONE.ordinal() || at.open() == Open.QUOTE.ordinal());
    }

    /** Moves the candidate there from its mark, if there is one. */
    static boolean move(Candidate at) {
        int other = Mark.isGap(at.mark()) ? -1 : of(at);
        if (other >= 0) {
            at.moveEnd(other);
        }
        return other >= 0;
    }

    /**
     * Moves it from the other side of a straight quote to the first side, as the same kind of candidate. Which side is
     * which depends on the quotes far around, so a corpus that shows one should teach both.
     */
    public static boolean turnAtStraightQuote(Candidate at) {
        boolean turns = at.mark() == Mark.CLOSER.codePoint()
                && at.window.before(Math.max(at.end(), at.movedFrom)) == '"';
        if (turns) {
            at.moveEnd(at.movedFrom);
        }
        return turns;
    }

    /**
     * Where else a sentence could end whose closers end at the position, or -1. That is before a note, a quote or an
     * emoji that spaces tie to neither sentence, or after such a quote if it was taken to open the next.
     */
    private static int find(Window window, int markEnd, int end) {
        int following = window.skipBlanks(end);
        if (Newlines.is(window.at(following)) || window.at(following) == Window.EDGE) {
            return -1;
        }
        int before = Closers.skipExtenders(window, markEnd);
        while (before < end) {
            int start = window.skipBlanks(before);
            int next = Closers.closerEnd(window, start, start > before);
            if (next == start) {
                return -1;
            }
            Sign sign = Chars.sign(window.at(start));
            boolean couldOpen = sign == Sign.QUOTE || sign == Sign.OPEN_BRACKET || sign == Sign.EMOJI
                    || (sign == Sign.CLOSE_QUOTE && start > before);
            if (couldOpen && (start > before || following == end)) {
                return MarkRuns.cutsGrapheme(window, before, start) ? -1 : before;
            }
            before = Closers.skipExtenders(window, next);
        }
        if (Chars.sign(window.at(following)) != Sign.QUOTE) {
            return -1;
        }
        char after = window.at(following + 1);
        boolean untied = following > end ? Window.isBlank(after) || after == Window.EDGE
                : Chars.is(after, Chars.ALPHANUMERIC);
        int nextStart = window.skipBlanks(following + 1);
        return untied && !Newlines.is(window.at(nextStart)) && !MarkRuns.cutsGrapheme(window, following + 1, nextStart)
                ? following + 1 : -1;
    }
}
