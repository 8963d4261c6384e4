package org.teleia.annotate;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.teleia.text.Chars;
import org.teleia.text.Text;
import org.teleia.text.Window;

/**
 * The paper's first step: finds each candidate, and so calls it a boundary until a rule says otherwise. It is the one
 * cursor over candidates, for the counter, the applier and {@code explain}. Not thread-safe.
 *
 * <p>A candidate is found by one character: the last mark of a run, a space, or the sign of a label or an aside.
 */
public final class InitialAnnotator {
    private final MarkSet marks;
    private final MarkScanner scanner;
    private final Candidate candidate;
    private final boolean closersCrossLines;
    private final boolean movesClosers;
    /** The kinds of candidate that are visited. */
    private final int wanted;

    private Text text = Text.EMPTY;
    private int position;
    private int to;
    /** The kinds that the character at the position may still show. */
    private int untried;

    /** Visits the candidates of these marks. */
    public InitialAnnotator(MarkSet marks) {
        this(marks, LinePolicy.RULES, marks.has(Mark.LINE));
    }

    /** Also visits each line break that the policy must decide. Unless that is left to the rules, they see a space. */
    public InitialAnnotator(MarkSet marks, LinePolicy lines) {
        this(marks, lines, lines != LinePolicy.NONE);
    }

    private InitialAnnotator(MarkSet marks, LinePolicy lines, boolean visitsLines) {
        this.marks = marks;
        this.scanner = marks.scanner();
        this.candidate = new Candidate(lines == LinePolicy.RULES);
        this.closersCrossLines = lines.leavesToRules(marks);
        this.movesClosers = marks.has(Mark.CLOSER);
        this.wanted = visitsLines ? -1 : ~MarkScanner.LINE;
    }

    /** Visits the candidates of a whole text in order. The visitor must not keep the object that it is given. */
    public void forEach(Text whole, Consumer<Candidate> visitor) {
        forEach(whole, 0, whole.limit, visitor);
    }

    /** Visits those that are found by a character in {@code [from, end)}. */
    public void forEach(Text whole, int from, int end, Consumer<Candidate> visitor) {
        start(whole, from, end);
        while (next()) {
            if (isConfirmed()) {
                visitor.accept(candidate);
            }
            if (moveToOtherEnd()) {
                visitor.accept(candidate);
            }
        }
    }

    /** Sets the cursor before the candidates that are found by a character in {@code [from, end)}. */
    public void start(Text part, int from, int end) {
        text = part;
        position = from - 1;
        to = end;
        untried = 0;
    }

    /** Leaves out a mark that is the last character of the whole text, whose end ends a sentence anyway. */
    public void leaveOutLastMark() {
        if (text.complete && to == text.limit && to > position + 1
                && (scanner.kindsAt(text, to - 1) & MarkScanner.ITEM) == 0) {
            to--;
        }
    }

    /** Moves to the next candidate. Returns false at the end, or where it takes more text to tell if there is one. */
    public boolean next() {
        while (true) {
            if (untried == 0) {
                position = Math.min(to, scanner.next(text.chars, position + 1, to));
                if (position == to) {
                    return false;
                }
                untried = scanner.kindsAt(text, position) & wanted;
            }
            int kind = Integer.lowestOneBit(untried);
            untried -= kind;
            candidate.moveTo(text, position);
            if (kind == MarkScanner.PUNCTUATION ? isMark() && MarkRuns.find(candidate, position, closersCrossLines)
                    : kind != 0 && Gaps.find(candidate, position, kind)) {
                return true;
            }
            if (candidate.needsMoreText()) {
                return false;
            }
        }
    }

    /** The scanner knows a mark beyond U+FFFF only by its first half. */
    private boolean isMark() {
        return !Character.isSurrogate(text.chars[position]) || marks.contains(candidate.window.codePointAt(position));
    }

    /**
     * Whether the candidate is an item or an aside. It takes a long search to be sure of one, so {@link #next} stops at
     * all that look like one, and the applier has it confirmed only if the rules would end a sentence there.
     */
    public boolean needsConfirming() {
        return candidate.mark() == Mark.ITEM.codePoint() || candidate.mark() == Mark.ASIDE.codePoint();
    }

    /** Whether the place really is a candidate. */
    public boolean isConfirmed() {
        return !needsConfirming() || Gaps.confirm(candidate, position);
    }

    /** A quick test of whether {@link #moveToOtherEnd} could succeed. */
    public boolean mayHaveOtherEnd() {
        return movesClosers && OtherEnd.mayExist(candidate);
    }

    /** Moves from a mark to the other side of its closer, if that is a candidate. {@link #next} passes over those. */
    public boolean moveToOtherEnd() {
        return movesClosers && OtherEnd.move(candidate);
    }

    /** The same object throughout, which moves with the cursor. */
    public Candidate candidate() {
        return candidate;
    }

    /** Where the character stands by which the candidate was found; after the last, where the search stopped. */
    public int position() {
        return position;
    }

    /** Passes over the whitespace that follows a mark at once, since any candidate in that is at the same place. */
    public void skipSpace() {
        if (candidate.end() == position + 1) {
            position = candidate.spaceEnd - 1;
        }
    }

    /** The last character of the run of marks that ends the sentence, or -1 for one without, such as a headline. */
    public int finalMark(String sentence) {
        char last = sentence.charAt(sentence.length() - 1);
        if (Chars.is(last, Chars.TERMINAL)) {
            return marks.contains(last) ? last : -1;
        }
        Text tail = Text.of(sentence.substring(Math.max(0, sentence.length() - 2 * Window.REACH)));
        int found = -1;
        start(tail, Math.max(0, tail.limit - Window.REACH), tail.limit);
        while (next()) {
            if (!Mark.isGap(candidate.mark())) {
                boolean ends = candidate.end() == tail.limit || (movesClosers && OtherEnd.of(candidate) == tail.limit);
                found = ends ? Character.codePointAt(tail.chars, position) : -1;
            }
        }
        return MarkSet.canonical(found);
    }

    /** The candidate at a period between two texts, which shows how their words are read; null if there is none. */
    public static @Nullable Environment between(String before, String after) {
        InitialAnnotator annotator = new InitialAnnotator(MarkSet.COMMON);
        annotator.start(Text.of(before + ". " + after), before.length(), before.length() + 1);
        return annotator.next() ? Environment.of(annotator.candidate) : null;
    }
}
