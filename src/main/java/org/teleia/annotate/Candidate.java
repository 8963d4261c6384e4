package org.teleia.annotate;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teleia.annotate.Traits.Close;
import org.teleia.annotate.Traits.First;
import org.teleia.annotate.Traits.Last;
import org.teleia.annotate.Traits.Open;
import org.teleia.text.Chars;
import org.teleia.text.Text;
import org.teleia.text.Window;
import org.teleia.text.Word;

/**
 * The initial annotator's view of one place where a sentence may end: a run of marks and what closes it, or a
 * stretch of whitespace. Learning and applying both read their features here.
 *
 * <p>One object moves from mark to mark, and measures a word only when a feature asks for it. Not thread-safe.
 */
public final class Candidate {
    /** Every {@link #frame()} is below this. */
    public static final int FRAMES = 1 << 12;

    // A frame's lowest bit tells whether a space follows; three bits for each of these come next.
    private static final int FIRST_SHIFT = 1;
    private static final int CLOSE_SHIFT = 4;
    private static final int OPEN_SHIFT = 7;

    private static final int BREAK_SHIFT = 10;
    private static final Feature[][] GROUPS = {
        membersOf(Feature.Group.WORDS), membersOf(Feature.Group.TOKENS), membersOf(Feature.Group.LAYOUT),
    };
    /** How much of a run is read; less than the window, whose edge would pass for the start of the text. */
    private static final int LONGEST_RUN = 64;

    private final Window window = new Window();
    private final Closers closers;
    private final Word word = new Word(window);
    private final Word spare = new Word(window);
    private final Word next = new Word(window);
    private final Word previous = new Word(window);

    private final boolean seesLines;
    private @Nullable PaperMeasures tokens;
    private @Nullable LayoutTraits layout;
    private int markStart;
    private int markEnd;
    private int mark;
    private int end;
    private int gapEnd;
    private int nextStart;
    private int frame;
    private boolean wordMeasured;
    private boolean nextMeasured;
    private boolean previousMeasured;

    /** One that does not see lines takes each line break for a space. */
    Candidate(MarkSet marks, boolean seesLines) {
        this.seesLines = seesLines;
        this.closers = new Closers(window, seesLines && marks.has(Mark.LINE));
    }

    /** Moves to the position, and tells whether the last mark of a candidate's run stands there. */
    boolean moveTo(Text text, int position, MarkSet marks) {
        centre(text, position);
        int character = window.codePointAt(position);
        markEnd = position + Character.charCount(character);
        if (!marks.contains(character) || !readRightSide(position)) {
            return false;
        }
        readRun(position, window.at(position));
        return true;
    }

    /** Moves to the position, and tells whether the character there shows a candidate of this kind of whitespace. */
    boolean moveToGap(Text text, int position, Mark kind) {
        centre(text, position);
        int start = layout().around.gapFoundBy(position, kind);
        if (start < 0) {
            return false;
        }
        int spaceEnd = window.skip(start, Chars.SPACE);
        mark = kind.codePoint();
        markStart = start;
        markEnd = start;
        follow(start, spaceEnd, Close.NONE);
        return kind.equals(Mark.LINE) || !Runs.cutsGrapheme(window, start, spaceEnd);
    }

    /** What {@link #moveTo} found, with positions counted from the last mark. */
    public record Outline(int mark, int start, int markEnd, int end, int gapEnd, int nextStart, int frame) {}

    public Outline outline(int position) {
        return new Outline(mark, markStart - position, markEnd - position, end - position, gapEnd - position,
                nextStart - position, frame);
    }

    /** Moves to a place that is known to have this outline. */
    public void moveTo(Text text, int position, Outline known) {
        centre(text, position);
        mark = known.mark;
        markStart = position + known.start;
        markEnd = position + known.markEnd;
        end = position + known.end;
        gapEnd = position + known.gapEnd;
        nextStart = position + known.nextStart;
        frame = known.frame;
    }

    private void centre(Text text, int position) {
        window.centre(text, position);
        wordMeasured = false;
        nextMeasured = false;
        previousMeasured = false;
        tokens = null;
        closers.odd = false;
    }

    /** Whether something read since {@link #moveTo} has not arrived yet. */
    public boolean starved() {
        return window.starved();
    }

    /** Whether it took more than a {@link Glance} sees to tell what closes the mark. */
    public boolean hasOddCloser() {
        return closers.odd;
    }

    /** The {@link Mark#codePoint()} of the run's kind. */
    public int mark() {
        return mark;
    }

    /** Where the run of marks starts. */
    public int start() {
        return markStart;
    }

    /** Where the sentence ends if this is a boundary: after the closers. */
    public int end() {
        return end;
    }

    /** The values of the features up to {@link Feature#OPEN}, which every punctuation mark has ready, as one number. */
    public int frame() {
        return frame;
    }

    /** The index of the feature's value among its {@link Feature#choices()}. */
    public int trait(Feature feature) {
        return switch (feature) {
            case WORD_SHAPE -> word().shape();
            case WORD_LENGTH -> word().length();
            case WORD_VOWEL -> word().vowel();
            case WORD_BEFORE -> LeftSide.before(window, word().start()).ordinal();
            case NEXT_SHAPE -> next().shape();
            case NEXT_LENGTH -> next().length();
            case NEXT_AFTER -> RightSide.after(window.at(next().end())).ordinal();
            case PREV_SHAPE -> previous().shape();
            case PREV_LENGTH -> previous().length();
            case SPACE -> frame & 1;
            case NEXT_FIRST -> frame >> FIRST_SHIFT & 7;
            case CLOSE -> frame >> CLOSE_SHIFT & 7;
            case OPEN -> frame >> OPEN_SHIFT & 7;
            case BREAK -> frame >> BREAK_SHIFT;
            case LAST -> (Mark.isGap(mark) ? layout().around.last(end) : Last.MARK).ordinal();
            case SCRIPT -> LeftSide.script(window, markStart).ordinal();
            case INNER -> LeftSide.inner(window, markStart).ordinal();
            default -> feature.isOfTokens() ? tokens().trait(feature)
                    : layout().at(mark, end, gapEnd, frame >> BREAK_SHIFT != 0).trait(feature);
        };
    }

