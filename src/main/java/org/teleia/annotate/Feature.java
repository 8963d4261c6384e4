package org.teleia.annotate;

import static org.teleia.annotate.Feature.Group.LAYOUT;
import static org.teleia.annotate.Feature.Group.TOKENS;
import static org.teleia.annotate.Feature.Group.WORDS;
import static org.teleia.annotate.FeatureValues.lengths;
import static org.teleia.annotate.FeatureValues.limits;
import static org.teleia.annotate.FeatureValues.names;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.teleia.annotate.FeatureValues.After;
import org.teleia.annotate.FeatureValues.Answer;
import org.teleia.annotate.FeatureValues.Aside;
import org.teleia.annotate.FeatureValues.Before;
import org.teleia.annotate.FeatureValues.Break;
import org.teleia.annotate.FeatureValues.Close;
import org.teleia.annotate.FeatureValues.Enclosure;
import org.teleia.annotate.FeatureValues.Fill;
import org.teleia.annotate.FeatureValues.First;
import org.teleia.annotate.FeatureValues.Inner;
import org.teleia.annotate.FeatureValues.Label;
import org.teleia.annotate.FeatureValues.Last;
import org.teleia.annotate.FeatureValues.Letter;
import org.teleia.annotate.FeatureValues.Listed;
import org.teleia.annotate.FeatureValues.Look;
import org.teleia.annotate.FeatureValues.Open;
import org.teleia.annotate.FeatureValues.Punctuation;
import org.teleia.annotate.FeatureValues.Script;
import org.teleia.annotate.FeatureValues.Site;
import org.teleia.annotate.FeatureValues.Spacing;
import org.teleia.annotate.FeatureValues.Starts;
import org.teleia.text.Lexicon;
import org.teleia.text.Shape;
import org.teleia.text.ThaiWords;
import org.teleia.text.Window;
import org.teleia.text.WordKeys;

/**
 * Something that a rule can test about a candidate. To add one, give it a constant here and a case in {@link #valueAt};
 * the rule file, the tally and the applier then know it. Rules that are learned name their features in this order.
 */
