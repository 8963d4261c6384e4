package org.teleia.teach;

import static org.teleia.annotate.Feature.BREAK;
import static org.teleia.annotate.Feature.CLOSE;
import static org.teleia.annotate.Feature.GAP;
import static org.teleia.annotate.Feature.INNER;
import static org.teleia.annotate.Feature.LAST;
import static org.teleia.annotate.Feature.LINE_BEFORE;
import static org.teleia.annotate.Feature.LINE_FILL;
import static org.teleia.annotate.Feature.LINE_LENGTH;
import static org.teleia.annotate.Feature.LINE_LOOK;
import static org.teleia.annotate.Feature.NEXT;
import static org.teleia.annotate.Feature.NEXT_AFTER;
import static org.teleia.annotate.Feature.NEXT_FIRST;
import static org.teleia.annotate.Feature.NEXT_LABEL;
import static org.teleia.annotate.Feature.NEXT_SHAPE;
import static org.teleia.annotate.Feature.OPEN;
import static org.teleia.annotate.Feature.PREV;
import static org.teleia.annotate.Feature.PREV_SHAPE;
import static org.teleia.annotate.Feature.SPACE;
import static org.teleia.annotate.Feature.WORD;
import static org.teleia.annotate.Feature.WORD_BEFORE;
import static org.teleia.annotate.Feature.WORD_LENGTH;
import static org.teleia.annotate.Feature.WORD_SHAPE;
import static org.teleia.annotate.Feature.WORD_VOWEL;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.teleia.annotate.Environment;
import org.teleia.annotate.Feature;
import org.teleia.annotate.Mark;
import org.teleia.rules.Clause;
import org.teleia.rules.Condition;
import org.teleia.rules.WordRules;
import org.teleia.text.WordKeys;

/**
 * A way in which places are alike, so that an answer at one says something of the others. It is also the template of
 * the rule that would say so. Of two equally good rules, that of the earlier one wins.
 *
 * @param byStarter whether it also matters if a usual first word follows
 * @param spread how much such groups of places differ in how often the rules are wrong, as a variance of log-odds
 */
record GroupTemplate(List<Feature> features, boolean byStarter, double spread) {
    private static final double USUAL = 1;
    private static final GroupTemplate WORD_AND_START = of(USUAL, WORD, CLOSE, SPACE, NEXT_FIRST);
    private static final GroupTemplate WORD_AT_WHITESPACE = of(USUAL, BREAK, LAST, NEXT_FIRST, WORD);
    /** What makes two questions look the same to a person. */
    private static final GroupTemplate KIND_OF_PUNCTUATION = of(USUAL, WORD_SHAPE, SPACE, NEXT_FIRST);
    private static final GroupTemplate KIND_OF_WHITESPACE = of(USUAL, BREAK, LAST, NEXT_FIRST);
    /** The last of each list is the narrowest: an answer settles all places that are alike in that way. */
    private static final List<GroupTemplate> OF_PUNCTUATION = List.of(
            new GroupTemplate(List.of(WORD, CLOSE, SPACE), true, USUAL),
            of(3 * USUAL, WORD, CLOSE, SPACE),
            WORD_AND_START,
            of(USUAL, WORD_SHAPE, WORD_LENGTH, CLOSE, SPACE, NEXT_FIRST),
            new GroupTemplate(List.of(WORD_SHAPE, WORD_LENGTH, CLOSE, SPACE, NEXT_FIRST), true, USUAL),
            of(USUAL, WORD_SHAPE, WORD_VOWEL, CLOSE, SPACE, OPEN, NEXT_FIRST),
            of(2 * USUAL, CLOSE, SPACE, OPEN, NEXT_FIRST),
            of(USUAL, INNER, CLOSE, SPACE, NEXT_FIRST),
            of(USUAL, WORD_SHAPE, WORD_LENGTH, WORD_BEFORE, PREV_SHAPE, CLOSE, SPACE, NEXT_FIRST),
            of(USUAL, WORD_SHAPE, CLOSE, SPACE, NEXT_FIRST, NEXT_SHAPE, NEXT_AFTER),
            of(USUAL / 2, SPACE, NEXT_FIRST),
            of(USUAL, WORD_SHAPE, CLOSE, SPACE, NEXT_FIRST, NEXT),
            of(USUAL, PREV, WORD_SHAPE, CLOSE, SPACE, NEXT_FIRST),
            of(USUAL, WORD, CLOSE, SPACE, OPEN, NEXT_FIRST, NEXT));
    private static final List<GroupTemplate> OF_WHITESPACE = List.of(
            KIND_OF_WHITESPACE,
            of(USUAL, BREAK, LAST, NEXT_FIRST, LINE_FILL),
            of(USUAL, BREAK, LAST, NEXT_FIRST, LINE_LENGTH),
            of(USUAL, BREAK, LAST, NEXT_FIRST, LINE_LOOK, LINE_BEFORE),
            of(USUAL, BREAK, LAST, NEXT_FIRST, NEXT_LABEL, GAP),
            of(USUAL, BREAK, LAST, NEXT_FIRST, NEXT),
            WORD_AT_WHITESPACE,
            of(USUAL, BREAK, LAST, NEXT_FIRST, WORD, NEXT));

