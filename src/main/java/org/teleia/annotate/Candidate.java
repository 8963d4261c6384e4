package org.teleia.annotate;

import org.jspecify.annotations.Nullable;
import org.teleia.annotate.FeatureValues.Break;
import org.teleia.annotate.FeatureValues.Close;
import org.teleia.annotate.FeatureValues.First;
import org.teleia.annotate.FeatureValues.Open;
import org.teleia.text.Chars;
import org.teleia.text.Lexicon;
import org.teleia.text.Newlines;
import org.teleia.text.Text;
import org.teleia.text.Window;
import org.teleia.text.Word;

/**
 * One place where a sentence may end: a run of marks and what closes it, or some whitespace. It holds the measurements
 * from which each {@link Feature} is read. Each is made at most once, and only if a feature asks for it.
 *
 * <p>Two measurements are packed into one number each, so that the applier can test all their features in one step.
 * The <em>frame</em> is what stands between the mark and the next word. A word's <em>form</em> is how it is written.
 *
 * <p>One object moves from place to place. Not thread-safe. In {@code said." (Then}, the positions are:
 *
 * <pre>
 *   said . " _ ( Then
 *        | | | | nextStart
 *        | | | spaceEnd and gapEnd; only the second also passes invisible characters
 *        | | end
 *        | markEnd
 *        start
 * </pre>
 */
public final class Candidate {
    /** Every {@link #frame()} is below this. */
    public static final int FRAMES = 1 << 14;
    /** Likewise for {@link #wordForm}. */
    public static final int WORD_FORMS = 16 * Word.FORMS;
    /** Likewise for {@link #nextForm}. */
    public static final int NEXT_FORMS = 2 * Word.FORMS;

    /** In a frame: a letter touches the mark. */
    static final int AFTER_LETTER = 1 << 12;
    /** In a frame: no more than one space or line feed follows. */
    static final int PLAIN_GAP = 1 << 13;
    /**
     * In a word's form: two bits, not both 0 if one space stands before it, and before that a word, comma or period.
     */
    static final int KNOWN_BEFORE = 6 * Word.FORMS;
    /** In a word's form: it is surely not in the lexicon. */
    static final int UNNAMED = Word.FORMS;
    private static final int VOWEL = 8 * Word.FORMS;

    // A frame's lowest bit tells whether a space follows; three bits for each of these come next.
    private static final int FIRST_SHIFT = 1;
    private static final int CLOSE_SHIFT = 4;
    private static final int OPEN_SHIFT = 7;
    private static final int BREAK_SHIFT = 10;

    // The measurements that can have been made.
    private static final int WORD = 1;
    private static final int NEXT = 1 << 1;
    private static final int PREVIOUS = 1 << 2;
    private static final int LABEL = 1 << 3;
    private static final int NEXT_LABEL = 1 << 4;
    private static final int LINE = 1 << 5;
    private static final int NEXT_LINE = 1 << 6;
    private static final int OPENER = 1 << 7;
    private static final int TOKENS = 1 << 8;

    final Window window = new Window();
    int spaceEnd;
    int gapEnd;
    int markEnd;
    /** For the other side of a closer, the end of its mark's candidate. */
    int movedFrom;

    private final boolean seesLines;
    private int mark;
    private int start;
    private int end;
    private int nextStart;
    private int frame;

    private int measured;
    private final Word word = new Word(window);
    // These are made when first needed, which a short text mostly spares.
    private @Nullable Word next;
    private @Nullable Word previous;
    private @Nullable Word scratch;
    private @Nullable ListLabel label;
    private @Nullable ListLabel nextLabel;
    private @Nullable Line line;
    private @Nullable Line nextLine;
    private int opener;
    private @Nullable PaperMeasures tokens;

    /** One that does not see lines takes each line break for a space. */
    Candidate(boolean seesLines) {
        this.seesLines = seesLines;
    }

    void moveTo(Text text, int position) {
        window.centre(text, position);
        measured = 0;
    }

