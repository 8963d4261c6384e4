package org.teleia.teach;

import java.util.List;
import org.eclipse.collections.impl.map.mutable.primitive.LongIntHashMap;

/**
 * Counts the answers about one word in one kind of context. {@link ErrorModel} takes a few surprising answers for
 * slips. Here they add up, so that a word which looks like no abbreviation can still be taught as one.
 */
final class WordVotes {
    /** The odds that the rules are wrong about a word as a whole, and what an answer either way does to them. */
    private static final double AT_FIRST = 0.01;
    private static final double IF_WRONG = 18;
    private static final double IF_RIGHT = 0.1;
    /** How often they then are wrong. */
    private static final double MOSTLY = 0.9;
    private static final double SURE_ENOUGH = 0.25;
    private static final int MAJORITY = 2;

    private final LongIntHashMap wrong = new LongIntHashMap();
    private final LongIntHashMap right = new LongIntHashMap();

    WordVotes(List<ActiveLearner.Answered> answered) {
        answered.stream().filter(one -> !one.candidate().environment().word().isEmpty()).forEach(one ->
                (one.findsFault() ? wrong : right).addToValue(GroupTemplate.wordInContext(one.candidate(),
                one.place()), 1));
    }

    /** How likely the starting rules are to be wrong at a place, at the least. */
    double leastDoubt(long word) {
        if (!wrong.containsKey(word)) {
            return 0;
        }
        return MOSTLY / (1 + Math.exp(-Math.log(AT_FIRST) - wrong.get(word) * Math.log(IF_WRONG)
                - right.get(word) * Math.log(IF_RIGHT)));
    }

    /** Whether the answers agree with each other and with this doubt, so that no more are needed. */
    boolean settle(long word, double doubt) {
        int lead = wrong.get(word) - right.get(word);
        return Math.abs(lead) >= MAJORITY && (lead > 0 ? 1 - doubt : doubt) < SURE_ENOUGH;
    }
}
