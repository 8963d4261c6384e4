package org.teleia.tokens;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.teleia.corpus.ConllRow;
import org.teleia.io.LineReader;

class SentenceRewriterPropertiesTest {
    private static final List<String> WORDS = List.of("a", "b", "ab", "Ba", "cab", "É");
    private static final List<String> TAGS = List.of("n", "v", "d");

    /** The paper's algorithm as it stands: no index, and from the top after each change. */
    private static List<RewriteToken> plainly(CompiledTokenRules ruleSet, List<RewriteToken> input) {
        List<RewriteToken> sentence = new ArrayList<>(input);
        for (CompiledTokenRules.Layer layer : ruleSet.layers) {
            for (int position = 0; position < sentence.size(); position++) {
                for (CompiledTokenRule rule : ruleSet.rules.subList(layer.from(), layer.to())) {
                    List<RewriteToken> replacement = rule.replacement(sentence, position);
                    if (replacement != null) {
                        sentence.subList(position, position + rule.rule.width()).clear();
                        sentence.addAll(position, replacement);
                        position = -1;
                        break;
                    }
                }
            }
        }
        return sentence;
    }

    @Property(seed = "1", tries = 3000)
    void theIndexAndTheAgendaChangeNoResult(@ForAll Random random) throws IOException {
        String rules = rules(random);
        CompiledTokenRules ruleSet = CompiledTokenRules.of(List.of(new TokenRuleFile("r", rules)));
        List<RewriteToken> sentence = IntStream.range(0, 1 + random.nextInt(12))
                .mapToObj(i -> new RewriteToken(pick(random, WORDS),
                TAGS.stream().filter(tag -> random.nextBoolean()).map(tag -> new Reading(Map.of("UPOS", tag))).toList(),
                i, true)).toList();
        List<RewriteToken> result = endingRun(ruleSet, sentence);
        Assume.that(result != null);
        assertThat(result.toString()).as(rules + sentence).isEqualTo(plainly(ruleSet, sentence).toString());
    }

    @Property(seed = "2", tries = 3000)
    void anyRewritingLeavesValidConllUWithTheSameText(@ForAll Random random) throws IOException {
        String rules = rules(random);
        String input = conllU(random);
        ConllSentence before = read(input);
        List<RewriteToken> result =
                endingRun(CompiledTokenRules.of(List.of(new TokenRuleFile("r", rules))), before.tokens());
        Assume.that(result != null);
        StringBuilder output = new StringBuilder();
        before.write(result, output);
        // The reader refuses IDs, ranges and heads that are out of order.
        ConllSentence after = read(output.toString());
        String story = rules + input + output;
        if (output.indexOf("MWE=") < 0) {
            assertThat(after.tokens()).as(story).map(RewriteToken::surface)
                    .isEqualTo(result.stream().map(RewriteToken::surface).toList());
        }
        assertThat(after.written()).as(story).noneMatch(token -> token.form().contains(" "));
        assertThat(after.words()).as(story).filteredOn(word -> word.head() == 0).hasSize(1);
        for (ConllRow word : after.words()) {
            ConllRow row = word;
            for (int steps = 0; row.head() > 0; row = after.words().get(row.head() - 1)) {
                assertThat(steps++).as(story).isLessThan(after.words().size());
            }
            assertThat(word.get(ConllRow.DEPS)).as(story).contains(word.head() + ":");
        }
        assertThat(after.written().get(after.written().size() - 1).row().hasSpaceAfter()).as(story)
                .isEqualTo(before.written().get(before.written().size() - 1).row().hasSpaceAfter());
        assertThat(after.rows()).as(story).filteredOn(row -> row.kind == ConllRow.Kind.EMPTY_NODE)
                .hasSize(input.split("\\.1\t", -1).length - 1);
    }

    private static List<RewriteToken> endingRun(CompiledTokenRules ruleSet, List<RewriteToken> sentence) {
        try {
            return ruleSet.rewrite(sentence);
        } catch (EndlessRewriteException e) {
            return null;
        }
    }

    private static ConllSentence read(String text) throws IOException {
        return new ConllSentences(new LineReader("in", new StringReader(text), 100_000)).next();
    }

    private static String conllU(Random random) {
        int size = 1 + random.nextInt(9);
        List<Integer> order = new ArrayList<>(IntStream.rangeClosed(1, size).boxed().toList());
        Collections.shuffle(order, random);
        StringBuilder text = new StringBuilder("# sent_id = 1\n");
        for (int id = 1, covered = 0; id <= size; id++) {
            String space = random.nextInt(3) == 0 ? "SpaceAfter=No" : "_";
            if (id > covered && id < size && random.nextInt(4) == 0) {
                covered = id + 1;
                text.append(id + "-" + covered + "\tw" + "\t_".repeat(7) + "\t" + space + "\n");
            }
            int head = order.indexOf(id) == 0 ? 0 : order.get(random.nextInt(order.indexOf(id)));
            text.append(String.join("\t", "" + id, pick(random, WORDS), "_", pick(random, TAGS), "_", "_", "" + head,
                    "r",
                    head + ":r", id > covered ? space : "_")).append('\n');
            text.append(random.nextInt(6) == 0 ? id + ".1\te" + "\t_".repeat(6) + "\t" + id + ":r\t_\n" : "");
        }
        return text + "\n";
    }

    private static String rules(Random random) {
        StringBuilder rules = new StringBuilder();
        for (int i = random.nextInt(10); i >= 0; i--) {
            int width = 1 + random.nextInt(2);
            String make = "[surface='" + pick(random, WORDS) + "', UPOS='" + pick(random, TAGS) + "']";
            String choose = "[UPOS='" + pick(random, TAGS) + "']" + pick(random, List.of("+", "-", "^"));
            rules.append(random.nextInt(6)).append("> |").append(items(random, random.nextInt(3), "start")).append("| ")
                    .append(items(random, width, "[]")).append(" |").append(items(random, random.nextInt(3), "end"))
                    .append("| --> ").append(pick(random, List.of(make, make + ", [surface='x']",
                            width == 1 ? "[surface='a'] / [surface='b']" : make,
                            make + ", [surface='x'], [surface='y']", width == 1 ? choose : choose + ", *")))
                                    .append(".\n");
        }
        return rules.toString();
    }

    private static String items(Random random, int count, String edge) {
        return IntStream.range(0, count).mapToObj(i -> bracket(random, edge) + (random.nextInt(3) > 0 ? ""
                : pick(random, List.of(";", "")) + bracket(random, edge).replace("surface", " surface")))
                .collect(Collectors.joining(", ")).replace("startstart", "start").replace("endend", "end")
                .replaceAll("(start|end|unknown|spaceAfter)(?=\\w)", "$1 ");
    }

    private static String bracket(Random random, String edge) {
        String tag = "'" + pick(random, TAGS) + "'";
        return pick(random, List.of("[UPOS=" + tag + "]", "^[UPOS=" + tag + "]", "~[UPOS=" + tag + "]", "[]", edge,
                "[UPOS=~" + tag + "]", "[UPOS=" + tag + ";'n']", "[surface='" + pick(random, WORDS) + "';'é']",
                "unknown", "~spaceAfter",
                "[surface=_+'b']", "[surface='b'+_]", "[shape='lower']", "[UPOS=T]"));
    }

    private static String pick(Random random, List<String> proposals) {
        return proposals.get(random.nextInt(proposals.size()));
    }
}
