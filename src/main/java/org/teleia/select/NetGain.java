package org.teleia.select;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.teleia.annotate.Feature;
import org.teleia.annotate.Mark;
import org.teleia.rules.Action;
import org.teleia.rules.Clause;
import org.teleia.rules.Condition;
import org.teleia.rules.Layer;
import org.teleia.rules.Origin;
import org.teleia.rules.Rule;
import org.teleia.rules.RuleSet;
import org.teleia.rules.WordList.Section;
import org.teleia.rules.WordRules;
import org.teleia.select.TemplateSelection.Weight;

/** The default selection: a remove set and an insert set by net gain, from the tally alone. */
public final class NetGain extends Selection {
    /** Learns the sets around the firm priors. Each method adds a pair of sets, as a layer of the given name. */
    static final class Sets {
        private final PartialRuleSet partial;
        private final BitSet guarded;
        private final BitSet listed;
        private final BitSet afterTitle;
        private final List<Template> general;
        private final RuleSet base;

        /** Takes layers that are still to be added, so that no earlier set is learned from rows that they decide. */
        Sets(PartialRuleSet partial, RuleSet base, List<Layer> safeguards, List<Layer> lists, Layer found) {
            this.partial = partial;
            this.base = base;
            TallyColumns columns = partial.columns;
            guarded = columns.matching(safeguards, rule -> true);
            listed = columns.matching(Stream.concat(lists.stream(), Stream.of(found)).toList(), rule -> true);
            afterTitle = columns.matching(lists, rule -> rule.origin().section() == Section.TITLES);
            general = Template.general(partial.rules().lists());
        }

        void addGeneral(String name) {
            BaseWords words = new BaseWords(base);
            partial.addSets(name, (action, rows) -> {
                BitSet named = words.rowsAgainst(action, partial.columns);
                Weight ofListed = action == Action.INSERT && partial.hasLearnedPriors() ? Weight.AS_IF_UNLISTED
                        : Weight.NONE;
                return select(partial, action, general, rows, row -> guarded.get(row) ? Weight.NONE
                        : listed.get(row) || named.get(row) ? ofListed : Weight.FULL);
            }, words::sparing);
        }

        void addExceptionsToSafeguards(String name) {
            addSets(partial, name, general, row -> listed.get(row) ? Weight.NONE
                    : guarded.get(row) ? Weight.AGAINST_A_PRIOR : Weight.HARM_ONLY);
        }

        /** A list of the base gives way only word by word. */
        void addForWords(String name) {
            Map<String, List<String>> lists = partial.rules().lists();
            base.lists().keySet().stream().filter(WordRules::mayEnd).forEach(lists::remove);
            addSets(partial, name, Template.ofWords(lists),
                    row -> afterTitle.get(row) ? Weight.AGAINST_A_PRIOR : Weight.FULL);
        }
    }

    /** Adds the exceptions to word lists that are among the rules already, whatever method came before them. */
    static void addExceptions(PartialRuleSet partial, String name, List<Layer> lists) {
        BitSet listed = partial.columns.matching(lists, rule -> true);
        addSets(partial, name, Template.ofWords(partial.rules().lists()),
                row -> listed.get(row) ? Weight.AGAINST_A_PRIOR : Weight.HARM_ONLY);
    }

    private static void addSets(PartialRuleSet partial, String name, List<Template> templates,
            IntFunction<Weight> weights) {
        partial.addSets(name, (action, rows) -> select(partial, action, templates, rows, weights));
    }

    private static List<Rule> select(PartialRuleSet partial, Action action, List<Template> templates, int[] rows,
            IntFunction<Weight> weights) {
        BitSet unseen = partial.tally.isUnspaced() ? spaced(partial.columns) : new BitSet();
        // Templates are for punctuation.
        unseen.or(partial.columns.matching(
                new Rule(Mark.GAPS, Action.REMOVE, List.of(Clause.ALWAYS), 0, 0, Origin.NONE, 0)));
        return new TemplateSelection(partial, action, Template.forAction(action, templates), rows,
                row -> unseen.get(row) ? Weight.NONE : weights.apply(row)).select();
    }

    /** Sentences joined without spaces put no boundary before one, which would seem to say that none can be there. */
    private static BitSet spaced(TallyColumns columns) {
        return columns.matching(new Rule(columns.marks.stream().filter(mark -> !mark.equals(Mark.PERIOD)).toList(),
                Action.REMOVE, List.of(Clause.of(Condition.of(Feature.SPACE, "yes"))), 0, 0, Origin.NONE, 0));
    }

    @Override
    public boolean hasPapersFeatures() {
        return false;
    }

    @Override
    public String toString() {
        return "one-pass";
    }
}
