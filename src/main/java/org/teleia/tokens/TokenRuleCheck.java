package org.teleia.tokens;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.teleia.io.BadInputException;
import org.teleia.tokens.Bracket.Pair;
import org.teleia.tokens.Bracket.Scope;
import org.teleia.tokens.TokenRule.Item;

/**
 * Finds the faults in a file of token rules, the rules that can never fire, and those that would not end. For the last,
 * it runs each layer on an example that it makes from each of its rules; a loop that needs more context stays hidden.
 *
 * @param problems each with its line and its remedy
 */
public record TokenRuleCheck(int ruleCount, List<String> problems) {
    public static TokenRuleCheck of(TokenRuleFile file) {
        List<BadInputException> faults = new ArrayList<>();
        TokenRuleFile.Parsed parsed = file.parse(faults);
        parsed.rules().stream().collect(Collectors.groupingBy(TokenRule::layer, TreeMap::new, Collectors.toList()))
                .values().forEach(layer -> checkLayer(layer, faults));
        return new TokenRuleCheck(parsed.size(),
                faults.stream().map(fault -> String.valueOf(fault.getMessage())).toList());
    }

    private static void checkLayer(List<TokenRule> rules, List<BadInputException> faults) {
        CompiledTokenRules layer = new CompiledTokenRules(List.of(new TokenRuleFile.Parsed(List.of(), rules)));
        Map<List<Object>, TokenRule> seen = new HashMap<>();
        Set<String> loops = new HashSet<>();
        for (TokenRule rule : rules) {
            TokenRule earlier = seen.putIfAbsent(List.of(rule.items(), rule.left(), rule.width(),
                    endsItsMatch(rule) ? List.of() : rule.consequent()), rule);
            if (earlier != null) {
                faults.add(new BadInputException(rule.place(), "it can never fire, since line " + earlier.line()
                        + " has the same conditions", "Delete one, or merge them"));
            } else if (looksPastAnEdge(rule)) {
                faults.add(new BadInputException(rule.place(), "it can never fire, since start or end is not where"
                        + " the sentence starts or ends", "Put start first in the left context, and end last in the"
                        + " right"));
            } else if (rule.consequent().size() == rule.width() && IntStream.range(0, rule.width()).allMatch(i ->
                    rule.consequent().get(i).operation() == TokenRule.Operation.KEEP
                            && rule.consequent().get(i).source() == i)) {
                faults.add(new BadInputException(rule.place(), "it changes nothing", "Delete it, or say what to do"));
            }
            List<RewriteToken> example = example(rule);
            try {
                layer.rewrite(example);
            } catch (EndlessRewriteException e) {
                if (loops.add(e.place())) {
                    faults.add(e.in("as with " + example.stream().map(RewriteToken::toString)
                            .collect(Collectors.joining(" "))));
                }
            }
        }
    }

    /** Whether nothing is left for a later rule with the same conditions. */
    private static boolean endsItsMatch(TokenRule rule) {
        return rule.consequent().size() != rule.width() || (rule.width() == 1
                && rule.consequent().get(0).brackets().stream().anyMatch(Bracket::describesReading)
                && rule.items().get(rule.left()).alternatives().stream()
                        .allMatch(brackets -> brackets.contains(Bracket.keyword(Scope.UNKNOWN))));
    }

    private static boolean looksPastAnEdge(TokenRule rule) {
        return IntStream.range(0, rule.items().size()).anyMatch(i -> {
            Item item = rule.items().get(i);
            return (is(item, Scope.START) && i > 0) || (is(item, Scope.END) && i + 1 < rule.items().size());
        });
    }

    private static boolean is(Item item, Scope edge) {
        return item.alternatives().stream().allMatch(brackets -> brackets.contains(Bracket.keyword(edge)));
    }

    private static List<RewriteToken> example(TokenRule rule) {
        List<RewriteToken> tokens = new ArrayList<>();
        for (Item item : rule.items()) {
            List<Bracket> brackets = item.alternatives().get(0).stream().filter(each -> !each.negated())
                    .sorted(Comparator.comparing(each -> each.scope() != Scope.FIRST)).toList();
            if (brackets.stream().anyMatch(each -> each.scope() == Scope.START || each.scope() == Scope.END)) {
                continue;
            }
            Map<String, String> token = new HashMap<>();
            List<Reading> readings = new ArrayList<>();
            for (Bracket bracket : brackets) {
                Map<String, String> reading = new LinkedHashMap<>();
                bracket.pairs().forEach(pair -> (pair.isOfToken() ? token : reading).put(pair.attribute(), fit(pair)));
                if (!reading.isEmpty()) {
                    readings.add(new Reading(reading));
                }
            }
            boolean spaceAfter = !item.alternatives().get(0).contains(new Bracket(Scope.SPACE_AFTER, true, List.of()));
            tokens.add(new RewriteToken(token.getOrDefault(Bracket.SURFACE,
                    "capitalized".equals(token.get(Bracket.SHAPE)) ? "Xx" : "x"), readings, tokens.size(),
                    spaceAfter));
        }
        return tokens;
    }

    private static String fit(Pair pair) {
        return pair.negated() ? "x" : pair.values().get(0).parts().stream()
                .map(part -> part.kind() == Value.Kind.TEXT ? part.text() : "x" + Math.max(0, part.variable()))
                .collect(Collectors.joining());
    }
}
