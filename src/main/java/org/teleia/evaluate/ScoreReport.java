package org.teleia.evaluate;

import java.util.List;
import java.util.function.Predicate;
import org.teleia.corpus.MemoryCorpus;
import org.teleia.io.TextTable;
import org.teleia.rules.Rule;
import org.teleia.rules.RuleSet;
import org.teleia.text.Excerpt;

/**
 * A score as text.
 *
 * @param ruleSets the rules that were scored, one set for each fold; the report gives their mean size
 */
public record ScoreReport(Score score, List<RuleSet> ruleSets) {
    public String summary() {
        Score.Counts total = score.total();
        TextTable overall = new TextTable("Sentences", Long.toString(score.sentences()))
                .row("Candidates", total.candidates()).row("Lower bound", score.lowerBound())
                .row("Accuracy", score.accuracy()).row("Precision", score.precision()).row("Recall", score.recall())
                .row("F1", score.f1()).row("False positives", total.falsePositives())
                .row("False negatives", total.falseNegatives());
        TextTable marks = new TextTable("mark", "rules", "candidates", "correct", "false positives", "false negatives");
        score.byMark().forEach((mark, counts) -> marks.row(mark, rules(rule -> rule.isFor(mark)), counts.candidates(),
                counts.candidates() - counts.errors(), counts.falsePositives(), counts.falseNegatives()));
        if (score.elsewhere().errors() > 0) {
            marks.row("no candidate", "-", "-", "-", score.elsewhere().falsePositives(),
                    score.elsewhere().falseNegatives());
        }
        marks.row("all", rules(rule -> true), total.candidates(), total.candidates() - score.atCandidates().errors(),
                total.falsePositives(), total.falseNegatives());
        return overall + "\n" + marks;
    }

    /** A line for each mistake, with ‖ at its place. */
    public String mistakes() {
        StringBuilder text = new StringBuilder();
        for (Score.Mistake mistake : score.mistakes()) {
            MemoryCorpus.Entry sentence = mistake.gold().sentenceAt(mistake.position());
            text.append(sentence.file()).append(':').append(sentence.line())
                    .append(mistake.falsePositive() ? ": false positive: " : ": false negative: ")
                    .append(Excerpt.at(mistake.gold().text(), mistake.position())).append('\n');
        }
        return text.toString();
    }

    private String rules(Predicate<Rule> wanted) {
        long count = ruleSets.stream().flatMap(set -> set.rules().stream()).filter(wanted).count();
        return ruleSets.isEmpty() ? "-" : Long.toString(Math.round((double) count / ruleSets.size()));
    }
}
