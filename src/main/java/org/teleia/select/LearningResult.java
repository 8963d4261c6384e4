package org.teleia.select;

import java.util.List;
import java.util.SortedMap;
import org.teleia.annotate.Mark;
import org.teleia.io.TextTable;
import org.teleia.rules.Action;
import org.teleia.rules.RuleSet;

/**
 * Learned rules, and what the corpus held.
 *
 * @param passes how often the corpus was read or scored
 * @param overrulings the commonest first
 */
public record LearningResult(RuleSet rules, int passes, long sentences, SortedMap<Mark, Counts> candidates,
        List<Overruling> overrulings) {
    private static final int MOST_OVERRULINGS_SHOWN = 20;

    /** How many candidates ended no sentence, and how many ended one. */
    public record Counts(long n1, long n2) {
        Counts plus(Counts other) {
            return new Counts(n1 + other.n1, n2 + other.n2);
        }
    }

    public Counts allCandidates() {
        return candidates.values().stream().reduce(new Counts(0, 0), Counts::plus);
    }

    /** For the person who learned them. */
    public String summary() {
        long all = allCandidates().n1 + allCandidates().n2;
        StringBuilder text = new StringBuilder(sentences + " sentences, " + all + " candidates, lower bound "
                + TextTable.decimal(all == 0 ? 0 : 100.0 * allCandidates().n2 / all) + "%, marks " + rules.marks());
        TextTable table = new TextTable("mark", "candidates", "boundaries", "remove rules", "insert rules");
        candidates.forEach((mark, counts) -> table.row(mark, counts.n1 + counts.n2, counts.n2,
                count(mark, Action.REMOVE), count(mark, Action.INSERT)));
        text.append('\n').append(table).append(overrulings.isEmpty() ? "" : "The corpus overruled these priors:\n");
        overrulings.stream().limit(MOST_OVERRULINGS_SHOWN).forEach(overruling -> text.append(overruling).append('\n'));
        if (overrulings.size() > MOST_OVERRULINGS_SHOWN) {
            text.append("  and ").append(overrulings.size() - MOST_OVERRULINGS_SHOWN)
                    .append(" more, which the file's source column names\n");
        }
        return text.toString();
    }

    private long count(Mark mark, Action action) {
        return rules.rules().stream().filter(rule -> rule.isFor(mark) && rule.action() == action).count();
    }
}
