package org.teleia.select;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.teleia.annotate.Environment;
import org.teleia.annotate.Feature;
import org.teleia.annotate.MarkSet;
import org.teleia.count.OnePassCounter;
import org.teleia.count.Tally;
import org.teleia.rules.Action;
import org.teleia.rules.Clause;
import org.teleia.rules.Condition;
import org.teleia.rules.Layer;
import org.teleia.rules.Origin;
import org.teleia.rules.Rule;
import org.teleia.text.WordKeys;

class ClassicTblTest {
    private static final List<String> TOKENS =
            List.of("Dr.", "dr.", "J.", "etc.", "3.", "go?", "The", "the", "Lee", "12",
            "home", "(so.)", "\"Yes!\"");

    /** Each rule must gain as much as the best that a search of all rules finds, and none may be left at the end. */
    @Property(seed = "1", tries = 25)
    void agreesWithBruteForce(@ForAll Random random) {
        PartialRuleSet partial = new PartialRuleSet(randomTally(random), MarkSet.COMMON);
        TallyColumns columns = partial.columns;
        boolean[] boundaries = partial.boundaries.clone();
        boolean papersFeatures = random.nextInt(4) == 0;
        int threshold = papersFeatures ? 1 : 1 + random.nextInt(2);
        ClassicTbl tbl = new ClassicTbl(threshold, papersFeatures);
        partial.addPrior(new Layer("", "", Map.of("starters", List.of("The", "Yes")), List.of()));
        List<Rule> learned = tbl.select(partial);

        List<Rule> possible = allRules(partial, tbl);
        assertThat(learned).isNotEmpty();
        for (Rule rule : learned) {
            assertThat(gain(rule, columns, boundaries)).isEqualTo(bestGain(possible, columns, boundaries))
                    .isGreaterThanOrEqualTo(threshold);
            for (int row = 0; row < columns.size; row++) {
                boundaries[row] = rule.matches(columns.environment(row))
                        ? rule.action() == Action.INSERT : boundaries[row];
            }
        }
        assertThat(bestGain(possible, columns, boundaries)).isLessThan(threshold);
    }

    private static Tally randomTally(Random random) {
        Tally tally = new Tally(Set.copyOf(Feature.ALL));
        OnePassCounter counter = new OnePassCounter(tally, MarkSet.COMMON);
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

    private static List<Rule> allRules(PartialRuleSet partial, ClassicTbl tbl) {
        List<Rule> rules = new ArrayList<>();
        for (Action action : Action.values()) {
            for (Template template : tbl.templates(action, partial.rules().lists())) {
                for (int row = 0; row < partial.columns.size; row++) {
                    Environment place = partial.columns.environment(row);
                    List<Condition> conditions = template.features().stream().map(feature -> Condition.of(feature,
                            feature.isWord() ? WordKeys.uncapitalized(place.value(feature)) : place.value(feature)))
                                    .toList();
                    if (conditions.stream().noneMatch(condition -> condition.values().contains(""))) {
                        rules.add(Rule.of(place.mark(), action, List.of(new Clause(conditions).and(template.given())),
                                Origin.NONE));
                    }
                }
            }
        }
        return rules.stream().distinct().toList();
    }

    private static long bestGain(List<Rule> rules, TallyColumns columns, boolean[] boundaries) {
        return rules.stream().mapToLong(rule -> gain(rule, columns, boundaries)).max().orElseThrow();
    }

    private static long gain(Rule rule, TallyColumns columns, boolean[] boundaries) {
        boolean inserts = rule.action() == Action.INSERT;
        return Arrays.stream(columns.rows(row -> boundaries[row] != inserts && rule.matches(columns.environment(row))))
                .mapToLong(row -> inserts ? columns.n2[row] - columns.n1[row] : columns.n1[row] - columns.n2[row])
                .sum();
    }
}
