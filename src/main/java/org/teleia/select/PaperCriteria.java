package org.teleia.select;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.teleia.annotate.Feature;
import org.teleia.rules.Action;
import org.teleia.rules.Condition;
import org.teleia.rules.Origin;

/**
 * The paper's selection. Each triggering environment is a rule with its N1 and N2, and two criteria say whether it
 * joins a set.
 */
public final class PaperCriteria extends Selection {
    /**
     * An environment is the length, first and last character of each of the four features. Those are defined only for
     * a mark at the end of its token, so all marks inside one share an environment.
     */
    static final List<Template> ENVIRONMENTS = List.of(
            Template.of().given(Condition.of(Feature.INSIDE, "yes")),
            Template.of(Feature.ALL.stream().filter(feature -> feature.isOfTokens() && feature != Feature.INSIDE)
                    .toArray(Feature[]::new)).given(Condition.of(Feature.INSIDE, "no")));

    /** Adds the remove set and the insert set, as a layer of this name. */
    static void addSets(PartialRuleSet partial, String name) {
        TallyColumns columns = partial.columns;
        long[] counts = new long[columns.size];
        Arrays.fill(counts, 1);
        RuleIndex index = new RuleIndex(columns, ENVIRONMENTS, columns.rows(row -> true), counts, (kind, mark) -> 1);
        long[] n1 = index.sums(columns.n1);
        long[] n2 = index.sums(columns.n2);
        long candidates = Arrays.stream(columns.n1).sum() + Arrays.stream(columns.n2).sum();

        partial.addSets(name, (action, changeable) -> IntStream.range(1, index.size())
                .filter(rule -> action == Action.REMOVE ? n1[rule] > n2[rule] && n2[rule] < candidates * 0.01
                        : n1[rule] == 0 && n2[rule] > 0)
                .boxed().sorted(index::compare).map(rule -> index.rule(rule, action, Origin.CORPUS)).toList());

    }

    @Override
    public boolean hasPapersFeatures() {
        return true;
    }

    @Override
    public String toString() {
        return "paper";
    }
}
