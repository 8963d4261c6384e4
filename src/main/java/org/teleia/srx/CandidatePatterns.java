package org.teleia.srx;

import static org.teleia.srx.CharClasses.ALPHANUMERIC;
import static org.teleia.srx.CharClasses.BLANK;
import static org.teleia.srx.CharClasses.DIGIT;
import static org.teleia.srx.CharClasses.EXTEND;
import static org.teleia.srx.CharClasses.EXTENDERS;
import static org.teleia.srx.CharClasses.LOWER;
import static org.teleia.srx.CharClasses.NEWLINE;
import static org.teleia.srx.CharClasses.SPACE;
import static org.teleia.srx.Regex.FALSE;
import static org.teleia.srx.Regex.ahead;
import static org.teleia.srx.Regex.all;
import static org.teleia.srx.Regex.any;
import static org.teleia.srx.Regex.atomic;
import static org.teleia.srx.Regex.behind;
import static org.teleia.srx.Regex.noneOf;
import static org.teleia.srx.Regex.not;
import static org.teleia.srx.Regex.notBehind;
import static org.teleia.srx.Regex.oneOf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import org.teleia.annotate.FeatureValues.Close;
import org.teleia.annotate.Mark;
import org.teleia.annotate.MarkSet;
import org.teleia.text.Chars;
import org.teleia.text.Sign;

/**
 * The initial annotator as patterns: runs of marks and their closers. Mirrors {@code Candidate} and {@code Closers}.
 */
final class CandidatePatterns {
    /** Longer bounds cost time at every candidate: all marks within them are tried. */
    private static final String TAIL_LENGTH = "{0,26}";
    private static final String BLANKS = oneOf(BLANK) + "{1,4}";
    private static final String NUMBERED_NOTE = any("\\[" + oneOf(DIGIT) + oneOf(DIGIT, BLANK, ",\\-–") + "{0,22}\\]",
            "\\[\\^" + noneOf("\\]", NEWLINE) + "{0,22}\\]",
            "【" + ahead(oneOf(DIGIT) + oneOf(DIGIT, BLANK, ":,\\-–") + "{0,22}[†】]") + noneOf("】", NEWLINE)
            + "{1,23}】");
    private static final String WORDED_NOTE =
            "\\[" + oneOf(DIGIT, LOWER) + oneOf(DIGIT, LOWER, EXTEND, BLANK, ",\\-–") + "{0,22}\\]";
    private static final String BARE_NOTE = ahead(oneOf(DIGIT)) + behind(oneOf(SPACE) + oneOf(LOWER, EXTEND)
            + "{5,30}\\.") + oneOf(DIGIT) + "{1,2}" + moreNumbers(3)
            + ahead(oneOf(SPACE) + "{1,9}" + oneOf(CharClasses.UPPER));
    private static final String EMOTICON = "[:;]\\-?[()DP]" + not(oneOf(ALPHANUMERIC));
    private static final String OPENS_NO_WORD = not(atomic(oneOf(CharClasses.of(Sign.QUOTE, Sign.STAR)) + "{0,9}")
            + not(NUMBERED_NOTE) + oneOf(ALPHANUMERIC, "\\p{Ps}", CharClasses.of(Sign.INVERTED)));
    private static final String STANDS_ALONE = OPENS_NO_WORD + not("[.…]");
    /** Joiners, skin tones, selectors and the halves of a flag are all among these. */
    private static final String EMOJI_PART = oneOf(EXTEND, CharClasses.of(Sign.EMOJI));
    /** A row of emoji is one closer, since a single one may have ten parts. */
    private static final String EMOJI_ROW = EMOJI_PART + "{1,24}";
    private static final String CLOSER = atomic(
            oneOf("\\p{Pe}”’", CharClasses.of(Sign.SUPERSCRIPT)),
            EMOJI_ROW,
            oneOf(CharClasses.of(Sign.QUOTE, Sign.STAR)) + OPENS_NO_WORD,
            WORDED_NOTE,
            NUMBERED_NOTE,
            oneOf(CharClasses.of(Sign.COMMA)) + ahead(oneOf(CharClasses.of(Sign.SUPERSCRIPT))),
            EMOTICON,
            BLANKS + any("\\p{Pe}", ahead(oneOf(CharClasses.of(Sign.EMOJI))) + not(atomic(EMOJI_ROW)
                    + oneOf(CharClasses.UPPER, DIGIT)) + EMOJI_ROW, "[”’»]" + OPENS_NO_WORD,
                    "[”’]" + ahead(CharClasses.IDEOGRAPH),
                    "(?:›|'')" + STANDS_ALONE, NUMBERED_NOTE, EMOTICON));
    private static final String CLOSERS = atomic(BARE_NOTE, CLOSER + "{0,6}");
    /** A quote that closes only if one far before it opened. */
    private static final String DOUBTFUL_QUOTE = any("\"", BLANKS + "[\"“]" + STANDS_ALONE);
    private static final String AFTER_QUOTE = atomic(CLOSER + "{0,2}");
    /** No letter ends a candidate but the mouth of an emoticon. */
    private static final String LAST_CHARACTER = any(noneOf("\\p{L}", SPACE), "[DP]");
    private static final String OPENING_DOTS = "[.…]{1,9}" + oneOf(ALPHANUMERIC);

