package org.teleia.tokens;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.teleia.io.BadInputException;
import org.teleia.rules.Action;
import org.teleia.tokens.TokenRule.Item;

/**
 * A rule that says whether a token ends between two {@link Pieces}, such as
 * {@code remove [kind='digits'] / [surface=':'].}
 *
 * @param patterns one for each slash: a token rule whose antecedent is the piece after that, and which makes nothing
 */
record BreakRule(Action action, List<TokenRule> patterns) {
    static final String SLASH = "/";

    static boolean isNext(RuleScanner scanner) {
        return scanner.peekName().equals("remove") || scanner.peekName().equals("insert");
    }

    static BreakRule parse(RuleScanner scanner, String file) throws BadInputException {
        int line = scanner.line();
        Action action = scanner.name().equals("remove") ? Action.REMOVE : Action.INSERT;
        ItemParser parser = new ItemParser(scanner);
        List<Item> items = new ArrayList<>(parser.items());
        List<Integer> slashes = new ArrayList<>();
        scanner.expect(SLASH, "Put it where the token ends or not, as in: remove [kind='digits'] / [surface=':'].");
        do {
            slashes.add(items.size());
            items.addAll(parser.items());
        } while (scanner.take(SLASH));
        for (Item item : items) {
            for (Bracket bracket : item.alternatives().stream().flatMap(List::stream).toList()) {
                check(bracket, scanner, line);
            }
        }
        String note = scanner.endOfRule();
        return new BreakRule(action, slashes.stream().map(left ->
                new TokenRule(file, line, 0, note, items, left, 1, List.of(), parser.variableCount())).toList());
    }

    /** A test that no piece can pass is a mistake. */
    private static void check(Bracket bracket, RuleScanner scanner, int line) throws BadInputException {
        if (bracket.scope() == Bracket.Scope.START || bracket.scope() == Bracket.Scope.END
                || bracket.scope() == Bracket.Scope.UNKNOWN) {
            throw scanner.fault(line, "start, end and unknown do not describe pieces",
                    "Write [kind='space'] for the edge of a word, or [final='yes'] for the end of a sentence");
        }
        for (Bracket.Pair pair : bracket.pairs()) {
            if (!pair.isOfToken() && !Pieces.ATTRIBUTES.containsKey(pair.attribute())) {
                throw scanner.fault(line, "a piece has no attribute " + pair.attribute(),
                        "Choose from: surface, shape, kind, length, address, final, abbreviation");
            }
            List<String> values = pair.isOfToken() || !pair.isLiteral() ? null
                    : Objects.requireNonNull(Pieces.ATTRIBUTES.get(pair.attribute()));
            if (values != null && !values.containsAll(pair.literals())) {
                throw scanner.fault(line, "unknown value of " + pair.attribute(),
                        "Choose from: " + String.join(", ", values));
            }
        }
    }
}
