package org.teleia.annotate;

import java.text.BreakIterator;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.teleia.annotate.PlainCandidates.Place;

/**
 * The plain, slow definition of every feature, by its name in a rule file. It shares only the classes of characters
 * with the real code, and holds for texts that lie wholly within a feature's reach.
 */
final class PlainFeatures {
    private static final String OPENERS = "(?:(?:(?<={space}),,"
            + "|[{anyQuote}{openBracket}{dash}{inverted}{star}{bullet}{emoji}.…])[{space}{extend}]*+)*+";
    private static final String TOKEN = "[^{space}]{0,48}";

    private final Map<String, String> values = new HashMap<>();
    private final PlainText text;
    private final Place place;
    private final int gapEnd;
    private final String lineBreak;

    private PlainFeatures(PlainText text, Place place, LinePolicy lines) {
        this.text = text;
        this.place = place;
        this.gapEnd = text.end(place.end(), "[{space}{invisible}]*");
        this.lineBreak = lines == LinePolicy.RULES ? PlainLine.breakIn(text, place.end(), gapEnd) : "none";
    }

    static Map<String, String> of(PlainText text, Place place, LinePolicy lines) {
        PlainFeatures features = new PlainFeatures(text, place, lines);
        features.beforeTheMark();
        features.afterTheMark();
        features.whitespaceAndBrackets();
        features.labels();
        features.line();
        features.nextLine();
        features.tokens();
        return features.values;
    }

    private void put(String feature, boolean yes) {
        values.put(feature, yes ? "yes" : "no");
    }

    private void putWord(String feature, PlainWord word) {
        values.put(feature, word.key());
        values.put(feature + ".shape", word.shape(!feature.equals("next")));
        values.put(feature + ".length", word.length());
    }

    private void beforeTheMark() {
        PlainWord word = PlainWord.endingAt(text, place.start());
        putWord("word", word);
        putWord("prev", word.previous());
        put("word.vowel", word.hasVowel());
        values.put("word.ending", word.ending());
        values.put("word.first-word", thaiWord(word.key(), true));
        values.put("word.last-word", thaiWord(word.key(), false));
        values.put("prev-space", distance(text.start(place.end(), "[^{space}]*"), place.end()));
        values.put("word.last1", word.lastLetters(1));
        values.put("word.last2", word.lastLetters(2));
        values.put("word.before", before(text.start(word.start(), "[*{extend}]*")));
        values.put("inner", text.before(place.start(), "{alnum}{extend}*") ? "none"
                : text.caseBefore(text.start(place.start(), "[{space}{extend}]*"), "space {alnum}",
                        "quote [{quote}{closeQuote}]", "bracket {closeBracket}", "opener ^|[{openBracket}{openQuote}]",
                        "other"));
        values.put("script", script(text.start(place.start(), "[{letter}{ideograph}][^{letter}{ideograph}]{0,15}")));
    }

    private static String thaiWord(String key, boolean first) {
        if (!key.matches(first ? "[ก-๎].*" : ".*[ก-๎]")) {
            return "";
        }
        BreakIterator words = BreakIterator.getWordInstance(Locale.forLanguageTag("th"));
        words.setText(key);
        int last = 0;
        for (int end = words.next(); end < key.length() && !first; end = words.next()) {
            last = end;
        }
        return key.substring(last, words.current());
    }

    private String distance(int from, int to) {
        long length = IntStream.range(from, to).filter(i -> !text.at(i, "{extend}")).count();
        return !place.mark().equals("space") ? "none" : IntStream.of(3, 6, 10, 15, 20, 30, 40, 60)
                .filter(limit -> length < limit).mapToObj(Integer::toString).findFirst().orElse("long");
    }

