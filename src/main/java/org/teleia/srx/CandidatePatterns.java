package org.teleia.srx;

import static org.teleia.srx.Classes.ALPHANUMERIC;
import static org.teleia.srx.Classes.BLANK;
import static org.teleia.srx.Classes.DIGIT;
import static org.teleia.srx.Classes.EXTEND;
import static org.teleia.srx.Classes.EXTENDERS;
import static org.teleia.srx.Classes.LOWER;
import static org.teleia.srx.Classes.SPACE;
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
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import org.teleia.text.Mark;
import org.teleia.text.Marks;
import org.teleia.text.Sign;
import org.teleia.text.Traits.Close;
import org.teleia.text.Window;

/** The initial annotator as patterns: runs of marks and their closers. Mirrors {@code Candidate} and {@code Closers}. */
final class CandidatePatterns {
    private static final int QUOTES_COUNTED = 6;
    private static final String BLANKS = oneOf(BLANK) + "{1,4}";
    private static final String NUMBERED_NOTE = "\\[" + oneOf(DIGIT) + oneOf(DIGIT, BLANK, ",\\-–") + "{0,22}\\]";
    private static final String WORDED_NOTE =
            "\\[" + oneOf(DIGIT, LOWER) + oneOf(DIGIT, LOWER, EXTEND, BLANK, ",\\-–") + "{0,22}\\]";
    private static final String BARE_NOTE = ahead(oneOf(DIGIT)) + behind(oneOf(SPACE) + oneOf(LOWER, EXTEND)
            + "{5,30}\\.") + oneOf(DIGIT) + "{1,2}" + ahead(oneOf(SPACE) + "{1,9}" + oneOf(Classes.UPPER));
    private static final String EMOTICON = "[:;]\\-?[()DP]" + not(oneOf(ALPHANUMERIC));
    private static final String OPENS_NO_WORD = not(atomic(oneOf(Classes.of(Sign.QUOTE, Sign.STAR)) + "{0,9}")
            + not(NUMBERED_NOTE) + oneOf(ALPHANUMERIC, "\\p{Ps}", Classes.of(Sign.INVERTED)));
    private static final String STANDS_ALONE = OPENS_NO_WORD + not("[.…]");
    private static final String CLOSER = atomic(
            oneOf("\\p{Pe}”’", EXTEND, Classes.of(Sign.SUPERSCRIPT, Sign.EMOJI)),
            oneOf(Classes.of(Sign.QUOTE, Sign.STAR)) + OPENS_NO_WORD,
            WORDED_NOTE,
            oneOf(Classes.of(Sign.COMMA)) + ahead(oneOf(Classes.of(Sign.SUPERSCRIPT))),
            EMOTICON,
            BLANKS + any(oneOf("\\p{Pe}", Classes.of(Sign.EMOJI)), "[”’»]" + OPENS_NO_WORD, "(?:›|'')" + STANDS_ALONE,
                    NUMBERED_NOTE, EMOTICON));
    private static final String CLOSERS = atomic(BARE_NOTE, CLOSER + "{0,6}");
    /** A quote that closes only because of one far before it. */
    private static final String PAIRED_QUOTE = atomic(
            any(BLANKS + "\"" + STANDS_ALONE, "\"") + behind(opener(QUOTES_COUNTED) + "[^\"]{0," + Window.REACH + "}\""),
            BLANKS + "“" + STANDS_ALONE + behind("„[^“]{0," + Window.REACH + "}“"));
    private static final String OPENING_DOTS = "[.…]{1,9}" + oneOf(ALPHANUMERIC);

    private final Marks marks;
    /** The marks that form runs. */
    private final String terminal;
    /** The marks that stand alone, such as the Greek question mark. */
    private final String single;
    private final String nextInRun;

    CandidatePatterns(Marks marks) {
        this.marks = marks;
        terminal = members(Marks::isTerminal);
        single = members(c -> !Marks.isTerminal(c));
        nextInRun = atomic(oneOf(terminal), oneOf(BLANK) + not(OPENING_DOTS) + oneOf(terminal));
    }

    /** From the last mark of any candidate to its end. */
    String candidate() {
        return lastMark() + CLOSERS + atomic(PAIRED_QUOTE + CLOSER + "{0,2}", "") + end();
    }

