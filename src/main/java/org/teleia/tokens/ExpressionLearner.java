package org.teleia.tokens;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Learns to join fixed expressions, by their words, and names, by their tags. */
final class ExpressionLearner {
    private static final int LEAST_GAIN = 2;
    private static final String NAME = "PROPN";

    /** The words of each expression in lower case, with how often they were joined under each tag. */
    private final Map<List<String>, Map<String, Integer>> joined = new HashMap<>();
    private final Treebank treebank;
    /** How often two names in a row were apart, and how often one. */
    private final long[] names = new long[2];

    ExpressionLearner(Treebank treebank) {
        this.treebank = treebank;
        treebank.sentences().forEach(this::add);
    }

    private void add(Treebank.Example example) {
        List<RewriteToken> words = example.words();
        int from = 0;
        for (RewriteToken expression : example.expressions()) {
            int to = from + 1;
            for (int length = words.get(from).surface.length(); length < expression.surface.length(); to++) {
                length += (words.get(to - 1).spaceAfter ? 1 : 0) + words.get(to).surface.length();
            }
            for (int i = Math.max(1, from); i < to; i++) {
                boolean pair = isName(words.get(i - 1)) && isName(words.get(i));
                names[i == from ? 0 : 1] += pair ? 1 : 0;
            }
            if (to > from + 1 && !words.subList(from, to).stream().allMatch(ExpressionLearner::isName)) {
                joined.computeIfAbsent(lowered(words.subList(from, to)), key -> new TreeMap<>())
                        .merge(Objects.requireNonNull(expression.leading(ConllReadings.TAG)), 1, Integer::sum);
            }
            from = to;
        }
    }

    private static boolean isName(RewriteToken word) {
        return NAME.equals(word.leading(ConllReadings.TAG));
    }

    private static List<String> lowered(List<RewriteToken> words) {
        return words.stream().map(word -> Spelling.lowered(word.surface)).toList();
    }

    void write(int layer, StringBuilder out) {
        Map<List<String>, Integer> occurrences = new HashMap<>();
        int longest = joined.keySet().stream().mapToInt(List::size).max().orElse(0);
        for (Treebank.Example example : treebank.sentences()) {
            List<String> words = lowered(example.words());
            for (int from = 0; from < words.size(); from++) {
                for (int to = from + 2; to <= Math.min(words.size(), from + longest); to++) {
                    if (joined.containsKey(words.subList(from, to))) {
                        occurrences.merge(words.subList(from, to), 1, Integer::sum);
                    }
                }
            }
        }
        out.append("\n# Fixed expressions, the longest first, and names.\n");
        joined.keySet().stream().sorted(Comparator.comparingInt((List<String> words) -> -words.size())
                .thenComparing(List::toString)).forEach(words -> {
                    Map<String, Integer> tags = Objects.requireNonNull(joined.get(words));
                    int right = tags.values().stream().mapToInt(Integer::intValue).sum();
                    int wrong = occurrences.getOrDefault(words, right) - right;
                    String tag = FormReadings.commonest(tags);
                    if (right - wrong >= LEAST_GAIN) {
                        out.append(layer).append("> ").append(words.stream()
                                .map(word -> "[surface=" + Spelling.quoted(word) + "]")
                                .collect(Collectors.joining(", ")))
                                .append(" --> [").append(tag.equals(NAME) ? ""
                                        : "lemma=" + Spelling.quoted(String.join(" ", words)) + ", ")
                                .append("UPOS=").append(Spelling.quoted(tag)).append(']')
                                .append(ContextRuleSelection.ending(wrong, right));
                    }
                });
        if (names[1] - names[0] >= LEAST_GAIN) {
            out.append(layer).append("> ^[UPOS='PROPN'], ^[UPOS='PROPN'] --> [UPOS='PROPN']")
                    .append(ContextRuleSelection.ending(names[0], names[1]));
        }
    }
}
