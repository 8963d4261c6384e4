package org.teleia.split;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import org.teleia.annotate.Environment;
import org.teleia.annotate.InitialAnnotator;
import org.teleia.annotate.LinePolicy;
import org.teleia.annotate.Mark;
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
        new InitialAnnotator(rules.marks(), seesLines ? LinePolicy.RULES : LinePolicy.NONE)
                .forEach(chars, candidate -> {
            environments.add(Environment.of(candidate));
            positions.add(chars.trimEnd(0, candidate.end()));
        });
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
            // The other side of a closer follows its mark, and can only move that one's boundary.
            boolean hasCloser = i + 1 < positions.size() && environments.get(i + 1).mark().equals(Mark.CLOSER);
            int end = positions.get(hasCloser && boundary.get(i + 1) ? i + 1 : i);
            if (boundary.get(i) && end > (ends.isEmpty() ? 0 : ends.last())) {
                ends.add(end);
            }
            i += hasCloser ? 1 : 0;
        }
        String stripped = Chars.strip(text);
        if (!stripped.isEmpty()) {
            ends.add(text.indexOf(stripped) + stripped.length());
        }
        return ends.stream().mapToInt(end -> end).toArray();
    }
}
