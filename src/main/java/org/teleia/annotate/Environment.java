package org.teleia.annotate;

import org.teleia.text.WordKeys;

/**
 * A candidate's triggering environment as a value.
 *
 * @param traits the features with fixed choices, four bits each, in their order
 * @param tokens likewise the paper's measures
 * @param prev the {@link WordKeys key} of the word two back; like the other words it may be empty
 */
public record Environment(Mark mark, long traits, long tokens, String prev, String word, String next, String next2) {
    public static final int TRAIT_BITS = 4;
    private static final int[] SHIFTS = shifts();

    public static Environment of(Candidate candidate) {
        return new Environment(new Mark(candidate.mark()), candidate.traits(), candidate.tokenTraits(),
                candidate.word(Feature.PREV).key(), candidate.word(Feature.WORD).key(),
                candidate.word(Feature.NEXT).key(), candidate.word(Feature.NEXT2).key());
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