    private final MarkSet marks;
    /** The marks that form runs. */
    private final String terminal;
    /** The marks that stand alone, such as the Greek question mark. */
    private final String single;
    private final String nextInRun;
    /** The last mark of a run, and the closers that are certain. */
    private final String closed;

    CandidatePatterns(MarkSet marks) {
        this.marks = marks;
        terminal = members(Chars::isTerminal);
        single = members(c -> !Chars.isTerminal(c));
        nextInRun = atomic(oneOf(terminal), oneOf(BLANK) + not(OPENING_DOTS) + oneOf(terminal));
        closed = lastMark() + CLOSERS;
    }

    /** Ends where a candidate does. At a doubtful quote it matches twice, to end on either side. */
    String candidate() {
        return any(closed, "[\"“]" + behind(closed + DOUBTFUL_QUOTE) + AFTER_QUOTE) + end();
    }

    /**
     * The last character of any candidate. An engine tries an exception from every start that its length allows, so
     * what follows this pattern is tested once, and what follows {@link #candidate} at each mark nearby.
     */
    String endOfCandidate() {
        return LAST_CHARACTER + behind(closed + "(?:" + DOUBTFUL_QUOTE + AFTER_QUOTE + ")?" + end());
    }

    /**
     * Exceptions for the wrong side of a doubtful quote. A break rule cannot tell the side itself, since Segment
     * hides from it all before its own last break.
     *
     * @param name for a group; Segment joins all exceptions into one pattern, so no other may use it
     */
    List<String> wrongSidesOfQuotes(String name) {
        return List.of(LAST_CHARACTER + ahead(DOUBTFUL_QUOTE) + behind(closed) + QuotePatterns.closes(name + "a"),
                LAST_CHARACTER + behind("[\"“]" + noneOf("\\p{L}") + TAIL_LENGTH)
                        + behind(closed + ahead(DOUBTFUL_QUOTE) + not(QuotePatterns.closes(name + "b"))
                                + DOUBTFUL_QUOTE + AFTER_QUOTE));
    }

    /** Tests, at the end of a candidate, that it is of one of these kinds. */
    String isOf(Set<Mark> kinds) {
        if (kinds.containsAll(kinds())) {
            return Regex.TRUE;
        }
        List<String> tests = new ArrayList<>();
        kinds.forEach(kind -> tests.add(kindOfRun(kind)));
        return behind(all(runStart(), any(tests), run(), noneOf(terminal, single) + TAIL_LENGTH));
    }

    String atMark() {
        return ahead(oneOf(terminal, single));
    }

    Set<Mark> kinds() {
        return marks.plus(MarkSet.COMMON).kinds();
    }

    /** Tests, at the end of a candidate of these kinds, what its first closer is and what holds where it starts. */
    String lookingBack(Set<Mark> kinds, Set<Close> closers, String atStart) {
        if (atStart.equals(Regex.TRUE) && closers.size() == Close.values().length) {
            return Regex.TRUE;
        }
        boolean period = kinds.equals(Set.of(Mark.PERIOD));
        return behind(all(period ? ahead("\\.") : runStart(), atStart, period ? "\\." : run(), tail(closers)));
    }