public enum Feature {
    BREAK("break", LAYOUT, Cost.FRAME, names(Break.values())),
    LAST("last", LAYOUT, Cost.SIGN, names(Last.values())),
    SPACE("space", WORDS, Cost.FRAME, names(Answer.values())),
    NEXT_FIRST("next.first", WORDS, Cost.FRAME, names(First.values())),
    CLOSE("close", WORDS, Cost.FRAME, names(Close.values())),
    OPEN("open", WORDS, Cost.FRAME, names(Open.values())),
    SCRIPT("script", WORDS, Cost.SIGN, names(Script.values())),
    NEXT_LABEL("next.label", LAYOUT, Cost.NEXT_LABEL, names(Label.values())),
    NEXT_LINE_COLUMNS("next-line.columns", LAYOUT, Cost.LINE, names(Answer.values())),
    LINE_FILL("line.fill", LAYOUT, Cost.LINES_AROUND, names(Fill.values())),
    LINE_LENGTH("line.length", LAYOUT, Cost.LINE, limits(Line.LENGTHS)),
    LINE_COLUMNS("line.columns", LAYOUT, Cost.LINE, names(Answer.values())),
    LINE_BOLD("line.bold", LAYOUT, Cost.LINE, names(Answer.values())),
    WORD_SHAPE("word.shape", WORDS, Cost.WORD_FORM, names(Shape.values())),
    WORD("word", WORDS, Cost.WORD, List.of()),
    WORD_LENGTH("word.length", WORDS, Cost.WORD_FORM, lengths()),
    WORD_VOWEL("word.vowel", WORDS, Cost.WORD_FORM, names(Answer.values())),
    WORD_ENDING("word.ending", WORDS, Cost.WORD, List.of()),
    WORD_LAST1("word.last1", WORDS, Cost.WORD, List.of()),
    WORD_LAST2("word.last2", WORDS, Cost.WORD, List.of()),
    WORD_FIRST_WORD("word.first-word", WORDS, Cost.SEARCH, List.of()),
    WORD_LAST_WORD("word.last-word", WORDS, Cost.SEARCH, List.of()),
    INNER("inner", WORDS, Cost.SIGN, names(Inner.values())),
    WORD_BEFORE("word.before", WORDS, Cost.WORD, names(Before.values())),
    NEXT_SHAPE("next.shape", WORDS, Cost.NEXT_FORM, names(Shape.values())),
    NEXT_LENGTH("next.length", WORDS, Cost.NEXT_FORM, lengths()),
    NEXT("next", WORDS, Cost.NEXT_WORD, List.of()),
    NEXT_FIRST2("next.first2", WORDS, Cost.NEXT_WORD, List.of()),
    NEXT_FIRST3("next.first3", WORDS, Cost.NEXT_WORD, List.of()),
    NEXT_FIRST_WORD("next.first-word", WORDS, Cost.SEARCH, List.of()),
    NEXT_AFTER("next.after", WORDS, Cost.NEXT_WORD, names(After.values())),
    PREV_SHAPE("prev.shape", WORDS, Cost.SECOND_WORD, names(Shape.values())),
    PREV_LENGTH("prev.length", WORDS, Cost.SECOND_WORD, lengths()),
    PREV("prev", WORDS, Cost.SECOND_WORD, List.of()),
    NEXT2("next2", WORDS, Cost.SECOND_WORD, List.of()),
    PREV_SPACE("prev-space", WORDS, Cost.SECOND_WORD, limits(Gaps.DISTANCES)),
    NEXT_SPACE("next-space", WORDS, Cost.SECOND_WORD, limits(Gaps.DISTANCES)),
    STARTS("starts", WORDS, Cost.SEARCH, names(Starts.values())),
    IN_TITLE("in-title", LAYOUT, Cost.SEARCH, names(Answer.values())),
    GAP("gap", LAYOUT, Cost.SIGN, names(Spacing.values())),
    LABEL("label", LAYOUT, Cost.LABEL, names(Label.values())),
    LABEL_SITE("label.site", LAYOUT, Cost.SEARCH, names(Site.values())),
    ITEM_FIRST("item.first", LAYOUT, Cost.NEXT_LABEL, names(First.values())),
    ITEM_LISTED("item.listed", LAYOUT, Cost.SEARCH, names(Listed.values())),
    ASIDE("aside", LAYOUT, Cost.SEARCH, names(Aside.values())),
    LINE_FIRST("line.first", LAYOUT, Cost.LINE, names(First.values())),
    LINE_LABEL("line.label", LAYOUT, Cost.LINE, names(Label.values())),
    LINE_BEFORE("line.before", LAYOUT, Cost.LINE, names(Last.values())),
    LINE_LOOK("line.look", LAYOUT, Cost.WHOLE_LINE, names(Look.values())),
    ENCLOSED("enclosed", LAYOUT, Cost.SEARCH, names(Enclosure.values())),
    NEXT_LINE_LENGTH("next-line.length", LAYOUT, Cost.LINE, limits(Line.LENGTHS)),
    NEXT_LINE_LAST("next-line.last", LAYOUT, Cost.LINE, names(Last.values())),
    NEXT_LINE_LOOK("next-line.look", LAYOUT, Cost.WHOLE_LINE, names(Look.values())),
    INSIDE("inside", TOKENS, Cost.TOKENS, names(Answer.values())),
    LEFT_WORD_LENGTH("left-word.length", TOKENS, Cost.TOKENS, lengths()),
    LEFT_WORD_FIRST("left-word.first", TOKENS, Cost.TOKENS, names(Letter.values())),
    LEFT_WORD_LAST("left-word.last", TOKENS, Cost.TOKENS, names(Letter.values())),
    LEFT_SIGNS_LENGTH("left-signs.length", TOKENS, Cost.TOKENS, lengths()),
    LEFT_SIGNS_FIRST("left-signs.first", TOKENS, Cost.TOKENS, names(Punctuation.values())),
    LEFT_SIGNS_LAST("left-signs.last", TOKENS, Cost.TOKENS, names(Punctuation.values())),
    RIGHT_SIGNS_LENGTH("right-signs.length", TOKENS, Cost.TOKENS, lengths()),
    RIGHT_SIGNS_FIRST("right-signs.first", TOKENS, Cost.TOKENS, names(Punctuation.values())),
    RIGHT_SIGNS_LAST("right-signs.last", TOKENS, Cost.TOKENS, names(Punctuation.values())),
    RIGHT_WORD_LENGTH("right-word.length", TOKENS, Cost.TOKENS, lengths()),
    RIGHT_WORD_FIRST("right-word.first", TOKENS, Cost.TOKENS, names(Letter.values())),
    RIGHT_WORD_LAST("right-word.last", TOKENS, Cost.TOKENS, names(Letter.values()));

