package org.teleia.split;

import org.teleia.text.Chars;
import org.teleia.text.Newlines;
import org.teleia.text.Text;

/** Where a sentence is cut that is too long. */
public final class MaxLength {
    private static final int LONGEST_GRAPHEME = 64;
    /** What ends a clause or a table's cell before whitespace, and what does so without any. */
    private static final String CLAUSE_MARKS = ",;:–—|)،؛";
    private static final String WIDE_CLAUSE_MARKS = "，、；：";

    private MaxLength() {}

    /**
     * Where the first part of a text ends: at the text's end, if it is short enough. Code is cut at the end of a line
     * where it can be, and for chunks a sentence at the end of a clause.
     */
    public static int cut(char[] chars, int start, int end, Options options, boolean isCode) {
        ChunkLimit limit = options.chunkLimit();
        int allowed = Math.min(end - start, options.maxLength());
        int most = limit == null ? allowed : limit.fitting(chars, start, allowed);
        if (start + most == end) {
            return end;
        }
        // Where the longest sentence is the tighter limit, chunks have the same sentences as the text has without them.
        boolean forChunk = limit != null && (most < allowed || limit.maxSize() <= options.maxLength());
        while (true) {
            int cut = isCode ? lineEnd(chars, start, most) : forChunk ? clauseEnd(chars, start, most) : -1;
            // Not even one character may fit, but it has to go somewhere.
            cut = Math.max(cut >= 0 ? cut : wordEnd(chars, start, most),
                    start + Character.charCount(Character.codePointAt(chars, start, end)));
            int length = new Text(chars, end, true).trimEnd(start, cut) - start;
            // Less text may make more tokens.
            if (limit == null || length <= 2 || limit.fits(chars, start, length)) {
                return cut;
            }
            most = length - 1;
        }
    }

    private static int lineEnd(char[] chars, int start, int maxLength) {
        for (int i = start + maxLength; i > start; i--) {
            if (Newlines.is(chars[i])) {
                return i;
            }
        }
        return -1;
    }

    /** One in the first third would leave too small a part. */
    private static int clauseEnd(char[] chars, int start, int maxLength) {
        for (int i = start + maxLength; i > start + maxLength / 3; i--) {
            if (WIDE_CLAUSE_MARKS.indexOf(chars[i - 1]) >= 0
                    || (Chars.isSpace(chars[i]) && CLAUSE_MARKS.indexOf(chars[i - 1]) >= 0)) {
                return i;
            }
        }
        return -1;
    }

    /** At the last whitespace that leaves the first part short enough, or else between two graphemes. */
    private static int wordEnd(char[] chars, int start, int maxLength) {
        int limit = start + maxLength;
        for (int i = limit; i > start; i--) {
            if (Chars.isSpace(chars[i])) {
                return i;
            }
        }
        for (int i = limit; i > Math.max(start, limit - LONGEST_GRAPHEME); i--) {
            // Whether two emoji form one takes context, so no cut falls between any two.
            boolean betweenEmoji = chars[i] == 0xD83C && Character.isLowSurrogate(chars[i - 1]);
            if (!Chars.is(chars[i], Chars.EXTEND) && chars[i - 1] != 0x200D && !betweenEmoji) {
                return i;
            }
        }
        return Character.isLowSurrogate(chars[limit]) ? limit - 1 : limit;
    }
}