    /** The values of a group's features, as an {@link Environment} holds them. */
    public long traits(Feature.Group group) {
        long packed = 0;
        for (Feature feature : GROUPS[group.ordinal()]) {
            packed |= Environment.packed(feature, trait(feature));
        }
        return packed;
    }

    private static Feature[] membersOf(Feature.Group group) {
        List<Feature> features = new ArrayList<>();
        for (Feature feature : Feature.ALL) {
            if (!feature.isWord() && feature.group() == group) {
                features.add(feature);
            }
        }
        return features.toArray(new Feature[0]);
    }

    /** The word that the feature names, valid until the next move or call. */
    public Word word(Feature feature) {
        return switch (feature) {
            case WORD -> word();
            case NEXT -> next();
            case PREV -> previous();
            case WORD_ENDING -> {
                spare.measureEndingOf(word());
                yield spare;
            }
            case WORD_LAST1, WORD_LAST2 -> {
                spare.measureLastLettersOf(word(), feature.letters());
                yield spare;
            }
            case NEXT_FIRST2, NEXT_FIRST3 -> {
                spare.measureFirstLettersOf(next(), feature.letters());
                yield spare;
            }
            case NEXT2 -> {
                spare.measureForward(window.skip(next().end(), Chars.SPACE));
                yield spare;
            }
            default -> throw new IllegalArgumentException(feature + " is no word");
        };
    }

    private LayoutTraits layout() {
        if (layout == null) {
            layout = new LayoutTraits(window);
        }
        return layout;
    }

    private PaperMeasures tokens() {
        if (tokens == null) {
            tokens = new PaperMeasures(window, markStart, markEnd);
        }
        return tokens;
    }

    private Word word() {
        if (!wordMeasured) {
            word.measureBack(markStart);
            wordMeasured = true;
        }
        return word;
    }

    private Word next() {
        if (!nextMeasured) {
            next.measureForward(nextStart);
            nextMeasured = true;
        }
        return next;
    }

    private Word previous() {
        if (!previousMeasured) {
            previous.measureBack(LeftSide.previousWordEnd(window, word().start()));
            previousMeasured = true;
        }
        return previous;
    }

    private void follow(int boundary, int spaceEnd, Close closer) {
        end = boundary;
        gapEnd = window.skip(spaceEnd, Chars.SPACE | Chars.INVISIBLE);
        Open opener = RightSide.opener(window, gapEnd);
        nextStart = opener == Open.NONE ? gapEnd : RightSide.skipOpeners(window, gapEnd);
        // A closer that hard wrapping moved to the next line starts no sentence.
        boolean wrappedCloser = window.at(gapEnd) == '»' && Chars.isSpace(window.at(gapEnd + 1))
                && Chars.is(window.before(gapEnd), Chars.NEWLINE);
        First first = wrappedCloser ? First.PUNCTUATION : RightSide.first(window.at(nextStart));
        frame = (gapEnd > boundary ? 1 : 0) | first.ordinal() << FIRST_SHIFT | closer.ordinal() << CLOSE_SHIFT
                | opener.ordinal() << OPEN_SHIFT;
        if (seesLines && gapEnd > boundary && (gapEnd > boundary + 1 || window.at(boundary) != ' ')) {
            frame |= Surroundings.breakIn(window, boundary, gapEnd).ordinal() << BREAK_SHIFT;
        }
    }

    private boolean readRightSide(int position) {
        if (Chars.is(window.at(markEnd), Chars.TERMINAL) || isEmoticon(position)) {
            return false;
        }
        int boundary = closers.skip(markEnd);
        int spaceEnd = window.skip(boundary, Chars.SPACE);
        if (boundary - position >= Window.REACH - 2 || Runs.goesOn(window, position, boundary)
                || Runs.cutsGrapheme(window, boundary, spaceEnd)) {
            return false;
        }
        follow(boundary, spaceEnd, closers.first());
        return true;
    }

    private boolean isEmoticon(int position) {
        return closers.emoticonEnd(position) > position
                && !Chars.is(window.before(window.skipBack(position, Chars.EXTEND)), Chars.ALPHANUMERIC);
    }

    /** Finds the start of the run and its kind: a question outranks an exclamation, a stop and dots, in that order. */
    private void readRun(int position, char last) {
        markStart = position;
        if (!Chars.is(last, Chars.TERMINAL)) {
            mark = last < 0x80 ? last : Mark.of(window.codePointAt(position)).codePoint();
            return;
        }
        mark = Mark.kindOfTerminal(last);
        while (position - markStart < LONGEST_RUN) {
            int i = Window.isBlank(window.before(markStart)) ? markStart - 1 : markStart;
            boolean opensWord = i < markStart && trait(Feature.SPACE) == 0 && (mark == '.' || mark == '…')
                    && Chars.is(window.at(end), Chars.ALPHANUMERIC);
            if (opensWord || !Chars.is(window.before(i), Chars.TERMINAL)) {
                return;
            }
            mark = Runs.combine(Mark.kindOfTerminal(window.before(i)), mark);
            markStart = i - 1;
        }
    }
}