    private String before(int word) {
        if (!text.before(word, "{space}")) {
            return text.caseBefore(word, "start ^", "space {alnum}", "mark (?![.?!]){terminal}",
                    "bracket {openBracket}", "quote [{anyQuote}{inverted}]", "hyphen {dash}", "joined");
        }
        boolean opensParagraph = text.before(word, "{newline}{blank}*") && (new PlainLists(text).startsItem(word)
                || PlainLine.breakIn(text, text.start(word, "{space}*"), word).equals("blank"));
        int gap = text.start(word, "[{space}{extend}]*");
        if (opensParagraph || text.before(gap, "^|#")) {
            return "start";
        }
        return text.caseBefore(text.start(gap, "[{anyQuote}{closeBracket}{extend}]*"), "period \\.", "mark {terminal}",
                "colon {colon}", "comma {comma}", "dash [{dash}{bullet}]", "space {alnum}", "other");
    }

    private String script(int letter) {
        if (letter < 0 || text.at(letter, "{ideograph}")) {
            return letter < 0 ? "none" : "han";
        }
        return text.caseAt(letter, "latin \\p{IsLatin}", "greek \\p{IsGreek}", "cyrillic \\p{IsCyrillic}",
                "armenian \\p{IsArmenian}", "hebrew \\p{IsHebrew}", "arabic \\p{IsArabic}",
                "indic [\\p{IsDevanagari}\\p{IsTamil}]", "ethiopic \\p{IsEthiopic}", "other");
    }

    private void afterTheMark() {
        values.put("close", PlainClosers.first(text, place.markEnd(), place.end()));
        put("space", gapEnd > place.end());
        values.put("open", text.caseAt(gapEnd, "quote {anyQuote}|(?<={space}),,", "bracket {openBracket}",
                "dash {dash}", "inverted {inverted}", "other [{star}{bullet}{emoji}.…]", "none"));
        // A French closing quote that has wrapped onto the next line opens nothing.
        values.put("next.first", text.at(gapEnd, "(?<={newline})»{space}") ? "punctuation" : first(gapEnd));
        values.put("starts", !place.isGap() && values.get("next.first").equals("lower") ? starts() : "none");
        PlainWord next = PlainWord.startingAt(text, text.end(gapEnd, OPENERS));
        putWord("next", next);
        values.put("next.first2", next.firstLetters(2));
        values.put("next.first-word", thaiWord(next.key(), true));
        values.put("next-space", distance(gapEnd, text.end(gapEnd, "[^{space}]*")));
        values.put("next.first3", next.firstLetters(3));
        values.put("next.after", text.caseAt(next.end(), "space [{space}{alnum}]|\\z", "period \\.", "mark {terminal}",
                "comma {comma}", "colon {colon}", "bracket {closeBracket}", "joiner [{dash}'’]", "other"));
        values.put("next2", PlainWord.startingAt(text, text.end(next.end(), "{space}*")).key());
    }

    private String starts() {
        boolean lower = false;
        boolean upper = false;
        for (int i = Math.max(0, place.start() - 200); i < place.start(); i++) {
            int gap = text.start(i, "{space}*");
            boolean sure = gap == 0 || gap < i && (PlainLine.breakIn(text, gap, i).equals("blank")
                    || text.before(gap, "[?!]|(?:[{lower}{upper}]{extend}*){5}\\."));
            lower |= sure && text.at(i, "{lower}");
            upper |= sure && text.at(i, "{upper}");
        }
        return lower && upper ? "mixed" : lower ? "lower" : upper ? "upper" : "none";
    }

    private boolean isInTitle() {
        String inside = "[^«»《》{newline}]{0,39}";
        if (text.before(place.start(), "《" + inside)) {
            return text.at(place.markEnd(), inside + "》");
        }
        int opener = text.start(place.start(), "«" + inside);
        int after = text.end(place.markEnd(), inside + "»");
        return opener >= 0 && after > place.end()
                && (text.before(opener, "{letter}{extend}*{space}") || text.at(after, "{space}{lower}"));
    }

    /** The kind of the first character after any whitespace and openers. */
    private String first(int position) {
        return text.caseAt(text.end(position, "{space}*+" + OPENERS), "lower {lower}", "upper {upper}",
                "caseless {caseless}", "digit {digit}", "symbol (?<={space}):{lower}",
                "punctuation [{comma}{colon}{closeBracket}{terminal}]",
                "symbol .", "none");
    }

