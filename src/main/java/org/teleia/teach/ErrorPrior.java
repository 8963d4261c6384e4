package org.teleia.teach;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.collections.impl.map.mutable.primitive.ObjectIntHashMap;
import org.teleia.annotate.Environment;
import org.teleia.annotate.Feature;
import org.teleia.annotate.Mark;
import org.teleia.annotate.MarkSet;
import org.teleia.annotate.FeatureValues;
import org.teleia.annotate.FeatureValues.After;
import org.teleia.annotate.FeatureValues.Close;
import org.teleia.annotate.FeatureValues.First;
import org.teleia.annotate.FeatureValues.Open;
import org.teleia.count.Tally;
import org.teleia.count.WordCounts.Use;
import org.teleia.text.Shape;

/**
 * The log-odds that the starting rules are wrong at a place, from what the raw text shows before any answer. It steers
 * the questions and how far an answer reaches, and is never high enough to change a decision by itself.
 */
final class ErrorPrior {
    private static final double HIGHEST = -0.2;
    private static final double AT_WHITESPACE = -4;
    private static final double AT_UNLIKELY_MARK = -9;
    private static final double AT_LIKELY_MARK = -1;
    /** How often a word that is usually in lower case has a capital after a mark that ends no sentence. */
    private static final double STRAY_CAPITALS = 0.05;
    private static final double STRONG_EVIDENCE = 5;

    private final Tally words;
    private final Set<Mark> known;
    private final Set<Mark> likely;
    private final ObjectIntHashMap<String> beforePeriod = new ObjectIntHashMap<>();
    /** By a word or a look of place: how many capitals follow, and how many of them on a usual lower-case word. */
    private final Map<Object, int[]> capitals = new HashMap<>();
    private final double openingShare;

    /**
     * What counts, with its weight where the rules end a sentence, and where they do not. The weights are a logistic
     * regression on the errors of und, in the half of the languages that the teaching benchmark does not score.
     */
    enum Sign {
        ALWAYS(-3.7, 0.0),
        PERIOD(-0.4, 0.4),
        ELLIPSIS(0.9, -0.4),
        STOP(-1.1, 0.6),
        NO_SPACE(1.5, -4.1),
        CLOSER(1.6, -0.9),
        DASH(1.5, -0.6),
        OPENER(1.2, 0.5),
        NO_WORD(-0.8, 0.6),
        BEFORE_LOWER(2.2, -1.0),
        BEFORE_DIGIT(0.9, -0.6),
        BEFORE_CASELESS(0.9, 3.9),
        BEFORE_SIGN(0.0, -0.4),
        BEFORE_OPENING(-0.6, 1.4),
        BEFORE_NAME(0.8, -1.3),
        BEFORE_DOTTED(1.2, -0.4),
        AFTER_NUMBER(3.1, -2.3),
        AFTER_LETTER(1.9, -2.4),
        SHORT(-0.2, -0.8),
        NO_VOWEL(1.3, -0.6),
        DOTTED(1.2, -0.5),
        SHORT_AND_DOTTED(-1.5, -2.4),
        WORD_EVIDENCE(0.6, 1.2),
        LOOK_EVIDENCE(-0.7, -0.4);

        final double whereEnded;
        final double whereNotEnded;

        Sign(double whereEnded, double whereNotEnded) {
            this.whereEnded = whereEnded;
            this.whereNotEnded = whereNotEnded;
        }
    }

    ErrorPrior(CandidateSurvey survey, Tally words, MarkSet known, Set<Mark> likely) {
        this.words = words;
        this.known = known.kinds();
        this.likely = likely;
        int[] all = new int[2];
        for (int row : survey.askable()) {
            Environment place = survey.environment(row);
            int count = survey.counts.get(row);
            if (place.mark().equals(Mark.PERIOD)) {
                beforePeriod.addToValue(place.word(), count);
            }
            if (place.has(Feature.NEXT_SHAPE, Shape.CAPITALIZED) && !place.mark().isGap()) {
                for (int[] tally : List.of(capitals.computeIfAbsent(place.word(), key -> new int[2]),
                        capitals.computeIfAbsent(look(place), key -> new int[2]),
                        survey.candidates.get(row).boundary() ? all : new int[2])) {
                    tally[0] += count;
                    tally[1] += isOpening(place.next()) ? count : 0;
                }
            }
        }
        openingShare = Math.max(2 * STRAY_CAPITALS, (all[1] + 1.0) / (all[0] + 2));
    }

