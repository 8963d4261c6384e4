package org.teleia.learn;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.teleia.annotate.MarkSet;
import org.teleia.rules.Layer;
import org.teleia.rules.Rule;
import org.teleia.rules.RuleSet;

/** A rule set while it is being learned, and which of the corpus's candidates it calls boundaries so far. */
final class Draft {
    final Table table;
    final boolean[] boundaries;

    private RuleSet rules;

    Draft(Tally tally, MarkSet marks) {
        table = new Table(tally, marks);
        boundaries = table.allBoundaries();
        rules = new RuleSet(marks, List.of(), List.of());
    }

    RuleSet rules() {
        return rules;
    }

    /** Adds a layer, with each rule's counts in this corpus. */
    void add(Layer layer) {
        keep(table.apply(layer, boundaries));
    }

    /** Adds a layer of another corpus, whose counts stay. */
    void addAsItIs(Layer layer) {
        table.apply(layer, boundaries);
        keep(layer);
    }

    void addLists(String name, Map<String, List<String>> lists) {
        keep(new Layer(name, "", lists, List.of()));
    }

    /** Adds a remove set, selected for the rows that are boundaries; then an insert set, for the others. */
    void addSets(String name, Function<int[], List<Rule>> removes, Function<int[], List<Rule>> inserts) {
        List<Rule> both = new ArrayList<>(counted(removes.apply(table.rows(row -> boundaries[row]))));
        both.addAll(counted(inserts.apply(table.rows(row -> !boundaries[row]))));
        keep(Layer.of(name, both));
    }

    private List<Rule> counted(List<Rule> set) {
        return table.apply(Layer.of("", Grouping.group(set)), boundaries).rules();
    }

    private void keep(Layer layer) {
        if (!layer.rules().isEmpty() || !layer.lists().isEmpty()) {
            rules = rules.then(layer);
        }
    }
}
