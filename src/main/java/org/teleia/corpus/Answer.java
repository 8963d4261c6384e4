package org.teleia.corpus;

import java.util.List;
import org.teleia.text.Window;

/**
 * What a person said of one place. It holds all the text that a rule can see there, and so needs no other file.
 *
 * @param before the text up to where the sentence would end
 * @param file where the place was when it was asked about; like the offset, only for the file's readers
 * @param offset in code points
 */
public record Answer(Verdict verdict, String before, String after, String file, long offset) {
    /** A candidate may be found by a character on either side of its end, and reads a window around that. */
    private static final int SIDE = Window.REACH + 60;

    /** The file spells each in lower case. */
    public enum Verdict {
        YES, NO, SKIP,
        /** Takes back the last answer for the same text. */
        UNDO
    }

    public static Answer at(String text, int position, Verdict verdict, String file, long offset) {
        int start = Math.max(0, position - SIDE);
        int end = Math.min(text.length(), position + SIDE);
        start += start > 0 && Character.isLowSurrogate(text.charAt(start)) ? 1 : 0;
        end += end < text.length() && Character.isLowSurrogate(text.charAt(end)) ? 1 : 0;
        return new Answer(verdict, text.substring(start, position), text.substring(position, end), file, offset);
    }

    public String context() {
        return before + after;
    }

    public Answer with(Verdict other) {
        return new Answer(other, before, after, file, offset);
    }

    /** Adds this to the answers that stand, or takes one back. */
    public void applyTo(List<Answer> standing) {
        if (verdict != Verdict.UNDO) {
            standing.add(this);
            return;
        }
        for (int i = standing.size() - 1; i >= 0; i--) {
            if (standing.get(i).before.equals(before) && standing.get(i).after.equals(after)) {
                standing.remove(i);
                return;
            }
        }
    }
}
