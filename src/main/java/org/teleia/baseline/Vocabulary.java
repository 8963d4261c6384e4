package org.teleia.baseline;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.teleia.annotate.MarkSet;
import org.teleia.annotate.FeatureValues.First;
import org.teleia.corpus.MemoryCorpus;
import org.teleia.text.Chars;
import org.teleia.text.WordKeys;

/**
 * The word lists that the papers took from dictionaries and a census, drawn from the training corpus. All entries are
 * {@link #fold folded}.
 *
 * @param abbreviations words that stand before a period inside a sentence more often than without a period
 * @param honorifics the abbreviations, other than initials, that mostly lead to a capital inside a sentence
 * @param common words that are written in lower case more often than with a capital inside a sentence
 * @param names words for which the opposite holds
 */
public record Vocabulary(Set<String> abbreviations, Set<String> honorifics, Set<String> common, Set<String> names) {
    private static final class Uses {
        int all;
        int asCommonWord;
        int capitalizedInside;
        int innerPeriod;
        int asTitle;
        int finalPeriod;

        boolean isAbbreviation() {
            int bare = Math.max(0, all - innerPeriod - finalPeriod);
            return innerPeriod > bare;
        }
    }

    public static Vocabulary of(MemoryCorpus corpus, MarkSet marks) {
        return of(TrainingText.allOf(corpus, marks));
    }

    static Vocabulary of(List<TrainingText> passages) {
        Map<String, Uses> words = new HashMap<>();
        for (TrainingText passage : passages) {
            countCases(passage, words);
            countPeriods(passage, words);
        }
        return new Vocabulary(select(words, Uses::isAbbreviation),
                select(words, uses -> uses.isAbbreviation() && uses.asTitle * 2 > uses.all),
                select(words, uses -> uses.asCommonWord > uses.capitalizedInside),
                select(words, uses -> uses.capitalizedInside > uses.asCommonWord));
    }

    /** With the given words, each with or without its period, in place of the corpus's abbreviations. */
    public Vocabulary withAbbreviations(List<String> words) {
        return new Vocabulary(words.stream().map(word -> fold(word.replaceFirst("\\.$", "")))
                .collect(Collectors.toUnmodifiableSet()), honorifics, common, names);
    }

    /** With a dictionary in place of the corpus's common words. Its capitalised entries are names, and are left out. */
    public Vocabulary withDictionary(List<String> words) {
        return new Vocabulary(abbreviations, honorifics,
                words.stream().filter(word -> !word.isEmpty() && !Chars.is(word.charAt(0), Chars.UPPER))
                        .map(Vocabulary::fold).collect(Collectors.toUnmodifiableSet()), names);
    }

    static String fold(String word) {
        // Lower-casing picks the final sigma by what follows, which differs between a list and a text.
        return WordKeys.of(word).toLowerCase(Locale.ROOT).replace('ς', 'σ');
    }

    private static void countCases(TrainingText passage, Map<String, Uses> words) {
        boolean startsSentence = true;
        for (Observation token : Observation.allIn(passage.text(), passage.candidates())) {
            if (token.candidate() != null) {
                startsSentence = passage.endsSentence(token.candidate());
            } else if (token.startsWith(Chars.LETTER)) {
                Uses uses = words.computeIfAbsent(fold(token.text()), word -> new Uses());
                uses.all++;
                // Without capitals, only starting a sentence shows that a word is fit to start one.
                uses.asCommonWord += token.startsWith(startsSentence ? Chars.LOWER | Chars.CASELESS : Chars.LOWER)
                        ? 1 : 0;
                uses.capitalizedInside += token.startsWith(Chars.UPPER) && !startsSentence ? 1 : 0;
                startsSentence = false;
            }
        }
    }

    private static void countPeriods(TrainingText passage, Map<String, Uses> words) {
        for (BaselineCandidate candidate : passage.candidates()) {
            Uses uses = words.get(fold(candidate.word()));
            if (uses == null || !candidate.isPeriod()
                    || !(candidate.spaced() || candidate.first() == First.PUNCTUATION)) {
                continue;
            }
            if (passage.endsSentence(candidate)) {
                uses.finalPeriod++;
            } else {
                uses.innerPeriod++;
                uses.asTitle += candidate.capitalFollows() && !candidate.wordIsInitials() ? 1 : 0;
            }
        }
    }

    private static Set<String> select(Map<String, Uses> words, Predicate<Uses> wanted) {
        return words.entrySet().stream().filter(entry -> wanted.test(entry.getValue())).map(Map.Entry::getKey)
                .collect(Collectors.toUnmodifiableSet());
    }
}
