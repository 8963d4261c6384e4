package org.teleia.identify;

/**
 * Reads the start of one text until it can tell the language. The result does not depend on the pieces in which the
 * text comes. Not thread-safe.
 */
public final class LanguageIdentifier {
    /** No more characters than this are read, however few of them are letters. */
    public static final int LONGEST = 10_000;

    // After so many trigrams it first looks whether one language is clearly ahead, then looks again, and gives up.
    static final int FIRST_LOOK = 200;
    private static final int NEXT_LOOK = 100;
    private static final int LAST_LOOK = 800;
    private static final int CLEAR_LEAD = 120;

    private final Profiles profiles = Profiles.shipped();
    private final Scores scores = new Scores(profiles);
    private final Trigrams trigrams = new Trigrams();
    private int characters;
    private int count;
    private int look = FIRST_LOOK;
    private boolean done;

    /** Reads the next piece, and returns whether it needs no more. */
    public boolean read(char[] text, int from, int to) {
        for (int i = from; i < to && !done; i++) {
            long trigram = trigrams.next(text[i]);
            if (trigram != Trigrams.NONE) {
                scores.add(trigram);
                if (++count == look) {
                    Identification soFar = result();
                    done = count == LAST_LOOK || (soFar.lead() >= CLEAR_LEAD && soFar.language().equals(soFar.best()));
                    look += NEXT_LOOK;
                }
            }
            done |= ++characters == LONGEST;
        }
        return done;
    }

    /** What the text so far says. */
    public Identification result() {
        int[] sums = scores.sums();
        int best = 0;
        int next = -1;
        for (int profile = 1; profile < profiles.size(); profile++) {
            if (sums[profile] > sums[best]) {
                next = best;
                best = profile;
            } else if (next < 0 || sums[profile] > sums[next]) {
                next = profile;
            }
        }
        return new Identification(profiles.language(best), profiles.language(next), count, sums[best] - sums[next],
                sums[best] / (Math.max(1, count) * profiles.usualWeight(best)));
    }
}
