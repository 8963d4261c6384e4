package org.teleia.annotate;

import org.teleia.text.WordKeys;

/**
 * A candidate's triggering environment as a value.
 *
 * @param traits the features of the words' group that have fixed choices, in their order
 * @param tokens likewise the paper's measures
 * @param layout likewise the measures of lines, labels and brackets
 * @param prev the {@link WordKeys key} of the word two back; like the other words it may be empty
 */
public record Environment(Mark mark, long traits, long tokens, long layout, String prev, String word, String next,
        String next2) {
    /** No feature has more choices than fit into so many bits. */
    public static final int TRAIT_BITS = 4;

    private static final int[] SHIFTS = new int[Feature.ALL.size()];
    private static final int[] MASKS = new int[Feature.ALL.size()];

    static {
        int[] used = new int[Feature.Group.values().length];
        for (Feature feature : Feature.ALL) {
            int bits = feature.isWord() ? 0 : Integer.SIZE - Integer.numberOfLeadingZeros(feature.choices().size() - 1);
            SHIFTS[feature.ordinal()] = used[feature.group().ordinal()];
            MASKS[feature.ordinal()] = (1 << bits) - 1;
            used[feature.group().ordinal()] += bits;
        }
    }

    public static Environment of(Candidate candidate) {
        return new Environment(new Mark(candidate.mark()), candidate.traits(Feature.Group.WORDS),
                candidate.traits(Feature.Group.TOKENS), candidate.traits(Feature.Group.LAYOUT),
                candidate.word(Feature.PREV).key(), candidate.word(Feature.WORD).key(),
                candidate.word(Feature.NEXT).key(), candidate.word(Feature.NEXT2).key());
    }

    /** The bits that hold the feature among those of its group. */
    public static long maskOf(Feature feature) {
        return packed(feature, MASKS[feature.ordinal()]);
    }

    static long packed(Feature feature, int value) {
        return (long) value << SHIFTS[feature.ordinal()];
    }

    public int trait(Feature feature) {
        return trait(switch (feature.group()) {
            case WORDS -> traits;
            case TOKENS -> tokens;
            case LAYOUT -> layout;
        }, feature);
    }

    public static int trait(long traits, Feature feature) {
        return (int) (traits >>> SHIFTS[feature.ordinal()]) & MASKS[feature.ordinal()];
    }

    public boolean has(Feature feature, Enum<?> value) {
        return trait(feature) == value.ordinal();
    }

    /** The name of the feature's value, or the key of its word. */
    public String value(Feature feature) {
        return switch (feature.whole()) {
            case WORD -> feature.partOf(word);
            case NEXT -> feature.partOf(next);
            case PREV -> prev;
            case NEXT2 -> next2;
            default -> feature.choices().get(trait(feature));
        };
    }
}