    double at(DecidedCandidate candidate) {
        Environment place = candidate.environment();
        if (place.mark().isGap() || candidate.byLayout()) {
            return AT_WHITESPACE;
        }
        if (!candidate.boundary() && likely.contains(place.mark()) && RawMarkDiscovery.looksFinal(place)) {
            return AT_LIKELY_MARK;
        }
        if (!known.contains(place.mark()) || (!candidate.boundary() && RawMarkDiscovery.isOfClauses(place.mark()))) {
            return AT_UNLIKELY_MARK;
        }
        double odds = 0;
        for (Sign sign : Sign.values()) {
            odds += measure(sign, place) * (candidate.boundary() ? sign.whereEnded : sign.whereNotEnded);
        }
        return Math.min(HIGHEST, odds);
    }

    private double measure(Sign sign, Environment place) {
        boolean period = place.mark().equals(Mark.PERIOD);
        int length = place.index(Feature.WORD_LENGTH);
        boolean number = place.has(Feature.WORD_SHAPE, Shape.NUMBER) || place.has(Feature.WORD_SHAPE, Shape.ROMAN)
                || place.has(Feature.WORD_SHAPE, Shape.DECIMAL);
        boolean word = period && !number && length > 0 && place.has(Feature.CLOSE, Close.NONE);
        boolean capital = place.has(Feature.NEXT_SHAPE, Shape.CAPITALIZED);
        return switch (sign) {
            case ALWAYS -> 1;
            case PERIOD -> of(period);
            case ELLIPSIS -> of(place.mark().equals(Mark.ELLIPSIS));
            case STOP -> of(place.mark().equals(Mark.STOP));
            case NO_SPACE -> of(place.has(Feature.SPACE, FeatureValues.Answer.NO));
            case CLOSER -> of(!place.has(Feature.CLOSE, Close.NONE));
            case DASH -> of(place.has(Feature.OPEN, Open.DASH));
            case OPENER -> of(!place.has(Feature.OPEN, Open.NONE));
            case NO_WORD -> of(length == 0);
            case BEFORE_LOWER -> of(place.has(Feature.NEXT_FIRST, First.LOWER));
            case BEFORE_DIGIT -> of(place.has(Feature.NEXT_FIRST, First.DIGIT));
            case BEFORE_CASELESS -> of(place.has(Feature.NEXT_FIRST, First.CASELESS));
            case BEFORE_SIGN -> of(place.has(Feature.NEXT_FIRST, First.PUNCTUATION));
            case BEFORE_OPENING -> of(capital && isOpening(place.next()));
            case BEFORE_NAME -> of(capital && words.count(place.next(), Use.NAME) > 0 && !isOpening(place.next()));
            case BEFORE_DOTTED -> of(place.has(Feature.NEXT_AFTER, After.PERIOD));
            case AFTER_NUMBER -> of(period && number && length <= 2);
            case AFTER_LETTER -> of(word && length == 1);
            case SHORT -> word ? Math.max(0, 6 - length) / 4.0 : 0;
            case NO_VOWEL -> of(word && place.has(Feature.WORD_VOWEL, FeatureValues.Answer.NO)
                    && !place.has(Feature.WORD_SHAPE, Shape.CASELESS));
            case DOTTED -> word ? dotted(place.word()) : 0;
            case SHORT_AND_DOTTED -> measure(Sign.SHORT, place) * measure(Sign.DOTTED, place);
            case WORD_EVIDENCE -> word ? evidence(place.word()) : 0;
            case LOOK_EVIDENCE -> evidence(look(place));
        };
    }

    /** From -1 for a word that never has a period, to 1 for one that has it often and always. */
    private double dotted(String word) {
        long bare = words.count(word, Use.BARE_CAPITAL) + words.count(word, Use.BARE_LOWER);
        return Math.tanh(Math.log((beforePeriod.get(word) + 0.5) / (3 * bare + 1.5)) / 2);
    }

    /** From -1 if only names follow such places, to 1 if they are followed as sentence ends are. */
    private double evidence(Object key) {
        int[] tally = capitals.getOrDefault(key, new int[2]);
        return Math.tanh((tally[1] * Math.log(openingShare / STRAY_CAPITALS)
                + (tally[0] - tally[1]) * Math.log((1 - openingShare) / (1 - STRAY_CAPITALS))) / STRONG_EVIDENCE);
    }

    private boolean isOpening(String word) {
        return words.count(word, Use.BARE_LOWER) > words.count(word, Use.NAME);
    }

    private static List<Integer> look(Environment place) {
        return List.of(place.mark().codePoint(), place.index(Feature.WORD_SHAPE), place.index(Feature.WORD_LENGTH),
                place.index(Feature.CLOSE), place.index(Feature.OPEN));
    }

    private static int of(boolean holds) {
        return holds ? 1 : 0;
    }
}