    public static final List<Feature> ALL = List.of(values());

    private static final Map<String, Feature> BY_NAME = new HashMap<>();

    static {
        for (Feature feature : ALL) {
            BY_NAME.put(feature.label, feature);
        }
    }

    /** What a feature describes: the words and signs at the mark, the paper's two tokens, or lines and lists. */
    public enum Group { WORDS, TOKENS, LAYOUT }

    /** The measurement that a feature needs, from the cheapest to the dearest. The applier tests them in this order. */
    public enum Cost {
        /** Nothing: it is part of the {@link Candidate#frame()}. */
        FRAME,
        /** A few characters beside the mark. */
        SIGN,
        /** The {@link Candidate#wordForm}. */
        WORD_FORM,
        WORD, NEXT_LABEL,
        /** The {@link Candidate#nextForm}. */
        NEXT_FORM,
        NEXT_WORD, SECOND_WORD, LABEL, TOKENS,
        /** Where a line starts and ends. */
        LINE,
        LINES_AROUND, WHOLE_LINE,
        /** A search of the window for a bracket, the other labels of a list, or the starts of sentences. */
        SEARCH
    }

    private final String label;
    private final Group group;
    private final Cost cost;
    @SuppressWarnings("ImmutableEnumChecker") // An unmodifiable copy.
    private final List<String> choices;

    Feature(String label, Group group, Cost cost, List<String> choices) {
        this.label = label;
        this.group = group;
        this.cost = cost;
        this.choices = List.copyOf(choices);
    }

    /** The index of its value among its {@link #choices()}. */
    public int indexAt(Candidate at) {
        return valueAt(at, Lexicon.EMPTY);
    }

