package org.teleia.learn;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.teleia.annotate.Mark;
import org.teleia.rules.Layer;
import org.teleia.rules.Rule;
import org.teleia.rules.RuleFile;
import org.teleia.rules.RuleSet;
import org.teleia.rules.Shipped;
import org.teleia.rules.WordRules;

/** Layers of rules that hold in any language. They decide what a corpus hardly shows, and go into every rule file. */
enum BuiltIn {
    /** The little that the paper's method starts from. */
    GUARDS,
    /** What the corpus may overrule. */
    DEFAULTS,
    /** More defaults, which tell abbreviations by their looks when there is no word list. */
    GUESSES,
    /** What follows the corpus's general rules, because corpora get it wrong more often than these rules do. */
    SAFEGUARDS,
    /** More safeguards, for a corpus in which few sentences start in lower case. */
    CAPITALS;

    /** The layer, less what it says of marks that the language lacks. */
    Layer layer(List<Mark> marks, List<String> starters) throws IOException {
        String name = name().toLowerCase(Locale.ROOT);
        RuleSet below = RuleSet.EMPTY.then(new Layer("", "", Map.of(WordRules.STARTERS, starters), List.of()));
        List<Rule> kept = new ArrayList<>();
        for (Rule rule : RuleFile.parse(name, Shipped.builtIn(name), below).rules()) {
            List<Mark> present = rule.marks().stream().filter(marks::contains).toList();
            if (present.isEmpty() == rule.marks().isEmpty() && !(starters.isEmpty() && rule.when().contains("@"))) {
                kept.add(rule.with(present, rule.clauses()));
            }
        }
        return Layer.of(name, kept);
    }
}
