package org.teleia.srx;

import java.util.ArrayList;
import java.util.List;
import org.teleia.annotate.LinePolicy;
import org.teleia.apply.Applier;
import org.teleia.apply.CompiledRules;
import org.teleia.apply.IntList;
import org.teleia.rules.RuleSet;
import org.teleia.text.Text;
import org.teleia.text.Window;

/**
 * Runs a stack that holds SRX. Each tier finds its own breaks, and a break stands unless a tier above forbids one in
 * the same whitespace. The line breaks that the user asks for always stand.
 */
final class TierStack implements CompiledRules {
    private static final CompiledRules LINE_BREAKS = new Applier(RuleSet.EMPTY);

    private final List<Tier> tiers;

    private TierStack(List<Tier> tiers) {
        this.tiers = List.copyOf(tiers);
    }

    /** The lowest tier comes first. */
    static CompiledRules of(List<Tier> tiers) {
        return new TierStack(tiers);
    }

    List<Tier> tiers() {
        return tiers;
    }

    @Override
    public Scan scan(LinePolicy lines) {
        return new Merge(lines);
    }

    @Override
    public int context() {
        return GuardedMatcher.REACH + 2 * Gap.WIDEST_SIDE + Window.REACH;
    }

    /** Where a rule's next match may start depends on its match before. */
    @Override
    public boolean isLocal() {
        return false;
    }

    /** The breaks of one source that have not been passed on. */
    private static final class Queue {
        IntList breaks = new IntList();
        int taken;

        int first() {
            return taken < breaks.size() ? breaks.get(taken) : Integer.MAX_VALUE;
        }

        void shift(int dropped) {
            IntList rest = new IntList();
            for (; taken < breaks.size(); taken++) {
                rest.add(breaks.get(taken) - dropped);
            }
            breaks = rest;
            taken = 0;
        }
    }

    /** Keeps its own place, so it reads one text from its start, as far as that has arrived. */
    private final class Merge implements Scan {
        private final List<Tier.Scan> scans = new ArrayList<>();
        /** One for each tier, and last that of the line breaks. */
        private final Queue[] queues = new Queue[tiers.size() + 1];
        private final LinePolicy lines;
        private final Scan lineFinder;
        private int linesScanned;

        Merge(LinePolicy lines) {
            this.lines = lines;
            lineFinder = LINE_BREAKS.scan(lines);
            for (Tier tier : tiers) {
                scans.add(tier.scan());
            }
            for (int i = 0; i < queues.length; i++) {
                queues[i] = new Queue();
            }
        }

        @Override
        public int find(Text text, int from, int to, IntList breaks) {
            Queue lineBreaks = queues[scans.size()];
            linesScanned = lines == LinePolicy.NONE ? text.limit
                    : lineFinder.find(text, linesScanned, text.limit, lineBreaks.breaks);
            int settled = linesScanned;
            for (int i = 0; i < scans.size(); i++) {
                settled = Math.min(settled, scans.get(i).advance(text, queues[i].breaks));
            }
            settled = passOn(text, settled, breaks);
            if (lineBreaks.first() <= text.skipSpace(settled, Math.min(text.limit, settled + Gap.WIDEST_SIDE))) {
                // Whatever is still open would end the same sentence, so a pipe need not wait.
                breaks.add(lineBreaks.first());
                lineBreaks.taken++;
            }
            return settled;
        }

        /** Passes on the breaks up to a position, and returns how far it came. */
        private int passOn(Text text, int settled, IntList breaks) {
            while (true) {
                int source = 0;
                for (int i = 1; i < queues.length; i++) {
                    source = queues[i].first() <= queues[source].first() ? i : source;
                }
                int position = queues[source].first();
                if (position > settled) {
                    return settled;
                }
                try {
                    if (stands(text, position, source)) {
                        breaks.add(position);
                    }
                } catch (Starved e) {
                    return position;
                }
                queues[source].taken++;
            }
        }

        private boolean stands(Text text, int position, int source) throws Starved {
            for (int above = source + 1; above < scans.size(); above++) {
                if (scans.get(above).forbids(text, Gap.around(text, position))) {
                    return false;
                }
            }
            return true;
        }

        @Override
        public void shift(int dropped) {
            linesScanned -= dropped;
            for (Tier.Scan scan : scans) {
                scan.shift(dropped);
            }
            for (Queue queue : queues) {
                queue.shift(dropped);
            }
        }
    }
}
