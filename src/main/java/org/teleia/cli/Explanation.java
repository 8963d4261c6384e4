package org.teleia.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import org.teleia.rules.Action;
import org.teleia.rules.Clause;
import org.teleia.rules.Condition;
import org.teleia.rules.Layer;
import org.teleia.rules.Rule;
import org.teleia.srx.RuleStack;
import org.teleia.text.Candidates;
import org.teleia.text.Chars;
import org.teleia.text.Environment;
import org.teleia.text.Excerpt;
import org.teleia.text.Feature;
import org.teleia.text.Text;
import org.teleia.text.WordKeys;

/** Says why each candidate of one text is, or is not, a boundary. */
final class Explanation {
    private record Place(int end, Environment environment) {}

    private final RuleStack.Compiled compiled;
    private final String file;
    private final String text;
    private int counted;
    private int line = 1;
    private int column;

    Explanation(RuleStack.Compiled compiled, String file, String text) {
        this.compiled = compiled;
        this.file = file;
        this.text = text;
    }

    void print(Console console) throws IOException {
        int[] boundaries = compiled.splitter().boundaries(text);
        List<Place> places = new ArrayList<>();
        Candidates.forEach(Text.of(text), compiled.rules().marks(),
                candidate -> places.add(new Place(candidate.end(), Environment.of(candidate))));
        for (Place place : places) {
            console.print(describe(place, Arrays.binarySearch(boundaries, place.end()) >= 0));
        }
    }

    private String describe(Place place, boolean boundary) {
        Environment environment = place.environment();
        StringBuilder out = new StringBuilder(location(place.end()))
                .append(boundary ? ": boundary: " : ": no boundary: ")
                .append(Excerpt.at(text, place.end())).append("\n    ").append(features(environment)).append('\n');
        Action outcome = null;
        for (Layer layer : compiled.rules().layers()) {
            for (Rule rule : layer.rules()) {
                if (rule.matches(environment)) {
                    out.append("    ").append(fired(layer, rule, environment)).append('\n');
                    outcome = rule.action();
                }
            }
        }
        if (outcome == null) {
            out.append("    no rule fired, so the mark stays a boundary\n");
        }
        if (boundary && outcome == Action.REMOVE) {
            out.append("    but a line break or the end of the text ends the sentence here\n");
        } else if (!Chars.strip(Excerpt.at(text, place.end()).after()).isEmpty()) {
            out.append("    to reverse it, add: ").append(reversal(environment, boundary)).append('\n');
        }
        return out.append('\n').toString();
    }

    private String location(int position) {
        for (; counted < position; counted++) {
            char c = text.charAt(counted);
            boolean newline = c == '\n' || (c == '\r' && !text.startsWith("\n", counted + 1));
            line += newline ? 1 : 0;
            column = newline ? 0 : column + (Character.isLowSurrogate(c) ? 0 : 1);
        }
        return file + ":" + line + ":" + column;
    }

    private static String features(Environment environment) {
        StringJoiner features = new StringJoiner(" ", environment.mark() + ": ", "");
        Feature.ALL.stream().filter(feature -> !environment.value(feature).isEmpty())
                .sorted((a, b) -> Boolean.compare(b.isWord(), a.isWord()))
                .forEach(feature -> features.add(feature + "=" + WordKeys.display(environment.value(feature))));
        return features.toString();
    }

    private static String fired(Layer layer, Rule rule, Environment environment) {
        Clause clause = rule.clauses().stream().filter(each -> each.matches(environment)).findFirst().orElseThrow();
        String counts = rule.n1() == Rule.UNCOUNTED ? "" : "  N1=" + rule.n1() + " N2=" + rule.n2();
        String source = rule.source().isEmpty() ? layer.name() : rule.source();
        return (layer.file().isEmpty() ? layer.name() : layer.file() + ":" + rule.line()) + "  " + rule.action() + "  "
                + clause + counts + (source.isEmpty() ? "" : "  (" + source + ")");
    }

    /** A narrow rule that would turn the outcome round. */
    private static Rule reversal(Environment environment, boolean boundary) {
        List<Condition> conditions = new ArrayList<>();
        boolean named = !environment.word().isEmpty();
        conditions.add(condition(environment, named ? Feature.WORD : Feature.INNER));
        conditions.add(condition(environment, environment.next().isEmpty() || (named && boundary)
                ? Feature.NEXT_FIRST : Feature.NEXT));
        Action action = boundary ? Action.REMOVE : Action.INSERT;
        return Rule.of(environment.mark(), action, List.of(new Clause(conditions)), "");
    }

    private static Condition condition(Environment environment, Feature feature) {
        return Condition.of(feature, WordKeys.display(environment.value(feature)));
    }
}
