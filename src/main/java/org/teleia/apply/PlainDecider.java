package org.teleia.apply;

import static org.teleia.text.PlainCandidate.UNKNOWN;

import org.jspecify.annotations.Nullable;
import org.teleia.text.Feature;
import org.teleia.text.PlainCandidate;

/**
 * Decides a {@link PlainCandidate} along the steps that a {@link Decider} has worked out already. For a word that no
 * rule names it also remembers the outcome by the word's traits, which makes most decisions a single read.
 *
 * <p>Thread-safe: a lost write to the memory only repeats work.
 */
final class PlainDecider {
    private static final byte BOUNDARY = 1;
    private static final byte NO_BOUNDARY = 2;

    private final Decider decider;
    private final Lexicon words;
    private final Lexicon endings;
    private final boolean hasEndings;
    /** By mark and frame, then by the word's traits; 0 if not known. */
    private final byte[] @Nullable [] outcomes;

    PlainDecider(Decider decider) {
        this.decider = decider;
        this.words = decider.lexicon(Feature.WORD);
        this.endings = decider.lexicon(Feature.WORD_ENDING);
        this.hasEndings = !endings.isEmpty();
        this.outcomes = new byte[decider.situations()][];
    }

    /** Returns the boundary; 0 for none; or {@link PlainCandidate#UNKNOWN}. */
    int decide(char[] chars, int position, int limit) {
        int frame = PlainCandidate.frame(chars, position, limit);
        if (frame == UNKNOWN) {
            return PlainCandidate.isInsideRun(chars, position, limit) ? 0 : UNKNOWN;
        }
        int situation = decider.situation(PlainCandidate.mark(chars[position]), frame);
        Step step = decider.stepAfter(situation);
        if (step == null || step.feature == null) {
            return result(step, position, frame);
        }
        long word = PlainCandidate.word(chars, position);
        if (word == UNKNOWN) {
            return UNKNOWN;
        }
        byte[] known = outcomes[situation];
        int outcome = known == null ? 0 : known[PlainCandidate.traits(word)];
        if (outcome == 0 || words.mayHold(PlainCandidate.hash(word))
                || (hasEndings && find(endings, chars, position - PlainCandidate.endingSize(word), position) != 0)) {
            return result(walk(step, situation, word, chars, position, limit), position, frame);
        }
        return outcome == BOUNDARY ? PlainCandidate.end(position, frame) : 0;
    }

    /** The last step, or null if this takes more than is measured or remembered. */
    private @Nullable Step walk(Step first, int situation, long word, char[] chars, int position, int limit) {
        boolean byTraitsAlone = true;
        Step step = first;
        while (step != null && step.feature != null) {
            int value = PlainCandidate.trait(word, step.feature);
            if (step.lexicon != null && step.feature == Feature.NEXT) {
                int start = PlainCandidate.nextStart(position, Decider.frameOf(situation));
                int end = PlainCandidate.wordEnd(chars, start, limit);
                value = end == UNKNOWN ? UNKNOWN : find(step.lexicon, chars, start, end);
                byTraitsAlone = false;
            } else if (step.lexicon != null && step.feature.compareTo(Feature.WORD_ENDING) <= 0) {
                int size = step.feature == Feature.WORD ? PlainCandidate.size(word) : PlainCandidate.endingSize(word);
                value = find(step.lexicon, chars, position - size, position);
                byTraitsAlone &= value == 0;
            }
            step = value == UNKNOWN ? null : step.next[value];
        }
        if (step != null && byTraitsAlone) {
            byte[] known = outcomes[situation];
            if (known == null) {
                known = new byte[PlainCandidate.TRAITS];
                outcomes[situation] = known;
            }
            known[PlainCandidate.traits(word)] = step.otherwise ? BOUNDARY : NO_BOUNDARY;
        }
        return step;
    }

    private static int find(Lexicon lexicon, char[] chars, int start, int end) {
        return lexicon.find(chars, start, end, PlainCandidate.hash(chars, start, end));
    }

    private static int result(@Nullable Step last, int position, int frame) {
        return last == null ? UNKNOWN : last.otherwise ? PlainCandidate.end(position, frame) : 0;
    }
}