    /** All from the end of the run to that of the candidate. No mark lies between, so the run is the candidate's. */
    private String tail(Set<Close> closers) {
        String rest = noneOf(terminal, single);
        if (closers.size() == Close.values().length) {
            return rest + TAIL_LENGTH;
        }
        List<String> firsts = new ArrayList<>();
        for (Close close : closers) {
            firsts.add(switch (close) {
                case NONE -> "";
                case QUOTE -> CharClasses.of(Sign.QUOTE, Sign.CLOSE_QUOTE);
                case BRACKET -> CharClasses.of(Sign.CLOSE_BRACKET);
                case NOTE -> "\\[【" + DIGIT + CharClasses.of(Sign.SUPERSCRIPT, Sign.STAR);
                case EMOJI -> CharClasses.of(Sign.EMOJI, Sign.COMMA, Sign.COLON);
            });
        }
        String first = String.join("", firsts);
        if (first.isEmpty()) {
            return closers.isEmpty() ? FALSE : EXTENDERS;
        }
        String closer = oneOf(BLANK) + "{0,4}" + ahead(rest) + oneOf(first) + rest + TAIL_LENGTH;
        return EXTENDERS + (closers.contains(Close.NONE) ? "(?:" + closer + ")?" : closer);
    }

    private String lastMark() {
        String exact = oneOf(members(marks::contains));
        // Engines try this at every character, and Java tests a category faster than a long list.
        int[] listed = marks.toString().codePoints().filter(c -> c != ' ').toArray();
        boolean many = Arrays.stream(listed).filter(c -> c > 0xFF).count() > 2 && Arrays.stream(listed)
                .allMatch(c -> Character.isBmpCodePoint(c) && Character.getType(c) == Character.OTHER_PUNCTUATION);
        String noFace = marks.contains(';') || marks.contains(':')
                ? not(notBehind(oneOf(ALPHANUMERIC, EXTEND)) + EMOTICON) : "";
        return noFace + (many ? "\\p{Po}" + behind(exact) : exact) + not(oneOf(terminal));
    }

    private String end() {
        // Where the closers reach their bound, or a joiner leads to a sign that is no closer, an emoji goes on.
        // A Burmese sign may start a word, as Chars.opensWord says.
        List<String> goesOn = new ArrayList<>(List.of(nextInRun, BLANKS + "(?![က-႟])\\p{M}", EMOJI_PART,
                behind("\\u200D") + noneOf(SPACE)));
        for (Mark kind : kinds()) {
            if (!Chars.isTerminal(kind.codePoint())) {
                goesOn.add(behind(ofKind(kind)) + oneOf(BLANK) + "?" + ofKind(kind));
            }
        }
        return not(String.join("|", goesOn));
    }

    private String runStart() {
        return any(ahead(oneOf(terminal)) + notBehind(oneOf(terminal))
                + any(notBehind(oneOf(terminal) + oneOf(BLANK)), ahead(OPENING_DOTS)),
                single.isEmpty() ? FALSE : ahead(oneOf(single)));
    }

    /** A character at a time, which halves the length of the look-behind that it stands in. */
    String run() {
        return any(oneOf(terminal) + atomic(atomic(oneOf(terminal), ahead(nextInRun) + oneOf(BLANK)) + "{0,20}"),
                single.isEmpty() ? FALSE : oneOf(single));
    }

    /** Tests at the start of a run: a question outranks an exclamation, a stop and dots, in that order. */
    private String kindOfRun(Mark kind) {
        if (!Chars.isTerminal(kind.codePoint())) {
            return ahead(ofKind(kind));
        }
        if (kind.equals(Mark.PERIOD) || kind.equals(Mark.WIDE_PERIOD)) {
            return ahead(all(ofKind(kind), not(nextInRun)));
        }
        String test = ahead(oneOf(terminal));
        for (Mark stronger : List.of(Mark.QUESTION, Mark.EXCLAMATION, Mark.STOP)) {
            String holds = all(atomic(oneOf(terminal) + oneOf(BLANK) + "?") + "{0,20}", ofKind(stronger));
            if (kind.equals(stronger)) {
                return all(test, ahead(holds));
            }
            test += not(holds);
        }
        return test + not("[.．]" + not(nextInRun));
    }

    private String ofKind(Mark kind) {
        String members = members(c -> Mark.of(c).equals(kind));
        return members.isEmpty() ? FALSE : oneOf(members);
    }

    private String members(IntPredicate passes) {
        StringBuilder members = new StringBuilder();
        MarkSet all = marks.plus(MarkSet.COMMON);
        for (int c = all.next(0); c >= 0; c = all.next(c + 1)) {
            members.append(passes.test(c) ? Regex.literal(c) : "");
        }
        return members.toString();
    }

    /** Spelled out, since a look-behind cannot repeat a group. */
    private static String moreNumbers(int most) {
        return ("(?:[,\\-–]" + oneOf(DIGIT) + "{1,2}|)").repeat(most);
    }
}
