package org.teleia.markup;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.teleia.split.SentenceKind;
import org.teleia.split.TimeSpan;
import org.teleia.text.Chars;
import org.teleia.text.IntList;
import org.teleia.text.Newlines;

/** Collects what a parser finds, in the order of the source. */
final class ProseBuilder {
    /** What the rules see in place of code or a formula: a word that may start or end a sentence. */
    private static final String STAND_IN = "Token";

    private final String source;
    private final boolean keepLineBreaks;
    private final StringBuilder seen = new StringBuilder();
    private final List<Block> blocks = new ArrayList<>();
    /** Their starts in what is seen, and their starts and ends in the source. */
    private final IntList[] segments = {new IntList(), new IntList(), new IntList()};
    private final List<@Nullable String> shown = new ArrayList<>();
    private final LongStream.Builder closers = LongStream.builder();
    /** What marks a line as part of a quotation or list, inside something that spans lines. */
    private final BitSet margins = new BitSet();
    /** The innermost first. */
    private final Deque<SentenceKind> containers = new ArrayDeque<>();
    private final Timeline timeline = new Timeline();
    /** The text so far of code or the like, while it is being {@link #collect collected}. */
    private @Nullable StringBuilder collected;
    /** All of the source before this has been taken. */
    private int reached;
    private int blockStart;
    private boolean hasProse;
    private int level;
    private int openTables;
    private int tables;
    private int rows;

    ProseBuilder(String source, boolean keepLineBreaks) {
        this.source = source;
        this.keepLineBreaks = keepLineBreaks;
    }

    /** Whether the open block has any yet. */
    boolean hasProse() {
        return hasProse;
    }

    /** Whether what was added last, such as a formula, reaches past the position. */
    boolean hasTaken(int position) {
        return position < reached;
    }

    /** Leaves a character out of whatever text covers it. */
    void margin(int position) {
        margins.set(position);
    }

    /** A part of the source, with spaces for its margins. */
    String withBlankMargins(int start, int end) {
        char[] chars = source.substring(start, end).toCharArray();
        margins.get(start, end).stream().forEach(i -> chars[i] = ' ');
        return new String(chars);
    }

    /** What a reader sees of all that the reading adds, which the rules will not see. */
    String collect(Runnable reading) {
        StringBuilder outer = collected;
        StringBuilder text = new StringBuilder();
        int reachedBefore = reached;
        collected = text;
        reading.run();
        collected = outer;
        reached = reachedBefore;
        return text.toString().replace("\r\n", "\n").replace('\r', '\n');
    }

    /**
     * Adds text, with its entities read and its formulas hidden.
     *
     * @param limit how far a formula that starts in it may go
     * @param escapes whether a backslash takes the meaning from punctuation
     */
    void text(int start, int end, int limit, boolean escapes) {
        int plain = Math.max(start, reached);
        int i = plain;
        while (i < end) {
            char c = source.charAt(i);
            int formulaEnd = (c == '$' || c == '\\') && collected == null
                    ? Formulas.end(source, i, limit, escapes) : -1;
            int entityEnd = c == '&' ? CharacterReferences.end(source, i, end, escapes) : -1;
            boolean escape = escapes && c == '\\' && i + 1 < end && isPunctuation(source.charAt(i + 1));
            int noteEnd = c == '[' && escapes ? NoteMarks.footnoteEnd(source, i, end) : -1;
            if (formulaEnd < 0 && entityEnd < 0 && noteEnd < 0 && !escape) {
                i++;
                continue;
            }
            verbatim(plain, i);
            if (formulaEnd >= 0) {
                String formula = literal(i, formulaEnd);
                opaque(i, formulaEnd, escapes ? formula : CharacterReferences.decode(formula));
            } else if (noteEnd >= 0) {
                footnote(i, noteEnd, "");
            } else if (escape) {
                replaced(i, i + 2, source.substring(i + 1, i + 2));
            } else {
                replaced(i, entityEnd, CharacterReferences.decode(source.substring(i, entityEnd)));
            }
            plain = Math.max(reached, i + 1);
            i = plain;
        }
        verbatim(plain, end);
    }

    private static boolean isPunctuation(char c) {
        return c > ' ' && c < 0x7F && !Character.isLetterOrDigit(c);
    }

    private String literal(int start, int end) {
        return collect(() -> verbatim(start, end));
    }

    /** Adds text in which no character has a meaning. */
    void verbatim(int start, int end) {
        int from = Math.max(start, reached);
        for (int i = from; i < end && i < margins.length(); i++) {
            if (margins.get(i)) {
                copy(from, i);
                from = i + 1;
            }
        }
        copy(from, end);
    }