    /** The same, or for a word its number in a lexicon. One switch, since linking lambdas would slow every start. */
    public int valueAt(Candidate at, Lexicon words) {
        Window window = at.window;
        return switch (this) {
            case BREAK -> at.lineBreak();
            case SPACE -> at.space();
            case NEXT_FIRST -> at.nextFirst();
            case CLOSE -> at.close();
            case OPEN -> at.open();
            case LAST -> (Mark.isGap(at.mark()) ? Gaps.last(window, at.end()) : Last.MARK).ordinal();
            case GAP -> Gaps.spacing(window, at.end(), at.gapEnd, at.endsLine()).ordinal();
            case INNER -> LeftSide.inner(window, at.start()).ordinal();
            case SCRIPT -> LeftSide.script(window, at.start()).ordinal();
            case WORD -> words.find(at.word());
            case WORD_ENDING -> words.find(at.scratch().measureEndingOf(at.word()));
            case WORD_LAST1, WORD_LAST2 -> words.find(at.scratch().measureLastLettersOf(at.word(), letters()));
            case NEXT -> words.find(at.next());
            case NEXT_FIRST2, NEXT_FIRST3 -> words.find(at.scratch().measureFirstLettersOf(at.next(), letters()));
            case WORD_FIRST_WORD, WORD_LAST_WORD -> words.find(partOf(at.word().key()));
            case NEXT_FIRST_WORD -> words.find(partOf(at.next().key()));
            case PREV_SPACE -> at.mark() == ' ' ? Gaps.distanceToSpace(window, at.end(), -1) : 0;
            case NEXT_SPACE -> at.mark() == ' ' ? Gaps.distanceToSpace(window, at.gapEnd, 1) : 0;
            case NEXT2 -> words.find(at.secondNext());
            case PREV -> words.find(at.previous());
            case WORD_SHAPE -> at.word().shape();
            case WORD_LENGTH -> at.word().length();
            case WORD_VOWEL -> answer(at.word().hasVowel());
            case WORD_BEFORE -> LeftSide.before(window, at.word().start()).ordinal();
            case NEXT_SHAPE -> at.next().shape();
            case NEXT_LENGTH -> at.next().length();
            case NEXT_AFTER -> RightSide.after(window.at(at.next().end())).ordinal();
            case PREV_SHAPE -> at.previous().shape();
            case PREV_LENGTH -> at.previous().length();
            case STARTS -> at.isMarkBeforeLowerCase() ? SentenceStarts.before(window, at.start()).ordinal() : 0;
            case IN_TITLE -> answer(at.isInTitle());
            case LABEL -> (at.label().end() > at.end() ? Label.PART : at.label().style()).ordinal();
            case LABEL_SITE -> Lists.site(window, at.label()).ordinal();
            case NEXT_LABEL -> at.nextLabel().style().ordinal();
            case ITEM_FIRST -> at.nextLabel().exists() ? RightSide.firstAt(window, at.nextLabel().end()).ordinal() : 0;
            case ITEM_LISTED -> Lists.listed(window, at.nextLabel()).ordinal();
            case ASIDE -> Brackets.asideAt(window, at.asideStart()).ordinal();
            case ENCLOSED -> Quotations.enclosure(window, at.end()).ordinal();
            case LINE_FILL -> at.line().fill(at.gapEnd).ordinal();
            case LINE_LENGTH -> at.line().length();
            case LINE_COLUMNS -> answer(at.line().hasColumns());
            case LINE_BOLD -> answer(at.line().isBold());
            case LINE_FIRST -> at.line().firstAfterLabel().ordinal();
            case LINE_LABEL -> at.line().label().style().ordinal();
            case LINE_BEFORE -> at.line().before().ordinal();
            case LINE_LOOK -> at.line().look().ordinal();
            case NEXT_LINE_COLUMNS -> answer(at.endsLine() && Line.hasColumns(window, at.gapEnd));
            case NEXT_LINE_LENGTH -> at.nextLine().length();
            case NEXT_LINE_LAST -> at.nextLine().last().ordinal();
            case NEXT_LINE_LOOK -> at.nextLine().look().ordinal();
            case INSIDE -> answer(at.tokens().inside);
            case LEFT_WORD_LENGTH -> at.tokens().leftWord.length();
            case LEFT_WORD_FIRST -> at.tokens().leftWord.first();
            case LEFT_WORD_LAST -> at.tokens().leftWord.last();
            case LEFT_SIGNS_LENGTH -> at.tokens().leftSigns.length();
            case LEFT_SIGNS_FIRST -> at.tokens().leftSigns.first();
            case LEFT_SIGNS_LAST -> at.tokens().leftSigns.last();
            case RIGHT_SIGNS_LENGTH -> at.tokens().rightSigns.length();
            case RIGHT_SIGNS_FIRST -> at.tokens().rightSigns.first();
            case RIGHT_SIGNS_LAST -> at.tokens().rightSigns.last();
            case RIGHT_WORD_LENGTH -> at.tokens().rightWord.length();
            case RIGHT_WORD_FIRST -> at.tokens().rightWord.first();
            case RIGHT_WORD_LAST -> at.tokens().rightWord.last();
        };
    }