    /** Comes after the right side has been set. Takes the entry in {@link Chars} of the character before the mark. */
    void setMark(int kind, int markStart, int before) {
        mark = kind;
        start = markStart;
        frame |= (before & (Chars.LETTER | Chars.IDEOGRAPH)) != 0 ? AFTER_LETTER : 0;
    }

    /** Sets the right side if it is the usual one: only whitespace, if any, between the closers and a word. */
    boolean setRightSideBeforeWord(int afterMark, int afterClosers, Close closer) {
        int first = afterClosers;
        int gap = PLAIN_GAP;
        char c = window.at(first);
        if (c == ' ') {
            c = window.at(++first);
            gap |= 1;
        }
        if (Chars.isSpace(c)) {
            first = window.skipSpace(first);
            c = window.at(first);
            gap = frameOfGap(afterClosers, first);
        }
        int entry = Chars.ifKnown(c);
        if ((entry & Chars.ALPHANUMERIC) == 0 || c >= Character.MIN_SURROGATE) {
            return false;
        }
        markEnd = afterMark;
        end = afterClosers;
        spaceEnd = first;
        gapEnd = first;
        nextStart = first;
        frame = gap | RightSide.firstOfWord(entry) << FIRST_SHIFT | closer.ordinal() << CLOSE_SHIFT;
        return true;
    }

    /** Sets any right side: where the mark and its closers end. It reads on to the next word. */
    void setRightSide(int afterMark, int afterClosers, Close closer) {
        markEnd = afterMark;
        end = afterClosers;
        spaceEnd = window.skipSpace(end);
        gapEnd = window.skip(spaceEnd, Chars.SPACE | Chars.INVISIBLE);
        Open open = RightSide.opener(window, gapEnd);
        nextStart = open == Open.NONE ? gapEnd : RightSide.skipOpeners(window, gapEnd);
        // A closer that hard wrapping moved to the next line starts no sentence.
        boolean wrappedCloser = window.at(gapEnd) == '»' && Chars.isSpace(window.at(gapEnd + 1))
                && Newlines.is(window.before(gapEnd));
        First first = wrappedCloser ? First.PUNCTUATION : RightSide.first(window, nextStart);
        frame = frameOfGap(end, gapEnd) | first.ordinal() << FIRST_SHIFT | closer.ordinal() << CLOSE_SHIFT
                | open.ordinal() << OPEN_SHIFT;
    }

    private int frameOfGap(int from, int to) {
        if (to == from || (to == from + 1 && window.at(from) == ' ')) {
            return to - from | PLAIN_GAP;
        }
        return 1 | (to == from + 1 && window.at(from) == '\n' ? PLAIN_GAP : 0)
                | (seesLines ? Gaps.breakIn(window, from, to).ordinal() << BREAK_SHIFT : 0);
    }

    /** Whether something was read that has not arrived yet, so that all that was found here is in doubt. */
    public boolean needsMoreText() {
        return window.needsMoreText();
    }

    /** The {@link Mark#codePoint()} of its kind. */
    public int mark() {
        return mark;
    }

    /** Where the run of marks starts. */
    public int start() {
        return start;
    }

    /** Where the sentence ends if this is a boundary: after the closers. */
    public int end() {
        return end;
    }

    /** Becomes the candidate on the other side of a closer, measured as if the closers ended there. */
    void moveEnd(int other) {
        movedFrom = end;
        measured = 0;
        setRightSide(markEnd, other, Closers.first(window, markEnd, other));
        setMark(Mark.CLOSER.codePoint(), start, Chars.of(window.before(start)));
    }

    boolean isMarkBeforeLowerCase() {
        return !Mark.isGap(mark) && nextFirst() == First.LOWER.ordinal();
    }

    boolean isInTitle() {
        return !Mark.isGap(mark) && QuotedTitles.hold(window, start, markEnd, end);
    }

    /** What stands between the mark and the next word, as one number. Every candidate has it ready. */
    public int frame() {
        return frame;
    }

