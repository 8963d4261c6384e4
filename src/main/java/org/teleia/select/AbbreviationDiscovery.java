package org.teleia.select;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.teleia.annotate.Environment;
import org.teleia.annotate.Feature;
import org.teleia.annotate.FeatureValues.Answer;
import org.teleia.annotate.FeatureValues.Close;
import org.teleia.annotate.FeatureValues.First;
import org.teleia.annotate.Mark;
import org.teleia.count.EnvironmentCounts;
import org.teleia.count.Tally;
import org.teleia.count.WordCounts.Use;
import org.teleia.rules.Condition;
import org.teleia.rules.Layer;
import org.teleia.rules.RuleSet;
import org.teleia.rules.WordList;
import org.teleia.rules.WordList.Section;
import org.teleia.rules.WordRules;
import org.teleia.rules.WordRules.ListKind;
import org.teleia.select.RawAbbreviationOdds.Next;
import org.teleia.text.Shape;
import org.teleia.text.Word;
import org.teleia.text.WordKeys;

/**
 * Finds abbreviations in a tally, and their kinds. Net gain alone would miss most: a word seen only before lower case
 * causes no error, yet tells what to do when a name follows it.
 */
final class AbbreviationDiscovery {
    private static final int MOST = 1000;
    private static final int SHORT = 4;
    private static final int LONGEST = 12;
    private static final Shape[] SHAPES = Shape.values();

    /** How often a word's period stood before each kind of thing, and how often it then ended a sentence. */
    private static final class Evidence {
        final Environment example;
        long goesOn;
        long beforeNumber;
        long beforeStarter;
        long beforeOther;
        /** By {@link Next}. A text may repeat itself, so each next word counts twice at most. */
        final long[] following = new long[Next.values().length];
        final Map<String, Long> nextWords = new HashMap<>();
        long ends;
        long endsBeforeNumber;
        long endsBeforeOther;
        long bare;
        /** The places inside sentences, each by the weight of its source and in hundredths. */
        long weighedInside;

        Evidence(Environment example) {
            this.example = example;
        }

        long total() {
            return goesOn + beforeNumber + beforeStarter + beforeOther;
        }

        int length() {
            return example.index(Feature.WORD_LENGTH);
        }
    }

    private final Map<String, List<String>> lists;
    private final Set<String> starters;
    /** The words that already hold a sentence together before a name, which need not be found again. */
    private final Set<String> known = new HashSet<>();
    /** Those that do so only before a number or lower case. */
    private final Set<String> partlyKnown = new HashSet<>();

    /** Prepares to add to the rules so far, and to the layers that will follow them. */
    AbbreviationDiscovery(RuleSet rules, List<Layer> coming) {
        lists = rules.lists();
        starters = Condition.keysOf(lists.getOrDefault(WordRules.STARTERS, List.of()));
        Stream.concat(Stream.of(lists), coming.stream().map(Layer::lists)).flatMap(each -> each.entrySet().stream())
                .forEach(list -> {
                    String name = list.getKey();
                    if (name.endsWith(Section.TITLES.toString()) || WordRules.mayEnd(name)) {
                        known.addAll(Condition.keysOf(list.getValue()));
                    } else if (WordRules.ABBREVIATIONS.stream().anyMatch(kind -> name.endsWith(kind.toString()))) {
                        partlyKnown.addAll(Condition.keysOf(list.getValue()));
                    }
                });
    }

    /** Where the period is a mark for inside sentences, it says nothing of its word. */
    Layer inCorpus(Tally marked, Tally raw) {
        return layer("found in the corpus", ListKind.CORPUS,
                marked.hasPeriodInsideSentences() ? Map.of() : gather(marked, true, raw), this::judgeMarked);
    }

    /** Uses no boundary of the raw text; the marked corpus only adds to the counts of words without a period. */
    Layer inRawText(Tally raw, Tally marked) {
        Map<String, Evidence> evidence = gather(raw, false, marked);
        long[] usual = new long[Next.values().length];
        evidence.values().stream().filter(word -> word.bare > word.total()).map(word -> word.following)
                .forEach(own -> Arrays.setAll(usual, next -> usual[next] + own[next]));
        List<Evidence> longWords = evidence.values().stream()
                .filter(word -> word.length() == Word.LONG && word.total() > 2).toList();
        RawAbbreviationOdds odds = new RawAbbreviationOdds(usual,
                longWords.stream().filter(word -> word.bare == 0).count() / (longWords.size() + 1.0));
        return layer("found in raw text", ListKind.RAW_TEXT, evidence,
                word -> odds.judge(word.example, word.following, word.total(), word.bare));
    }