    /**
     * The last character of any candidate. An engine tries an exception from every start that its length allows, so
     * what follows this pattern is tested once, and what follows {@link #candidate} at each mark nearby.
     */
    String endOfCandidate() {
        return noneOf("\\p{L}", SPACE) + behind(candidate());
    }

    /**
     * Three patterns that stand for {@link #candidate} in the last break rule: a break, an exception and a break.
     * Segment hides from a break rule all before its own last break, and so would hide the quote that opened.
     */
    List<String> candidateInSteps() {
        String start = lastMark() + CLOSERS;
        return List.of(start + PAIRED_QUOTE + atomic(CLOSER + "{0,2}") + end(), start + ahead(PAIRED_QUOTE),
                start + end());
    }

    /** Tests, at the end of a candidate, that it is of one of these kinds. */
    String isOf(Set<Mark> kinds) {
        if (kinds.containsAll(kinds())) {
            return Regex.TRUE;
        }
        List<String> tests = new ArrayList<>();
        kinds.forEach(kind -> tests.add(kindOfRun(kind)));
        return behind(all(runStart(), any(tests), run(), noneOf(terminal, single) + "{0,40}"));
    }

    String atMark() {
        return ahead(oneOf(terminal, single));
    }

    Set<Mark> kinds() {
        return marks.plus(Marks.COMMON).kinds();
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
            return rest + "{0,40}";
        }
        List<String> firsts = new ArrayList<>();
        for (Close close : closers) {
            firsts.add(switch (close) {
                case NONE -> "";
                case QUOTE -> Classes.of(Sign.QUOTE, Sign.CLOSE_QUOTE);
                case BRACKET -> Classes.of(Sign.CLOSE_BRACKET);
                case NOTE -> "\\[" + DIGIT + Classes.of(Sign.SUPERSCRIPT, Sign.STAR);
                case EMOJI -> Classes.of(Sign.EMOJI, Sign.COMMA, Sign.COLON);
            });
        }
        String first = String.join("", firsts);
        if (first.isEmpty()) {
            return closers.isEmpty() ? FALSE : EXTENDERS;
        }
        String closed = oneOf(BLANK) + "{0,4}" + oneOf(first) + rest + "{0,36}";
        return EXTENDERS + (closers.contains(Close.NONE) ? "(?:" + closed + ")?" : closed);
    }

    private String lastMark() {
        String exact = oneOf(members(marks::contains));
        // Engines try this at every character, and Java tests a category faster than a long list.
        boolean many = marks.toString().codePoints().filter(c -> c > 0xFF).count() > 2 && marks.toString().codePoints()
                .allMatch(c -> c == ' ' || (Character.isBmpCodePoint(c) && Character.getType(c) == Character.OTHER_PUNCTUATION));
        String noFace = marks.contains(';') || marks.contains(':')
                ? not(notBehind(oneOf(ALPHANUMERIC, EXTEND)) + EMOTICON) : "";
        return noFace + (many ? "\\p{Po}" + behind(exact) : exact) + not(oneOf(terminal));
    }

    private String end() {
        List<String> goesOn = new ArrayList<>(List.of(nextInRun, BLANKS + "\\p{M}"));
        for (Mark kind : kinds()) {
            if (!Marks.isTerminal(kind.codePoint())) {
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

    private String run() {
        return any(oneOf(terminal) + atomic(nextInRun + "{0,20}"), single.isEmpty() ? FALSE : oneOf(single));
    }

    /** Tests at the start of a run: a question outranks an exclamation, a stop and dots, in that order. */
    private String kindOfRun(Mark kind) {
        if (!Marks.isTerminal(kind.codePoint())) {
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
        Marks all = marks.plus(Marks.COMMON);
        return Regex.members(Character.MAX_CODE_POINT, c -> all.contains(c) && passes.test(c));
    }

    /** A straight quote that is not itself the closer of one before it, judged this many quotes deep. */
    private static String opener(int depth) {
        return depth == 1 ? "\"" : "\"" + notBehind(opener(depth - 1) + "[^\"]{0," + Window.REACH + "}\"");
    }
}
