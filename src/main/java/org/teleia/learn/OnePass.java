package org.teleia.learn;

import java.util.Arrays;
import java.util.List;
import org.teleia.annotate.Feature;
import org.teleia.annotate.Mark;
import org.teleia.annotate.Traits;
import org.teleia.rules.Action;
import org.teleia.rules.Layer;
import org.teleia.rules.Rule;
import org.teleia.rules.WordRules;

/**
 * The default method. General rules come first and word lists after them, so that a habit of the corpus, such as
 * sentences in lower case, cannot break after a known abbreviation. Last come the corpus's exceptions for single words.
 */
final class OnePass {
    private OnePass() {}

    /**
     * Adds the method's layers.
     *
     * @param fixed the layers between the two learned ones
     * @param unspaced whether the corpus's sentences were joined without a space
     */
    static void learn(Draft draft, List<Layer> fixed, boolean unspaced) {
        Table table = draft.table;
        // Such joining puts no true boundary before a space, so the corpus would seem to say that none can be there.
        boolean[] oneSided = new boolean[table.size];
        for (int row = 0; unspaced && row < table.size; row++) {
            oneSided[row] = table.environments[row].has(Feature.SPACE, Traits.Answer.YES)
                    && !table.environments[row].mark().equals(Mark.PERIOD);
        }
        boolean[] settled = oneSided.clone();
        boolean[] afterTitle = new boolean[table.size];
        for (Layer layer : fixed) {
            for (Rule rule : layer.rules()) {
                // Corpora that a program split often break after titles; a written list knows better.
                boolean listedTitles = rule.source().equals(WordRules.SHIPPED_TITLES);
                for (int row : table.matching(rule)) {
                    settled[row] = true;
                    afterTitle[row] |= listedTitles
                            && !table.environments[row].has(Feature.WORD_BEFORE, Traits.Before.JOINED);
                }
            }
        }
        addSets(draft, "corpus", Templates.RICH, settled, afterTitle);
        fixed.forEach(draft::add);
        addSets(draft, "exceptions", Templates.RICH.naming(Feature.WORD), oneSided, afterTitle);
    }

    private static void addSets(Draft draft, String name, Templates templates, boolean[] ignored, boolean[] neverEnds) {
        draft.addSets(name,
                rows -> new NetGainSelection(draft.table, Action.REMOVE, templates.removes(), without(rows, ignored),
                        neverEnds).select(),
                rows -> new NetGainSelection(draft.table, Action.INSERT, templates.inserts(), without(rows, ignored),
                        neverEnds).select());
    }

    private static int[] without(int[] rows, boolean[] ignored) {
        return Arrays.stream(rows).filter(row -> !ignored[row]).toArray();
    }
}
