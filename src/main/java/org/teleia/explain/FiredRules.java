package org.teleia.explain;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teleia.annotate.Environment;
import org.teleia.rules.Action;
import org.teleia.rules.Clause;
import org.teleia.rules.Layer;
import org.teleia.rules.Rule;
import org.teleia.srx.CsvLayer;
import org.teleia.srx.SrxLayer;
import org.teleia.srx.SrxRule;
import org.teleia.text.Text;

/** Lists the rules of each file that match at one place, as lines for a reader. */
final class FiredRules {
    private static final int LONGEST_PATTERN = 70;

    final List<String> lines = new ArrayList<>();
    /** What the last of them did; null if there is none. */
    @Nullable Action outcome;

    void addCsv(CsvLayer file, Environment environment) {
        for (Layer layer : file.rules().layers()) {
            for (Rule rule : layer.rules()) {
                if (rule.matches(environment)) {
                    lines.add(describe(layer, rule, environment));
                    outcome = rule.action();
                }
            }
        }
    }

    /** Takes the decisions of the file at this place, if any of its break rules matched. */
    void addSrx(SrxLayer file, List<SrxLayer.Decision> decisions, Text text, int position) {
        SrxLayer.Decision decisive = decisions.stream().filter(decision -> decision.exception() == null).findFirst()
                .orElse(decisions.isEmpty() ? null : decisions.get(0));
        if (decisive != null) {
            lines.add(describe(decisive.breakRule()));
            outcome = Action.INSERT;
        }
        SrxRule exception = decisive != null ? decisive.exception() : file.exceptionAround(text, position).orElse(null);
        if (exception != null) {
            lines.add(describe(exception));
            outcome = Action.REMOVE;
        }
    }

    private static String describe(Layer layer, Rule rule, Environment environment) {
        Clause clause = rule.clauses().stream().filter(each -> each.matches(environment)).findFirst().orElseThrow();
        String counts = rule.n1() == Rule.UNCOUNTED ? "" : "  N1=" + rule.n1() + " N2=" + rule.n2();
        String source = rule.source().isEmpty() ? layer.name() : rule.source();
        return (layer.file().isEmpty() ? layer.name() : layer.file() + ":" + rule.line()) + "  " + rule.action() + "  "
                + clause + counts + (source.isEmpty() ? "" : "  (" + source + ")");
    }

    private static String describe(SrxRule rule) {
        return rule.file() + ":" + rule.line() + (rule.breaks() ? "  break  " : "  no break  ") + shown(rule.before())
                + " ‖ " + shown(rule.after()) + "  (" + rule.name() + ")";
    }

    private static String shown(String pattern) {
        String oneLine = pattern.replace("\n", "\\n").replace("\r", "\\r");
        return oneLine.codePointCount(0, oneLine.length()) <= LONGEST_PATTERN ? oneLine
                : oneLine.substring(0, oneLine.offsetByCodePoints(0, LONGEST_PATTERN)) + "…";
    }
}