    private static GroupTemplate of(double spread, Feature... features) {
        return new GroupTemplate(List.of(features), false, spread);
    }

    static List<GroupTemplate> forMark(Mark mark) {
        return mark.isGap() ? OF_WHITESPACE : OF_PUNCTUATION;
    }

    /** The index of the widest template that names the word at a place; of the narrowest, if there is no word. */
    static int ofTheWord(Environment place) {
        List<GroupTemplate> templates = forMark(place.mark());
        return IntStream.range(0, templates.size()).filter(i -> !place.word().isEmpty() && !templates.get(i).byStarter
                && templates.get(i).features.contains(WORD)).findFirst().orElse(templates.size() - 1);
    }

    /** The same for places that have one word before them, and the same kind of start after. */
    static long wordInContext(DecidedCandidate candidate, ErrorModel.Case place) {
        Mark mark = candidate.environment().mark();
        int word = forMark(mark).indexOf(mark.isGap() ? WORD_AT_WHITESPACE : WORD_AND_START);
        return (long) place.effects()[0] << Integer.SIZE | place.effects()[word];
    }

    /** A hash that is the same for places of one kind, such as a period between a number and a capital. */
    static long kindOf(Environment place) {
        return (place.mark().isGap() ? KIND_OF_WHITESPACE : KIND_OF_PUNCTUATION).key(place, Set.of());
    }

    /** Whether its rules hold only beside one word. */
    boolean namesWord() {
        return features.contains(WORD) || features.contains(PREV) || features.contains(NEXT);
    }

    /** A rule that did not test this would put a boundary before a comma. */
    boolean mayInsert() {
        return features.contains(NEXT_FIRST);
    }

    /** A hash that is the same for the places that are alike. A capitalised word is like its lower-case form. */
    long key(Environment place, Set<String> starters) {
        long key = mix(place.mark().codePoint(), byStarter ? starters.contains(place.next()) ? 2 : 1 : 0);
        for (Feature feature : features) {
            key = mix(key, feature.ordinal());
            if (feature.isWord()) {
                String word = WordKeys.uncapitalized(place.value(feature));
                for (int i = 0; i < word.length(); i++) {
                    key = mix(key, word.charAt(i));
                }
            } else {
                key = mix(key, place.index(feature));
            }
        }
        return key;
    }

    /** The conditions that such places meet; null if this one lacks a word that they would name. */
    @Nullable Clause clause(Environment place, Map<String, List<String>> lists, Set<String> starters) {
        List<Condition> conditions = new ArrayList<>();
        for (Feature feature : features) {
            String value = place.value(feature);
            if (value.isEmpty()) {
                return null;
            }
            conditions.add(Condition.of(feature, WordKeys.display(feature == WORD
                    ? WordKeys.uncapitalized(value) : value)));
        }
        if (byStarter && lists.containsKey(WordRules.STARTERS)) {
            conditions.add(new Condition(NEXT, !starters.contains(place.next()), List.of("@" + WordRules.STARTERS),
                    starters));
        }
        return new Clause(conditions);
    }

    private static long mix(long key, int value) {
        return (Long.rotateLeft(key, 29) + value + 1) * 0x9E3779B97F4A7C15L;
    }
}
