package org.teleia.learn;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.teleia.annotate.Environment;
import org.teleia.annotate.MarkSet;
import org.teleia.rules.Action;
import org.teleia.rules.Clause;
import org.teleia.rules.Condition;
import org.teleia.rules.Rule;
import org.teleia.text.WordKeys;

class ClassicTblTest {
    private static final List<String> TOKENS =
            List.of("Dr.", "dr.", "J.", "etc.", "3.", "go?", "The", "the", "Lee", "12",
            "home", "(so.)", "\"Yes!\"");

    /** Each rule must gain as much as the best that a search of all rules finds, and none may be left at the end. */
    @Property(seed = "1", tries = 25)
    void agreesWithBruteForce(@ForAll Random random) {
        Table table = new Table(randomTally(random), MarkSet.COMMON);
        Templates templates = random.nextInt(4) == 0 ? Templates.PAPER : Templates.RICH;
        int threshold = 1 + random.nextInt(2);
        List<Rule> learned = new ClassicTbl(table, templates, table.allBoundaries(), threshold).learn();
        List<Rule> possible = allRules(table, templates);
        boolean[] boundaries = table.allBoundaries();
        assertThat(learned).isNotEmpty();
        for (Rule rule : learned) {
            assertThat(gain(rule, table, boundaries)).isEqualTo(bestGain(possible, table, boundaries))
                    .isGreaterThanOrEqualTo(threshold);
            for (int row = 0; row < table.size; row++) {
                boundaries[row] = rule.matches(table.environments[row])
                        ? rule.action() == Action.INSERT : boundaries[row];
            }
        }
        assertThat(bestGain(possible, table, boundaries)).isLessThan(threshold);
    }

    private static Tally randomTally(Random random) {
        Tally tally = new Tally();
        Counter counter = new Counter(tally, MarkSet.COMMON);
        for (int sentence = 0; sentence < 14; sentence++) {
            StringBuilder text = new StringBuilder();
            for (int token = 1 + random.nextInt(5); token > 0; token--) {
                text.append(TOKENS.get(random.nextInt(TOKENS.size()))).append(token > 1 ? " " : "");
            }
            counter.sentence(text + (Character.isLetterOrDigit(text.charAt(text.length() - 1)) ? "." : ""), "random",
                    1);
        }
        counter.endOfFile();
        return tally;
    }

    private static List<Rule> allRules(Table table, Templates templates) {
        List<Rule> rules = new ArrayList<>();
        for (Action action : Action.values()) {
            for (Template template : action == Action.REMOVE ? templates.removes() : templates.inserts()) {
                for (Environment place : table.environments) {
                    List<Condition> conditions = template.features().stream().map(feature -> Condition.of(feature,
                            feature.isWord() ? WordKeys.uncapitalized(place.value(feature)) : place.value(feature)))
                                    .toList();
                    if (conditions.stream().noneMatch(condition -> condition.values().contains(""))) {
                        rules.add(Rule.of(place.mark(), action, List.of(new Clause(conditions)), ""));
                    }
                }
            }
        }
        return rules.stream().distinct().toList();
    }

    private static long bestGain(List<Rule> rules, Table table, boolean[] boundaries) {
        return rules.stream().mapToLong(rule -> gain(rule, table, boundaries)).max().orElseThrow();
    }

    private static long gain(Rule rule, Table table, boolean[] boundaries) {
        boolean inserts = rule.action() == Action.INSERT;
        return Arrays.stream(table.rows(row -> boundaries[row] != inserts && rule.matches(table.environments[row])))
                .mapToLong(row -> inserts ? table.n2[row] - table.n1[row] : table.n1[row] - table.n2[row]).sum();
    }
}
