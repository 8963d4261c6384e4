package org.teleia.select;

import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.teleia.annotate.Feature;
import org.teleia.annotate.Mark;
import org.teleia.rules.Action;
import org.teleia.rules.Clause;
import org.teleia.rules.Condition;
import org.teleia.rules.Layer;
import org.teleia.rules.Rule;
import org.teleia.rules.WordRules;
import org.teleia.select.GreedySelection.Weight;

/**
 * The default selection: a remove set and an insert set by net gain, from the tally alone.
 *
 * <p>The firm priors follow those sets, so that a mere habit of the corpus, such as sentences in lower case, does not
 * break after an abbreviation that it never shows. After each come the exceptions for which the corpus has clear
 * evidence.
 */
public final class NetGain extends Selection {
    @Override
    int select(PartialRuleSet partial, Priors priors) throws IOException {
        List<Layer> safeguards = priors.safeguards(partial);
        List<Layer> lists = priors.wordLayers(partial);
        Layer found = new AbbreviationDiscovery(partial.rules(), lists).inCorpus(partial.tally, priors.raw());
        TallyColumns columns = partial.columns;
        BitSet guarded = columns.matching(safeguards, rule -> true);
        BitSet listed = columns.matching(Stream.concat(lists.stream(), Stream.of(found)).toList(), rule -> true);
        BitSet afterTitle = columns.matching(lists, WordRules::isForTitles);

        List<Template> general = Template.general(partial.rules().lists());
        addSets(partial, "corpus", general, row -> guarded.get(row) || listed.get(row) ? Weight.NONE : Weight.FULL);
        if (!safeguards.isEmpty()) {
            safeguards.forEach(partial::addPrior);
            addSets(partial, "exceptions to the safeguards", general, row -> listed.get(row) ? Weight.NONE
                    : guarded.get(row) ? Weight.AGAINST_A_PRIOR : Weight.HARM_ONLY);
        }
        lists.forEach(partial::addPrior);
        partial.addLearned(found);
        addSets(partial, "exceptions", Template.ofWords(partial.rules().lists()),
                row -> afterTitle.get(row) ? Weight.AGAINST_A_PRIOR : Weight.FULL);
        return 1;
    }

    /** Adds the exceptions to word lists that are among the rules already, whatever method came before them. */
    static void overrule(PartialRuleSet partial, List<Layer> lists) {
        if (!lists.isEmpty()) {
            BitSet listed = partial.columns.matching(lists, rule -> true);
            addSets(partial, "exceptions to those lists", Template.ofWords(partial.rules().lists()),
                    row -> listed.get(row) ? Weight.AGAINST_A_PRIOR : Weight.HARM_ONLY);
        }
    }

    private static void addSets(PartialRuleSet partial, String name, List<Template> templates,
            IntFunction<Weight> weights) {
        BitSet unseen = partial.tally.isUnspaced() ? spaced(partial.columns) : new BitSet();
        // Templates are for punctuation.
        unseen.or(partial.columns.matching(new Rule(Mark.GAPS, Action.REMOVE, List.of(Clause.ALWAYS), 0, 0, "", 0)));
        partial.addSets(name, (action, rows) -> new GreedySelection(partial.columns, action,
                Template.forAction(action, templates), rows, row -> unseen.get(row) ? Weight.NONE : weights.apply(row))
                .select());
    }

    /** Sentences joined without spaces put no boundary before one, which would seem to say that none can be there. */
    private static BitSet spaced(TallyColumns columns) {
        return columns.matching(new Rule(columns.marks.stream().filter(mark -> !mark.equals(Mark.PERIOD)).toList(),
                Action.REMOVE, List.of(Clause.of(Condition.of(Feature.SPACE, "yes"))), 0, 0, "", 0));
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
