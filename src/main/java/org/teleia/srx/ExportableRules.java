package org.teleia.srx;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.teleia.annotate.Feature;
import org.teleia.annotate.Mark;
import org.teleia.rules.Clause;
import org.teleia.rules.Condition;
import org.teleia.rules.Layer;
import org.teleia.rules.Rule;
import org.teleia.rules.RuleSet;

/** Parts the rules that an export can hold from those that it cannot. */
final class ExportableRules {
    private ExportableRules() {}

    /** The rules as they act on running text. What that loses of each is added to the list. */
    static RuleSet part(RuleSet set, List<Rule> leftOut) {
        List<Layer> layers = new ArrayList<>();
        for (Layer layer : set.layers()) {
            List<Rule> kept = new ArrayList<>();
            for (Rule rule : layer.rules()) {
                List<Mark> marks = rule.marks().stream().filter(mark -> !mark.isGap()).toList();
                List<Clause> clauses = rule.clauses().stream().flatMap(clause -> inRunningText(clause).stream())
                        .toList();
                if (!clauses.isEmpty() && marks.isEmpty() == rule.marks().isEmpty()) {
                    kept.add(rule.with(marks, clauses));
                }
                if (marks.size() < rule.marks().size() || rule.clauses().stream()
                        .flatMap(clause -> clause.conditions().stream())
                        .anyMatch(each -> !hasPattern(each.feature()))) {
                    leftOut.add(rule);
                }
            }
            layers.add(layer.with(kept));
        }
        return new RuleSet(set.marks().spelled(), set.facts(), layers);
    }

    static boolean hasPattern(Feature feature) {
        return feature.formatVersion() == 1 || feature == Feature.SCRIPT || feature == Feature.STARTS;
    }

    /** The clause without its conditions on layout, if they hold where there is no line break, label or bracket. */
    private static Optional<Clause> inRunningText(Clause clause) {
        List<Condition> kept = new ArrayList<>();
        for (Condition condition : clause.conditions()) {
            Feature feature = condition.feature();
            if (hasPattern(feature)) {
                kept.add(condition);
            } else if (feature.isWord() || !condition.accepts(feature == Feature.LAST ? "mark" : feature.choices()
                    .get(0))) {
                return Optional.empty();
            }
        }
        return Optional.of(new Clause(kept));
    }

    static String warning(List<Rule> leftOut, boolean stops) {
        Map<String, Long> byMark = leftOut.stream().collect(Collectors.groupingBy(
                rule -> rule.marks().stream().allMatch(Mark::isGap) && !rule.marks().isEmpty() ? "for "
                        + rule.markNames()
                        : "for punctuation that test the layout or part of a word",
                TreeMap::new, Collectors.counting()));
        return "note: the export leaves out " + leftOut.size() + " rules, each named in a comment at its top: "
                + byMark.entrySet().stream().map(each -> each.getValue() + " " + each.getKey())
                        .collect(Collectors.joining(", ")) + (stops ? "; and the stops of other scripts" : "")
                + ". It treats lines as --line-breaks blank does.";
    }
}
