package org.teleia.srx;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.teleia.annotate.LinePolicy;
import org.teleia.apply.Applier;
import org.teleia.apply.CompiledRules;
import org.teleia.rules.RuleSet;
import org.teleia.rules.RuleSource;
import org.teleia.text.IntList;
import org.teleia.text.Text;
import org.teleia.text.Window;

/**
 * Runs a stack that holds SRX. Each layer finds its own breaks, and a break stands unless a layer above forbids one in
 * the same whitespace. The line breaks that the user asks for always stand.
 *
 * @param layers the lowest first
 * @param rules those of all its CSV files and word lists
 */
public record LayeredRules(List<FileLayer> layers, RuleSet rules) implements CompiledRules {
    private static final CompiledRules LINE_BREAKS = new Applier(RuleSet.EMPTY);

    /** Each file lies over those before it. The language is the code that an SRX file maps to its rules. */
    public static LayeredRules of(List<RuleSource> sources, @Nullable String language, Consumer<String> warnings)
            throws IOException {
        List<FileLayer> layers = new ArrayList<>();
        RuleSet all = RuleSet.EMPTY;
        RuleSet together = RuleSet.EMPTY;
        for (int i = 0; i < sources.size(); i++) {
            RuleSource source = sources.get(i);
            if (source.kind() == RuleSource.Kind.SRX) {
                SrxLayer layer = SrxReader.read(source.name(), source.text(), warnings).select(language, warnings);
                if (layers.isEmpty() && !layer.hasBreakRule()) {
                    warnings.accept("warning: " + source.name() + " has only exceptions here, so it ends no sentence."
                            + " Lay it over a file that does, with an earlier --rules.");
                }
                layers.add(layer);
                continue;
            }
            RuleSet rules = source.parse(all);
            all = all.then(rules);
            together = together.then(rules);
            if (i + 1 == sources.size() || sources.get(i + 1).kind() == RuleSource.Kind.SRX) {
                layers.add(new CsvLayer(together, layers.isEmpty()));
                together = RuleSet.EMPTY;
            }
        }
        return new LayeredRules(List.copyOf(layers), all);
    }

    public static LayeredRules of(RuleSet rules) {
        return new LayeredRules(List.of(new CsvLayer(rules, true)), rules);
    }

    @Override
    public Scan scan(LinePolicy lines) {
        return new Merge(lines);
    }

    @Override
    public int context() {
        return GuardedMatcher.REACH + 2 * WhitespaceSpan.WIDEST_SIDE + Window.REACH;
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
        private final List<FileLayer.Scan> scans = new ArrayList<>();
        /** One for each layer, and last that of the line breaks. */
        private final Queue[] queues = new Queue[layers.size() + 1];
        private final LinePolicy lines;
        private final Scan lineFinder;
        private int linesScanned;

        Merge(LinePolicy lines) {
            this.lines = lines;
            lineFinder = LINE_BREAKS.scan(lines);
            for (FileLayer layer : layers) {
                scans.add(layer.scan());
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
            int spaceEnd = text.skipSpace(settled, Math.min(text.limit, settled + WhitespaceSpan.WIDEST_SIDE));
            if (lineBreaks.first() <= spaceEnd) {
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
                } catch (NeedsMoreText e) {
                    return position;
                }
                queues[source].taken++;
            }
        }

        private boolean stands(Text text, int position, int source) throws NeedsMoreText {
            for (int above = source + 1; above < scans.size(); above++) {
                if (scans.get(above).forbids(text, WhitespaceSpan.around(text, position))) {
                    return false;
                }
            }
            return true;
        }

        @Override
        public void shift(int dropped) {
            linesScanned -= dropped;
            for (FileLayer.Scan scan : scans) {
                scan.shift(dropped);
            }
            for (Queue queue : queues) {
                queue.shift(dropped);
            }
        }
    }
}
