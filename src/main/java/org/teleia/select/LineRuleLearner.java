package org.teleia.select;

import java.io.IOException;
import java.util.List;
import org.teleia.annotate.Mark;
import org.teleia.annotate.MarkSet;
import org.teleia.count.Tally;
import org.teleia.rules.Layer;
import org.teleia.rules.Origin;
import org.teleia.rules.Rule;
import org.teleia.rules.RuleSet;

/** Learns the rules for lines that all languages share, between the built-in defaults and safeguards for layout. */
public final class LineRuleLearner {
    private static final MarkSet MARKS = MarkSet.parse("line item aside");

    private LineRuleLearner() {}

    /** The tally must hold the line ends of documents. */
    public static RuleSet apply(Tally tally, List<String> sources) throws IOException {
        // The tally has no counts for the other marks.
        List<Layer> layers = LayerOrder.buildForLines(tally, MARKS).layers().stream()
                .map(layer -> layer.with(layer.rules().stream()
                        .map(rule -> rule.isFor(Mark.LINE) ? rule : rule.counted(Rule.UNCOUNTED, Rule.UNCOUNTED))
                        .map(rule -> rule.origin().kind() == Origin.Kind.CORPUS ? rule.from(Origin.DOCUMENTS) : rule)
                        .toList()))
                .toList();
        return new RuleSet(MARKS.plus(MarkSet.COMMON),
                sources.stream().map(source -> new RuleSet.Fact(RuleSet.Fact.SOURCE, source)).toList(),
                layers);
    }
}
