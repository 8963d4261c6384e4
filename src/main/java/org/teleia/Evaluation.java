package org.teleia;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.teleia.corpus.MemoryCorpus;
import org.teleia.evaluate.Score;
import org.teleia.io.TextTable;
import org.teleia.rules.Rule;
import org.teleia.rules.RuleSet;
import org.teleia.text.Excerpt;

/** How well rules found the boundaries of a {@link MarkedCorpus}. Rates are per cent. Its string is a report. */
public final class Evaluation {
    private final Score score;
    /** The rules that were scored, a set for each fold; the report gives their mean size. */
    private final List<RuleSet> ruleSets;
    private final Map<String, Evaluation> byFile;

    Evaluation(Score score, List<RuleSet> ruleSets, Map<String, Evaluation> byFile) {
        this.score = score;
        this.ruleSets = ruleSets;
        this.byFile = Collections.unmodifiableMap(byFile);
    }

    /** Returns how many sentences were scored. */
    public long sentences() {
        return score.sentences();
    }

    /** Returns the share of the boundaries found that are true. */
    public double precision() {
        return score.precision();
    }

    /** Returns the share of the true boundaries that were found. */
    public double recall() {
        return score.recall();
    }

    /** Returns the harmonic mean of precision and recall. */
    public double f1() {
        return score.f1();
    }

    /** Returns the share of candidates that were judged rightly. */
    public double accuracy() {
        return score.accuracy();
    }

    /** Returns the accuracy of calling every candidate a boundary. */
    public double lowerBound() {
        return score.lowerBound();
    }

    /** Returns each file's own evaluation, in order, if files were left out; else nothing. */
    public Map<String, Evaluation> byFile() {
        return byFile;
    }

    /** Returns a line for each mistake: its file and line, its kind, and its context with ‖ at its place. */
    public List<String> mistakes() {
        return score.mistakes().stream().map(mistake -> {
            MemoryCorpus.Entry sentence = mistake.gold().sentenceAt(mistake.position());
            return sentence.file() + ":" + sentence.line() + (mistake.falsePositive() ? ": false positive: "
                    : ": false negative: ") + Excerpt.at(mistake.gold().text(), mistake.position());
        }).toList();
    }

    @Override
    public String toString() {
        Score.Counts total = score.total();
        TextTable overall = new TextTable("Sentences", Long.toString(sentences()))
                .row("Candidates", total.candidates()).row("Lower bound", lowerBound()).row("Accuracy", accuracy())
                .row("Precision", precision()).row("Recall", recall()).row("F1", f1())
                .row("False positives", total.falsePositives()).row("False negatives", total.falseNegatives());
        TextTable marks = new TextTable("mark", "rules", "candidates", "correct", "false positives", "false negatives");
        score.byMark().forEach((mark, counts) -> marks.row(mark, rules(rule -> rule.isFor(mark)), counts.candidates(),
                counts.candidates() - counts.errors(), counts.falsePositives(), counts.falseNegatives()));
        if (score.elsewhere().errors() > 0) {
            marks.row("no candidate", "-", "-", "-", score.elsewhere().falsePositives(),
                    score.elsewhere().falseNegatives());
        }
        marks.row("all", rules(rule -> true), total.candidates(), total.candidates() - score.atCandidates().errors(),
                total.falsePositives(), total.falseNegatives());
        TextTable files = new TextTable("left out", "sentences", "F1");
        byFile.forEach((file, own) -> files.row(file, own.sentences(), own.f1()));
        return overall + "\n" + marks + (byFile.isEmpty() ? "" : "\n" + files);
    }

    boolean isEmpty() {
        return score.total().boundaries() == 0;
    }

    private String rules(Predicate<Rule> wanted) {
        long count = ruleSets.stream().flatMap(set -> set.rules().stream()).filter(wanted).count();
        return ruleSets.isEmpty() ? "-" : Long.toString(Math.round((double) count / ruleSets.size()));
    }
}