    private void whitespaceAndBrackets() {
        int end = place.end();
        values.put("break", lineBreak);
        boolean hidden = lineBreak.equals("none") && text.count(end, gapEnd, "{newline}") > 0;
        values.put("gap", hidden ? "plain" : text.caseOf(end, gapEnd, "page .*\f.*", "indent .*{newline}[^{newline}]+",
                "trailing [^{newline}]+{newline}.*", "plain {newline}.*", "tab .*\t.*", "wide ..+", "plain"));
        values.put("last", place.isGap() ? PlainClosers.last(text, end) : "mark");
        values.put("aside",
                PlainQuotes.aside(text, place.mark().equals("aside") ? PlainQuotes.partner(text, end - 1) : gapEnd));
        put("in-title", !place.isGap() && isInTitle());
        values.put("enclosed", PlainQuotes.enclosure(text, end));
    }

    private void labels() {
        PlainLists lists = new PlainLists(text);
        PlainLabel label = PlainLabel.around(text, place.end());
        values.put("label", label.end() > place.end() ? "part" : label.style());
        values.put("label.site", lists.site(label));
        PlainLabel next = gapEnd > place.end() ? PlainLabel.at(text, gapEnd) : PlainLabel.NONE;
        values.put("next.label", next.style());
        values.put("item.first", next.exists() ? first(next.end()) : "none");
        values.put("item.listed", lists.listed(next));
    }

    private void line() {
        boolean exists = !lineBreak.equals("none");
        PlainLine line = PlainLine.endingAt(text, place.end());
        values.put("line.length", exists ? line.length() : "none");
        values.put("line.fill", exists ? line.fill(gapEnd) : "none");
        values.put("line.first", exists ? first(line.afterLabel()) : "none");
        values.put("line.label", exists ? line.label().style() : "none");
        values.put("line.look", exists ? line.look() : "none");
        values.put("line.before", exists ? line.before() : "none");
        put("line.bold", exists && text.matches(line.first(), line.end(), "\\*\\*[^*]+\\*\\*"));
        put("line.columns", exists && line.hasColumns());
    }

    private void nextLine() {
        boolean exists = !lineBreak.equals("none") && gapEnd < text.length();
        PlainLine line = PlainLine.startingAt(text, gapEnd);
        values.put("next-line.length", exists ? line.length() : "none");
        values.put("next-line.last", exists ? PlainClosers.last(text, line.end()) : "none");
        values.put("next-line.look", exists ? line.look() : "none");
        put("next-line.columns", exists && line.hasColumns());
    }

    private void tokens() {
        int leftToken = text.start(place.start(), TOKEN);
        int leftSigns = Math.max(leftToken, text.start(place.start(), "[^{alnum}]*"));
        putPart("left-word", Math.min(leftSigns, text.end(leftToken, "[^{alnum}]*")), leftSigns);
        putPart("left-signs", leftSigns, place.start());

        int ownEnd = text.end(place.markEnd(), TOKEN);
        boolean inside = text.count(place.markEnd(), ownEnd, "{alnum}") > 0;
        put("inside", inside);
        int rightToken = inside ? place.markEnd() : text.end(ownEnd, "{space}*");
        int rightEnd = text.end(rightToken, TOKEN);
        int rightWord = Math.min(rightEnd, text.end(rightToken, "[^{alnum}]*"));
        putPart("right-signs", place.markEnd(), rightWord);
        putPart("right-word", rightWord, Math.max(rightWord, text.start(rightEnd, "[^{alnum}]*")));
    }

    /** Accents and spaces do not count. */
    private void putPart(String part, int from, int to) {
        int length = text.count(from, to, "[^{space}{extend}]");
        values.put(part + ".length", PlainWord.lengthName(length));
        values.put(part + ".first", length == 0 ? "none" : type(text.end(from, "[{space}{extend}]*")));
        values.put(part + ".last", length == 0 ? "none" : type(text.start(to, "[{space}{extend}]*") - 1));
    }

    private String type(int position) {
        return text.caseAt(position, "lower {lower}", "upper {upper}", "caseless {caseless}", "digit {digit}",
                "period \\.", "mark {terminal}", "comma [{comma}{colon}]", "quote {anyQuote}", "open {openBracket}",
                "close {closeBracket}", "dash {dash}", "other");
    }
}
