package org.teleia.srx;

import java.util.List;
import org.teleia.annotate.LinePolicy;
import org.teleia.apply.Applier;
import org.teleia.apply.CompiledRules;
import org.teleia.rules.Action;
import org.teleia.rules.Clause;
import org.teleia.rules.Layer;
import org.teleia.rules.Origin;
import org.teleia.rules.Rule;
import org.teleia.rules.RuleSet;
import org.teleia.text.IntList;
import org.teleia.text.Newlines;
import org.teleia.text.Text;
import org.teleia.text.Window;

/** CSV rules beside SRX. At the bottom of a stack they work as ever; above SRX they speak only where a rule matches. */
public final class CsvLayer extends FileLayer {
    private static final Layer REMOVE_ALL = Layer.of("", List.of(
            new Rule(List.of(), Action.REMOVE, List.of(Clause.ALWAYS), Rule.UNCOUNTED, Rule.UNCOUNTED, Origin.NONE,
                    0)));

    private final RuleSet rules;
    private final CompiledRules candidates;
    private final CompiledRules notRemoved;
    private final CompiledRules breaking;

    CsvLayer(RuleSet all, boolean lowest) {
        RuleSet rules = all.with(all.marks().withoutGaps());
        RuleSet bare = new RuleSet(rules.marks(), List.of(), List.of());
        this.rules = all;
        candidates = new Applier(bare);
        notRemoved = new Applier(rules);
        breaking = lowest ? notRemoved : new Applier(bare.then(REMOVE_ALL).then(rules));
    }

    public RuleSet rules() {
        return rules;
    }

    @Override
    Scan scan() {
        return new CsvScan();
    }

    private final class CsvScan implements Scan {
        private final CompiledRules.Scan finder = breaking.scan(LinePolicy.NONE);
        private final CompiledRules.Scan all = candidates.scan(LinePolicy.NONE);
        private final CompiledRules.Scan kept = notRemoved.scan(LinePolicy.NONE);
        private final IntList found = new IntList();
        private final Window window = new Window();
        private int scanned;

        @Override
        public int advance(Text text, IntList breaks) {
            scanned = finder.find(text, scanned, text.limit, breaks);
            return scanned;
        }

        @Override
        public boolean forbids(Text text, WhitespaceSpan gap) throws NeedsMoreText {
            return endsAt(all, text, gap.start()) && !endsAt(kept, text, gap.start()) && !holdsBlankLine(text, gap);
        }

        private boolean endsAt(CompiledRules.Scan search, Text text, int position) throws NeedsMoreText {
            found.clear();
            if (search.find(text, Math.max(0, position - WhitespaceSpan.WIDEST_SIDE), position, found) < position) {
                throw new NeedsMoreText();
            }
            return found.size() > 0 && found.get(found.size() - 1) == position;
        }

        /** No CSV rule joins two paragraphs. */
        private boolean holdsBlankLine(Text text, WhitespaceSpan gap) throws NeedsMoreText {
            int newline = gap.start();
            while (newline < gap.end() && !Newlines.is(text.chars[newline])) {
                newline++;
            }
            window.centre(text, newline);
            boolean breaks = newline < gap.end() && LinePolicy.BLANK.endsSentence(window, newline);
            if (window.needsMoreText()) {
                throw new NeedsMoreText();
            }
            return breaks;
        }

        @Override
        public void shift(int dropped) {
            scanned -= dropped;
        }
    }
}
