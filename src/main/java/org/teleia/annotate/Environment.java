package org.teleia.annotate;

import java.io.Serializable;
import org.teleia.text.WordKeys;

/**
 * A candidate's triggering environment as a value.
 *
 * @param traits the features with fixed choices, four bits each, in their order
 * @param tokens likewise the paper's measures
 * @param prev the {@link WordKeys key} of the word two back; like the other words it may be empty
 */
public record Environment(Mark mark, long traits, long tokens, String prev, String word, String next, String next2)
        implements Serializable {
    private static final int TRAIT_BITS = 4;
    private static final int[] SHIFTS = shifts();
    private static final Feature[] TRAITS =
            Feature.ALL.stream().filter(feature -> !feature.isWord()).toArray(Feature[]::new);

    public static Environment of(Candidate candidate) {
        long traits = 0;
        long tokens = 0;
        for (Feature feature : TRAITS) {
            long bits = (long) candidate.trait(feature) << SHIFTS[feature.ordinal()];
            traits |= feature.isOfTokens() ? 0 : bits;
            tokens |= feature.isOfTokens() ? bits : 0;
        }
        String second = candidate.word(Feature.NEXT2).key();
        Mark mark = candidate.mark() == '.' ? Mark.PERIOD : new Mark(candidate.mark());
        return new Environment(mark, traits, tokens, candidate.word(Feature.PREV).key(),
                candidate.word(Feature.WORD).key(), candidate.word(Feature.NEXT).key(), second);
    }

    /** The bits of {@link #traits()} or {@link #tokens()} that hold the feature. */
    public static long maskOf(Feature feature) {
        return ((1L << TRAIT_BITS) - 1) << SHIFTS[feature.ordinal()];
    }

    public int trait(Feature feature) {
        return trait(feature.isOfTokens() ? tokens : traits, feature);
    }

    public static int trait(long traits, Feature feature) {
        return (int) (traits >>> SHIFTS[feature.ordinal()]) & ((1 << TRAIT_BITS) - 1);
    }

    public boolean has(Feature feature, Enum<?> value) {
        return trait(feature) == value.ordinal();
    }

    /** The name of the feature's value, or the key of its word. */
    public String value(Feature feature) {
        return switch (feature) {
            case WORD -> word;
            case WORD_ENDING -> WordKeys.ending(word);
            case NEXT -> next;
            case PREV -> prev;
            case NEXT2 -> next2;
            default -> feature.choices().get(trait(feature));
        };
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Environment that && traits == that.traits && tokens == that.tokens
                && word.equals(that.word) && next.equals(that.next) && prev.equals(that.prev)
                && next2.equals(that.next2) && mark.equals(that.mark);
    }

    @Override
    public int hashCode() {
        return ((Long.hashCode(traits * 31 + tokens) * 31 + mark.hashCode()) * 8191 + word.hashCode()) * 524_287
                + next.hashCode() * 127 + prev.hashCode() + next2.hashCode() * 17;
    }

    private static int[] shifts() {
        int[] shifts = new int[Feature.ALL.size()];
        int shift = 0;
        for (Feature feature : Feature.ALL) {
            shift = feature == Feature.INSIDE ? 0 : shift;
            shifts[feature.ordinal()] = shift;
            shift += feature.isWord() ? 0 : TRAIT_BITS;
        }
        return shifts;
    }
}
