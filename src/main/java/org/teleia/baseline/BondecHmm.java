package org.teleia.baseline;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.teleia.annotate.MarkSet;
import org.teleia.corpus.MemoryCorpus;
import org.teleia.text.IntList;

/**
 * Bondec's hidden Markov model, which extracts boundaries as a field of one token. Each token is background, a
 * boundary, or the token just before or after one. Training counts; Viterbi's algorithm finds the likeliest states.
 * The paper names no smoothing, so its strength is tuned on held-out sentences, which are then counted too.
 */
public final class BondecHmm implements Baseline {
    /** Tried in this order, so that the middling one wins a tie. */
    private static final List<Double> SMOOTHINGS = List.of(10.0, 1.0, 100.0, 0.1, 1000.0);
    private static final int BACKGROUND = 0;
    private static final int PREFIX = 1;
    private static final int BOUNDARY = 2;
    private static final int SUFFIX = 3;
    private static final int STATES = 4;

    private final MarkSet marks;
    private final long[][] transitions = new long[STATES][STATES];
    private final double[][] logTransitions = new double[STATES][STATES];
    private final HmmEmissions emissions = new HmmEmissions(STATES);

    public BondecHmm(MemoryCorpus corpus, MarkSet marks) {
        this.marks = marks;
        HeldOutSplit parts = HeldOutSplit.of(corpus, marks);
        parts.training().forEach(passage -> count(passage, Observation.allIn(passage.text(), passage.candidates())));
        List<List<Observation>> heldOut = parts.heldOut().stream()
                .map(passage -> Observation.allIn(passage.text(), passage.candidates())).toList();
        double best = 0;
        long fewestErrors = Long.MAX_VALUE;
        for (double smoothing : SMOOTHINGS) {
            estimate(smoothing);
            long errors = IntStream.range(0, heldOut.size())
                    .mapToLong(i -> errors(parts.heldOut().get(i), heldOut.get(i))).sum();
            if (errors < fewestErrors) {
                fewestErrors = errors;
                best = smoothing;
            }
        }
        for (int i = 0; i < heldOut.size(); i++) {
            count(parts.heldOut().get(i), heldOut.get(i));
        }
        estimate(best);
    }

    private void count(TrainingText passage, List<Observation> tokens) {
        int before = BOUNDARY;
        for (int i = 0; i < tokens.size(); i++) {
            int state = isBoundary(passage, tokens, i) ? BOUNDARY : isBoundary(passage, tokens, i + 1) ? PREFIX
                    : before == BOUNDARY ? SUFFIX : BACKGROUND;
            transitions[before][state]++;
            emissions.count(tokens.get(i), state);
            before = state;
        }
    }

    private void estimate(double smoothing) {
        emissions.estimate(smoothing);
        for (int from = 0; from < STATES; from++) {
            double total = Arrays.stream(transitions[from]).sum();
            for (int to = 0; to < STATES; to++) {
                logTransitions[from][to] = canFollow(from, to)
                        ? Math.log((transitions[from][to] + 1) / (total + STATES)) : Double.NEGATIVE_INFINITY;
            }
        }
    }

    private long errors(TrainingText passage, List<Observation> tokens) {
        byte[] states = likeliestStates(tokens);
        return IntStream.range(0, states.length).filter(i -> (states[i] == BOUNDARY) != isBoundary(passage, tokens, i))
                .count();
    }

    private static boolean isBoundary(TrainingText passage, List<Observation> tokens, int index) {
        BaselineCandidate candidate = index < tokens.size() ? tokens.get(index).candidate() : null;
        return candidate != null && passage.endsSentence(candidate);
    }

    /** The only word of a sentence is a prefix. */
    private static boolean canFollow(int from, int to) {
        return switch (from) {
            case PREFIX -> to == BOUNDARY;
            case BOUNDARY -> to != BACKGROUND;
            default -> to == BACKGROUND || to == PREFIX;
        };
    }

    @Override
    public int[] boundaries(String text) {
        List<Observation> tokens = Observation.allIn(text, BaselineCandidate.allIn(text, marks));
        byte[] states = likeliestStates(tokens);
        IntList ends = new IntList();
        for (int i = 0; i < states.length; i++) {
            BaselineCandidate candidate = tokens.get(i).candidate();
            if (states[i] == BOUNDARY && candidate != null) {
                ends.add(candidate.end());
            }
        }
        return ends.toArray();
    }

    private byte[] likeliestStates(List<Observation> tokens) {
        byte[] cameFrom = new byte[tokens.size() * STATES];
        double[] best = new double[STATES];
        double[] next = new double[STATES];
        Arrays.fill(best, Double.NEGATIVE_INFINITY);
        best[BOUNDARY] = 0;
        for (int i = 0; i < tokens.size(); i++) {
            Observation token = tokens.get(i);
            double[] logEmissions = emissions.logWeights(token);
            for (int to = 0; to < STATES; to++) {
                int from = bestWayTo(best, to);
                cameFrom[i * STATES + to] = (byte) from;
                next[to] = to == BOUNDARY && token.candidate() == null
                        ? Double.NEGATIVE_INFINITY : best[from] + logTransitions[from][to] + logEmissions[to];
            }
            System.arraycopy(next, 0, best, 0, STATES);
        }
        byte[] states = new byte[tokens.size()];
        int state = BACKGROUND;
        for (int other = 1; other < STATES; other++) {
            state = best[other] > best[state] ? other : state;
        }
        for (int i = states.length - 1; i >= 0; i--) {
            states[i] = (byte) state;
            state = cameFrom[i * STATES + state];
        }
        return states;
    }

    private int bestWayTo(double[] best, int to) {
        int from = 0;
        for (int other = 1; other < STATES; other++) {
            from = best[other] + logTransitions[other][to] > best[from] + logTransitions[from][to] ? other : from;
        }
        return from;
    }
}