    public boolean endsLine() {
        return lineBreak() != Break.NONE.ordinal();
    }

    /** For a line break that the rules do not decide. */
    public boolean isEndedBy(LinePolicy lines) {
        return lines.endsSentence(window, end);
    }

    /** The {@link Word#form() form} of the word, with four more bits. */
    public int wordForm(Lexicon named) {
        int wordStart = word().start();
        char c = window.before(wordStart) == ' ' ? window.before(wordStart - 1) : ' ';
        int before = (Chars.ifKnown(c) & Chars.ALPHANUMERIC) != 0 ? 1 : c == ',' ? 2 : c == '.' ? 3 : 0;
        return word.form() | (word.hasVowel() ? VOWEL : 0) | before * 2 * Word.FORMS
                | (named.mayHold(word) ? 0 : UNNAMED);
    }

    /** That of the next word, with the bit {@link #UNNAMED}. */
    public int nextForm(Lexicon named) {
        Word following = next();
        return following.form() | (named.mayHold(following) ? 0 : UNNAMED);
    }

    int space() {
        return frame & 1;
    }

    int nextFirst() {
        return frame >> FIRST_SHIFT & 7;
    }

    int close() {
        return frame >> CLOSE_SHIFT & 7;
    }

    int open() {
        return frame >> OPEN_SHIFT & 7;
    }

    int lineBreak() {
        return frame >> BREAK_SHIFT & 3;
    }

    /** Whether the measurement has yet to be made. From now on it counts as made. */
    private boolean lacks(int measurement) {
        boolean lacking = (measured & measurement) == 0;
        measured |= measurement;
        return lacking;
    }

    public Word word() {
        if (lacks(WORD)) {
            word.measureBack(start);
        }
        return word;
    }

    public Word next() {
        if (next == null) {
            next = new Word(window);
        }
        return lacks(NEXT) ? next.measureForward(nextStart) : next;
    }

    public Word secondNext() {
        return scratch().measureForward(window.skipSpace(next().end()));
    }

    /** For a word that is measured anew each time, and holds until the next. */
    Word scratch() {
        if (scratch == null) {
            scratch = new Word(window);
        }
        return scratch;
    }

    public Word previous() {
        if (previous == null) {
            previous = new Word(window);
        }
        if (lacks(PREVIOUS)) {
            previous.measureBack(LeftSide.previousWordEnd(window, word().start()));
        }
        return previous;
    }

    /** The list label that the candidate ends, or stands in. */
    ListLabel label() {
        return label(end);
    }

    /** The same while the candidate is still being found. */
    ListLabel label(int candidateEnd) {
        if (lacks(LABEL) || label == null) {
            label = ListLabel.before(window, candidateEnd);
        }
        return label;
    }

    ListLabel nextLabel() {
        if (lacks(NEXT_LABEL) || nextLabel == null) {
            nextLabel = gapEnd == end ? ListLabel.NONE : ListLabel.at(window, gapEnd);
        }
        return nextLabel;
    }

    /** The line that the candidate ends, if it ends one. */
    Line line() {
        if (lacks(LINE) || line == null) {
            line = endsLine() ? Line.endingAt(window, end) : Line.NONE;
        }
        return line;
    }

    Line nextLine() {
        if (lacks(NEXT_LINE) || nextLine == null) {
            nextLine = endsLine() ? Line.startingAt(window, gapEnd) : Line.NONE;
        }
        return nextLine;
    }

    /** Where the bracket opens that an aside closes, or that follows any other candidate; or -1. */
    int asideStart() {
        if (lacks(OPENER)) {
            opener = mark == Mark.ASIDE.codePoint() ? Brackets.openerOf(window, end - 1) : gapEnd;
        }
        return opener;
    }

    PaperMeasures tokens() {
        if (lacks(TOKENS) || tokens == null) {
            tokens = new PaperMeasures(window, start, markEnd);
        }
        return tokens;
    }
}
