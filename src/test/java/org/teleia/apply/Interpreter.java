package org.teleia.apply;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.teleia.annotate.Candidate;
import org.teleia.annotate.Environment;
import org.teleia.annotate.InitialAnnotator;
import org.teleia.annotate.Mark;
import org.teleia.annotate.MarkSet;
import org.teleia.rules.Action;
import org.teleia.rules.Rule;
import org.teleia.rules.RuleSet;
import org.teleia.text.Chars;
import org.teleia.text.Text;

/** The oracle: marks every candidate, then applies each rule to the whole text in turn, comparing strings. */
final class Interpreter {
    private Interpreter() {}

    /** The sentence ends when the rules decide at line breaks, or else when none counts. */
    static int[] boundaries(RuleSet rules, String text, boolean seesLines) {
        List<Environment> environments = new ArrayList<>();
        List<Integer> positions = new ArrayList<>();
        Text chars = Text.of(text);
        MarkSet marks = seesLines ? rules.marks() : rules.marks().with(Mark.LINE, false);
        InitialAnnotator annotator = new InitialAnnotator(marks, seesLines);
        Consumer<Candidate> keep = candidate -> {
            environments.add(Environment.of(candidate));
            positions.add(chars.trimEnd(0, candidate.end()));
        };
        // Every character is asked, so that the scan's short cuts are tested too.
        for (int i = 0; i < text.length(); i++) {
            for (Mark gap : Mark.GAPS) {
                if (annotator.mayShow(chars, i, gap) && annotator.moveToGap(chars, i, gap)) {
                    keep.accept(annotator.candidate());
                }
            }
            if (annotator.moveTo(chars, i)) {
                keep.accept(annotator.candidate());
            }
        }
        List<Boolean> boundary = new ArrayList<>(environments.stream().map(environment -> true).toList());
        for (Rule rule : rules.rules()) {
            for (int i = 0; i < environments.size(); i++) {
                if (rule.matches(environments.get(i))) {
                    boundary.set(i, rule.action() == Action.INSERT);
                }
            }
        }
        TreeSet<Integer> ends = new TreeSet<>();
        for (int i = 0; i < positions.size(); i++) {
            if (boundary.get(i) && positions.get(i) > (ends.isEmpty() ? 0 : ends.last())) {
                ends.add(positions.get(i));
            }
        }
        String stripped = Chars.strip(text);
        if (!stripped.isEmpty()) {
            ends.add(text.indexOf(stripped) + stripped.length());
        }
        return ends.stream().mapToInt(end -> end).toArray();
    }
}
