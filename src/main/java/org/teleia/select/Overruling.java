package org.teleia.select;

import java.util.IdentityHashMap;
import java.util.List;
import org.teleia.rules.Origin;
import org.teleia.rules.Rule;
import org.teleia.rules.RuleSet;
import org.teleia.text.Plural;

/**
 * A learned rule that reverses a prior.
 *
 * @param prior how the prior is known to people: by its source, or by its file and line
 * @param places how many of the corpus's candidates the prior would have judged wrongly
 */
public record Overruling(Rule rule, String prior, long places) {
    /** The same rules, each of which says in its source what it overrules. */
    static RuleSet noteIn(RuleSet set, List<Overruling> overrulings) {
        IdentityHashMap<Rule, Origin> noted = new IdentityHashMap<>();
        overrulings.forEach(each ->
                noted.put(each.rule, noted.getOrDefault(each.rule, each.rule.origin()).overruling(each.prior)));
        return new RuleSet(set.marks(), set.facts(), set.layers().stream().map(layer -> layer.with(layer.rules()
                .stream().map(rule -> rule.from(noted.getOrDefault(rule, rule.origin()))).toList())).toList());
    }

    @Override
    public String toString() {
        return "  " + prior + ", at " + Plural.of(places, "place") + ", by\n    " + rule;
    }
}
