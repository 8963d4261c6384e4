package org.teleia.text;

import java.io.Serializable;

/**
 * A candidate's triggering environment as a value.
 *
 * @param traits the features with fixed choices, four bits each, in their order
 * @param prev the {@link WordKeys key} of the word two back; like the other words it may be empty
 */
public record Environment(Mark mark, long traits, String prev, String word, String next, String next2)
        implements Serializable {
    private static final int TRAIT_BITS = 4;
    private static final int[] SHIFTS = shifts();
    private static final Feature[] TRAITS =
            Feature.ALL.stream().filter(feature -> !feature.isWord()).toArray(Feature[]::new);

    public static Environment of(Candidate candidate) {
        long traits = 0;
        for (Feature feature : TRAITS) {
            traits |= (long) candidate.trait(feature) << SHIFTS[feature.ordinal()];
        }
        String second = candidate.word(Feature.NEXT2).key();
        Mark mark = candidate.mark() == '.' ? Mark.PERIOD : new Mark(candidate.mark());
        return new Environment(mark, traits, candidate.word(Feature.PREV).key(), candidate.word(Feature.WORD).key(),
                candidate.word(Feature.NEXT).key(), second);
    }

    /** The bits of {@link #traits()} that hold the feature. */
    public static long maskOf(Feature feature) {
        return ((1L << TRAIT_BITS) - 1) << SHIFTS[feature.ordinal()];
    }

    public int trait(Feature feature) {
        return trait(traits, feature);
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
        return other instanceof Environment that && traits == that.traits && word.equals(that.word)
                && next.equals(that.next) && prev.equals(that.prev) && next2.equals(that.next2)
                && mark.equals(that.mark);
    }

    @Override
    public int hashCode() {
        return ((Long.hashCode(traits) * 31 + mark.hashCode()) * 8191 + word.hashCode()) * 524_287
                + next.hashCode() * 127 + prev.hashCode() + next2.hashCode() * 17;
    }

    private static int[] shifts() {
        int[] shifts = new int[Feature.ALL.size()];
        int shift = 0;
        for (Feature feature : Feature.ALL) {
            shifts[feature.ordinal()] = shift;
            shift += feature.isWord() ? 0 : TRAIT_BITS;
        }
        return shifts;
    }
}