    /**
     * Whether it has one value for all candidates with the mark of this one and with this frame or form. The applier
     * tests all such features in one step. Saying no only costs time.
     */
    public boolean followsFrom(Cost test, int frameOrForm, Candidate at) {
        return cost == test || switch (this) {
            case GAP -> test == Cost.FRAME && (frameOrForm & Candidate.PLAIN_GAP) != 0;
            case INNER -> test == Cost.FRAME && (frameOrForm & Candidate.AFTER_LETTER) != 0;
            case LAST -> test == Cost.FRAME && ((frameOrForm & Candidate.AFTER_LETTER) != 0 || !Mark.isGap(at.mark()));
            case STARTS -> test == Cost.FRAME && !at.isMarkBeforeLowerCase();
            case WORD -> test == Cost.WORD_FORM && (frameOrForm & Candidate.UNNAMED) != 0;
            case NEXT -> test == Cost.NEXT_FORM && (frameOrForm & Candidate.UNNAMED) != 0;
            case WORD_BEFORE -> test == Cost.WORD_FORM && (frameOrForm & Candidate.KNOWN_BEFORE) != 0;
            default -> test == Cost.FRAME && !at.endsLine() && isOfLines();
        };
    }

    /** Whether it describes the line that a candidate ends, or the next. */
    boolean isOfLines() {
        return cost == Cost.LINE || cost == Cost.LINES_AROUND || cost == Cost.WHOLE_LINE;
    }

    public static Optional<Feature> named(String name) {
        return Optional.ofNullable(BY_NAME.get(name.toLowerCase(Locale.ROOT)));
    }

    /** Whether its values are words from the text, not a fixed set. */
    public boolean isWord() {
        return choices.isEmpty();
    }

    /** Whether it is one of the paper's measures. */
    public boolean isOfTokens() {
        return group == TOKENS;
    }

    /** Whether it serves only the rules for spaces. */
    public boolean isForSpaces() {
        return switch (this) {
            case WORD_FIRST_WORD, WORD_LAST_WORD, NEXT_FIRST_WORD, PREV_SPACE, NEXT_SPACE -> true;
            default -> false;
        };
    }

    public Group group() {
        return group;
    }

    public Cost cost() {
        return cost;
    }

    /** The format version of the rule file with which it came. */
    public int formatVersion() {
        if (this == STARTS || this == IN_TITLE || this == LINE_BOLD || isForSpaces()) {
            return 3;
        }
        return group == LAYOUT || this == SCRIPT || (whole() != this && this != WORD_ENDING) ? 2 : 1;
    }

    /** The feature whose word this one takes some letters of; or else itself. */
    public Feature whole() {
        return switch (this) {
            case WORD_ENDING, WORD_LAST1, WORD_LAST2, WORD_FIRST_WORD, WORD_LAST_WORD -> WORD;
            case NEXT_FIRST2, NEXT_FIRST3, NEXT_FIRST_WORD -> NEXT;
            default -> this;
        };
    }

    /** How many letters it takes of that word, at most. */
    private int letters() {
        return this == WORD_LAST1 ? 1 : this == WORD_LAST2 || this == NEXT_FIRST2 ? 2 : 3;
    }

    /** Its value, where the {@link #whole} word has this key. */
    public String partOf(String key) {
        return switch (this) {
            case WORD_ENDING -> WordKeys.ending(key);
            case WORD_LAST1, WORD_LAST2 -> WordKeys.lastLetters(key, letters());
            case NEXT_FIRST2, NEXT_FIRST3 -> WordKeys.firstLetters(key, letters());
            case WORD_FIRST_WORD, NEXT_FIRST_WORD -> ThaiWords.first(key);
            case WORD_LAST_WORD -> ThaiWords.last(key);
            default -> key;
        };
    }

    /** The fixed set of values, by index; empty for a word. */
    public List<String> choices() {
        return choices;
    }

    @Override
    public String toString() {
        return label;
    }

    private static int answer(boolean yes) {
        return yes ? 1 : 0;
    }
}