    private @Nullable Section judgeMarked(Evidence word) {
        long inside = word.total() - word.ends;
        long insideBeforeOther = word.beforeOther - word.endsBeforeOther;
        boolean usuallyDotted = word.total() > word.bare;
        if (partlyKnown.contains(word.example.word()) && insideBeforeOther < 2) {
            return null;
        }
        // One place is enough only if it is no slip in the labels: lower case follows, or the word has no vowel.
        boolean looksShortened = word.length() <= (word.goesOn > 0 ? SHORT + 1 : SHORT) && word.bare == 0
                && (word.goesOn > 0 || word.example.has(Feature.WORD_VOWEL, Answer.NO));
        boolean mayBeVerb = word.example.has(Feature.WORD_SHAPE, Shape.CASELESS) && word.length() > 2;
        boolean shown = word.weighedInside >= 100L * (mayBeVerb ? 3 : looksShortened ? 1 : 2);
        if (!usuallyDotted || !shown || word.ends > inside * 2) {
            return word.beforeNumber - word.endsBeforeNumber >= 2 && word.endsBeforeNumber == 0
                    && word.length() <= SHORT ? Section.BEFORE_NUMBER : null;
        }
        if (word.ends == 0 && insideBeforeOther >= 3) {
            return Section.TITLES;
        }
        if (insideBeforeOther > word.endsBeforeOther || word.ends == 0) {
            return Section.MAY_END;
        }
        return word.beforeNumber > word.endsBeforeNumber * 2 ? Section.BEFORE_NUMBER : null;
    }

    private Map<String, Evidence> gather(Tally tally, boolean labelled, Tally other) {
        Map<String, Evidence> words = new HashMap<>();
        EnvironmentCounts rows = tally.rows();
        // A word that only ever ended sentences needs no closer look.
        BitSet doubtful = new BitSet();
        IntStream.range(0, rows.size()).filter(row -> rows.mark(row) == '.' && (!labelled || rows.n1(row) > 0))
                .forEach(row -> doubtful.set(rows.word(row, Feature.WORD)));
        IntStream.range(0, rows.size()).filter(row -> rows.mark(row) == '.')
                .filter(row -> doubtful.get(rows.word(row, Feature.WORD))).forEach(row -> {
            Environment place = rows.environment(row);
            if (couldBeAbbreviation(place) && !known.contains(place.word())) {
                Evidence evidence = words.computeIfAbsent(place.word(), word -> new Evidence(place));
                add(evidence, place, rows.n1(row) + rows.n2(row), rows.n2(row), isOrdinary(place, tally, other));
                evidence.weighedInside += rows.n1(row) * Math.round(100 * tally.weightOf(rows.source(row)));
            }
        });
        words.forEach((word, evidence) -> {
            // A rule for a lower-case word matches its capitalised form too, so that counts against it.
            boolean capital = Character.isUpperCase(word.charAt(0));
            for (Tally counts : List.of(tally, other)) {
                evidence.bare += counts.count(word, Use.BARE_CAPITAL)
                        + (capital ? 0 : counts.count(word, Use.BARE_LOWER));
            }
        });
        return words;
    }

    /** Whether the next word is written in lower case more often than as a name. */
    private static boolean isOrdinary(Environment place, Tally tally, Tally other) {
        return place.has(Feature.NEXT_SHAPE, Shape.CAPITALIZED)
                && tally.count(place.next(), Use.BARE_LOWER) + other.count(place.next(), Use.BARE_LOWER)
                > tally.count(place.next(), Use.NAME) + other.count(place.next(), Use.NAME);
    }

    private static boolean couldBeAbbreviation(Environment environment) {
        Shape shape = SHAPES[environment.index(Feature.WORD_SHAPE)];
        return (shape == Shape.LOWER || shape == Shape.CAPITALIZED || shape == Shape.CASELESS || shape == Shape.LETTER
                || shape == Shape.UPPER) && environment.mark().equals(Mark.PERIOD)
                && environment.has(Feature.CLOSE, Close.NONE)
                && (environment.has(Feature.SPACE, Answer.YES)
                        || environment.has(Feature.NEXT_FIRST, First.PUNCTUATION))
                && !environment.word().isEmpty() && environment.word().length() <= LONGEST;
    }

    private void add(Evidence word, Environment environment, long all, long ends, boolean beforeOrdinary) {
        word.ends += ends;
        Next next = Next.ORDINARY_WORD;
        if (environment.has(Feature.NEXT_FIRST, First.LOWER)
                || environment.has(Feature.NEXT_FIRST, First.PUNCTUATION)) {
            word.goesOn += all;
            next = Next.LOWER_CASE;
        } else if (environment.has(Feature.NEXT_FIRST, First.DIGIT)
                || environment.has(Feature.NEXT_SHAPE, Shape.ROMAN)) {
            word.beforeNumber += all;
            word.endsBeforeNumber += ends;
            next = Next.NUMBER;
        } else if (starters.contains(environment.next())) {
            word.beforeStarter += all;
        } else {
            word.beforeOther += all;
            word.endsBeforeOther += ends;
            next = beforeOrdinary ? next : Next.NAME;
        }
        long seen = word.nextWords.merge(next + environment.next(), all, Long::sum);
        word.following[next.ordinal()] += Math.min(2, seen) - Math.min(2, seen - all);
    }

    private Layer layer(String source, ListKind listKind, Map<String, Evidence> words,
            Function<Evidence, @Nullable Section> judge) {
        Map<Section, List<String>> sections = new EnumMap<>(Section.class);
        words.entrySet().stream().filter(entry -> judge.apply(entry.getValue()) != null)
                .sorted(Map.Entry.<String, Evidence>comparingByValue((a, b) -> Long.compare(b.total(), a.total()))
                        .thenComparing(Map.Entry.comparingByKey()))
                .limit(MOST).sorted(Map.Entry.comparingByKey())
                .forEach(entry -> sections.computeIfAbsent(judge.apply(entry.getValue()), kind -> new ArrayList<>())
                        .add(WordKeys.display(entry.getKey())));
        return WordRules.layer(new WordList(source, sections), listKind, lists);
    }
}