    private void copy(int start, int end) {
        if (start < end && collected != null) {
            collected.append(source, start, end);
            reached = end;
        } else if (start < end) {
            segment(start, end, null);
            for (int i = start; i < end; i++) {
                char c = source.charAt(i);
                seen.append(Newlines.is(c) && !keepLineBreaks ? ' ' : c);
                hasProse |= !Chars.isSpace(c);
            }
        }
    }

    /** Passes over a marker that the parser took for text. */
    void skipTo(int end) {
        reached = Math.max(reached, end);
    }

    /** Adds source that both the rules and a reader see as something else. */
    void replaced(int start, int end, String text) {
        standIn(start, end, text, text);
    }

    /** Adds something in which no sentence ends, and which is a word to the rules. */
    void opaque(int start, int end, String text) {
        standIn(start, end, STAND_IN, text);
    }

    /** Adds a footnote's number, which closes a sentence if it follows the mark. */
    void footnote(int start, int end, String text) {
        standIn(start, end, "¹", text);
    }

    void standIn(int start, int end, String forRules, String forReader) {
        if (start < reached) {
            // A formula ended inside it.
            verbatim(reached, end);
        } else if (collected != null) {
            collected.append(forReader);
            reached = end;
        } else if (!forRules.isEmpty()) {
            segment(start, end, forReader);
            seen.append(forRules);
            hasProse |= !Chars.strip(forRules).isEmpty();
        }
    }

    /** Adds what parts two words, and stands nowhere in the source. */
    void between(String forRules, String forReader) {
        standIn(reached, reached, forRules, forReader);
    }

    void softLineBreak() {
        between(keepLineBreaks ? "\n" : " ", " ");
    }

    /** Adds a block that is one unit: code, or else markup that a reader does not see. */
    void whole(int start, int end, String text) {
        whole(start, end, text, Chars.strip(text).isEmpty() ? SentenceKind.MARKUP : SentenceKind.CODE);
    }

    /** Adds a block that is no part of the main text. */
    void omit(int start, int end) {
        whole(start, end, "", null);
    }

    private void whole(int start, int end, String text, @Nullable SentenceKind kind) {
        endBlock();
        opaque(Math.max(start, reached), Math.max(end, reached), text);
        endBlock(true, kind);
    }

    /** Opens or closes a list's item or a quotation, which gives its kind to the blocks in it. */
    void container(SentenceKind kind, boolean opens) {
        endBlock();
        if (opens) {
            containers.push(kind);
        } else {
            containers.removeFirstOccurrence(kind);
        }
    }

    /** Notes that what has been seen since a position is spoken in this time. */
    void cue(int seenFrom, TimeSpan time) {
        timeline.add(seenFrom, seen.length(), time);
    }

    int seenLength() {
        return seen.length();
    }

    /** Notes a closing tag or marker that ends here, and where its opener starts. */
    void closer(int opener, int end) {
        if (collected == null) {
            closers.add((long) end << 32 | (opener & 0xFFFFFFFFL));
        }
    }

    /** Notes a tag that goes with the sentence before it, if nothing else lies between. */
    void pause(int start, int end) {
        closer(-start - 1, end);
    }

    /** Sets the level of the heading that the next blocks are; 0 for none. */
    void heading(int headingLevel) {
        endBlock();
        level = headingLevel;
    }

    void table(boolean opens) {
        endBlock();
        tables += opens && openTables == 0 ? 1 : 0;
        openTables = Math.max(0, openTables + (opens ? 1 : -1));
    }

    void row() {
        endBlock();
        rows++;
    }

    void endBlock() {
        endBlock(false, level > 0 ? SentenceKind.HEADING : openTables > 0 ? SentenceKind.TABLE_ROW
                : containers.isEmpty() ? SentenceKind.PROSE : containers.peek());
    }

    private void endBlock(boolean whole, @Nullable SentenceKind kind) {
        if (collected != null) {
            collected.append(collected.isEmpty() || collected.charAt(collected.length() - 1) == '\n' ? "" : "\n");
            return;
        }
        if (hasProse) {
            blocks.add(new Block(blockStart, seen.length(), whole, kind, whole ? 0 : level,
                    openTables > 0 ? tables : 0, rows));
        }
        blockStart = seen.length();
        hasProse = false;
    }

    private void segment(int start, int end, @Nullable String text) {
        segments[0].add(seen.length());
        segments[1].add(start);
        segments[2].add(end);
        shown.add(text);
        reached = end;
    }

    Prose build() {
        endBlock();
        segments[0].add(seen.length());
        return new Prose(source, seen.toString(), blocks, segments, shown, closers.build().sorted().toArray(),
                timeline);
    }
}
