package org.teleia.baseline;

import org.teleia.annotate.Mark;
import org.teleia.annotate.MarkSet;
import org.teleia.annotate.FeatureValues.First;
import org.teleia.text.Chars;
import org.teleia.text.IntList;

/** The rule splitter of Clough (2001), in each of the seven forms that the report tests. */
public record Clough(Variant variant, Vocabulary vocabulary, MarkSet marks) implements Baseline {
    /** Neither an abbreviation nor a colon ends a sentence of up to this many words. */
    private static final int SHORT_SENTENCE = 6;
    private static final Mark COLON = Mark.of(':');

    public enum Variant {
        /** A mark and a space end a sentence. */
        T1,
        /** A capital or a digit must follow. */
        T2,
        /** One must also stand in the stretch before the mark. */
        T3,
        /** An abbreviation ends only a long sentence. The report does not say how T4 differs from T6. */
        T4,
        /** An abbreviation ends a sentence only before a common word. */
        T5,
        /** An abbreviation ends none. */
        T6,
        /** An abbreviation ends only a long sentence, and only before a common word: the finished splitter. */
        T7;

        public boolean usesWordLists() {
            return compareTo(T4) >= 0;
        }
    }

    @Override
    public int[] boundaries(String text) {
        IntList ends = new IntList();
        int stretchStart = 0;
        int words = 0;
        for (BaselineCandidate candidate : BaselineCandidate.allIn(text, marks)) {
            if (isPotentialEnd(candidate, text, stretchStart)) {
                words += countWords(text, stretchStart, candidate.start());
                stretchStart = candidate.end();
                if (!variant.usesWordLists() || endsSentence(candidate, words > SHORT_SENTENCE)) {
                    ends.add(candidate.end());
                    words = 0;
                }
            }
        }
        return ends.toArray();
    }

    private boolean isPotentialEnd(BaselineCandidate candidate, String text, int stretchStart) {
        if (!candidate.spaced() || variant == Variant.T1) {
            return candidate.spaced();
        }
        return (candidate.capitalFollows() || candidate.first() == First.DIGIT)
                && (variant == Variant.T2 || hasCapitalOrDigit(text, stretchStart, candidate.start()));
    }

    private boolean endsSentence(BaselineCandidate candidate, boolean isLong) {
        if (!candidate.isPeriod() || !followsAbbreviation(candidate)) {
            return isLong || !candidate.mark().equals(COLON);
        }
        boolean commonWordFollows = vocabulary.common().contains(Vocabulary.fold(candidate.next()));
        return switch (variant) {
            case T4 -> isLong;
            case T5 -> commonWordFollows;
            case T7 -> isLong && commonWordFollows;
            default -> false;
        };
    }

    private boolean followsAbbreviation(BaselineCandidate candidate) {
        return isConsonants(candidate.word()) || (candidate.wordIsInitials() && !candidate.word().equals("I"))
                || vocabulary.abbreviations().contains(Vocabulary.fold(candidate.word()));
    }

    /** Consonants only, not all of them capitals. A lower-case y counts as a vowel. */
    private static boolean isConsonants(String word) {
        boolean hasLowerCase = false;
        for (int i = 0; i < word.length(); i++) {
            char c = word.charAt(i);
            if (c != 'Y' && Chars.is(c, Chars.VOWEL | Chars.DIGIT)) {
                return false;
            }
            hasLowerCase |= Chars.is(c, Chars.LOWER);
        }
        return hasLowerCase;
    }

    private static boolean hasCapitalOrDigit(String text, int from, int to) {
        for (int i = from; i < to; i++) {
            if (Chars.is(text.charAt(i), Chars.ALPHANUMERIC & ~Chars.LOWER)) {
                return true;
            }
        }
        return false;
    }

    private static int countWords(String text, int from, int to) {
        int words = 0;
        boolean inWord = false;
        for (int i = from; i < to; i++) {
            char c = text.charAt(i);
            boolean isSpace = Chars.isSpace(c);
            words += Chars.is(c, Chars.IDEOGRAPH) || (!isSpace && !inWord) ? 1 : 0;
            inWord = !isSpace;
        }
        return words;
    }
}
