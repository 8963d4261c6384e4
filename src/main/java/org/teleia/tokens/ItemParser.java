package org.teleia.tokens;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.teleia.io.BadInputException;
import org.teleia.tokens.Bracket.Pair;
import org.teleia.tokens.Bracket.Scope;
import org.teleia.tokens.TokenRule.Item;

/** Parses the items of one rule, and keeps track of its variables. */
final class ItemParser {
    private static final Map<String, Scope> KEYWORDS = Map.of("unknown", Scope.UNKNOWN, "start", Scope.START, "end",
            Scope.END, "spaceAfter", Scope.SPACE_AFTER);
    private static final int MOST_ITEMS = 50;

    private final RuleScanner scanner;
    private final List<String> variables = new ArrayList<>();
    /** The variables that are sure to have a value by now. */
    private Set<String> bound = new HashSet<>();
    private boolean binds = true;
    private int brackets;

    ItemParser(RuleScanner scanner) {
        this.scanner = scanner;
    }

    int variableCount() {
        return variables.size();
    }

    /** From here on, variables are only used. */
    void passArrow() {
        binds = false;
    }

    /** A context between bars, or between a second pair of brackets; empty if none comes next. */
    List<Item> context() throws BadInputException {
        String closer = scanner.take("|") ? "|" : scanner.sees("[[") && scanner.take("[") ? "]" : null;
        if (closer == null || scanner.take(closer)) {
            return List.of();
        }
        List<Item> items = items();
        scanner.expect(closer, "Close the context, as in |[CAT='det']|");
        return items;
    }

    List<Item> items() throws BadInputException {
        List<Item> items = new ArrayList<>();
        do {
            Set<String> before = bound;
            Set<String> inAll = null;
            List<List<Bracket>> alternatives = new ArrayList<>();
            do {
                bound = new HashSet<>(before);
                alternatives.add(conjunction());
                bound.retainAll(inAll == null ? bound : inAll);
                inAll = bound;
            } while (scanner.take(";"));
            items.add(new Item(alternatives));
        } while (scanner.take(",") || seesBracket());
        if (items.size() > MOST_ITEMS) {
            throw scanner.fault("more than " + MOST_ITEMS + " items stand in a row", "Make several rules of it");
        }
        return items;
    }

    /** The brackets of one token. A token has one surface, so a second one starts the next. */
    List<Bracket> conjunction() throws BadInputException {
        List<Bracket> all = new ArrayList<>();
        boolean hasSurface = false;
        do {
            Bracket bracket = bracket();
            hasSurface |= bracket.pair(Bracket.SURFACE) != null;
            all.add(bracket);
        } while (seesBracket() && !(hasSurface && scanner.sees("[" + Bracket.SURFACE + "=")));
        if (binds && (brackets += all.size()) > 10 * MOST_ITEMS) {
            throw scanner.fault("the rule has more than " + 10 * MOST_ITEMS + " brackets",
                    "List values inside one bracket, as in [surface='a';'b']");
        }
        return all;
    }

    private boolean seesBracket() {
        char c = scanner.peek();
        return c == '[' ? !scanner.sees("[[")
                : binds && (c == '~' || c == '^' || KEYWORDS.containsKey(scanner.peekName()));
    }

    private Bracket bracket() throws BadInputException {
        boolean negated = binds && scanner.take("~");
        if (binds && KEYWORDS.containsKey(scanner.peekName())) {
            return new Bracket(Objects.requireNonNull(KEYWORDS.get(scanner.name())), negated, List.of());
        }
        Scope scope = binds && scanner.take("^") ? Scope.FIRST : Scope.SOME;
        if (!scanner.take("[")) {
            throw scanner.fault("expected a token in brackets, not " + scanner.ahead(),
                    "Describe it as in [surface='do', lemma='do', CAT='pre']");
        }
        Set<String> before = new HashSet<>(bound);
        List<Pair> pairs = new ArrayList<>();
        if (!scanner.take("]")) {
            do {
                pairs.add(pair(pairs));
            } while (scanner.take(","));
            scanner.expect("]", "Close the bracket, and put commas between its pairs");
        }
        bound = negated ? before : bound;
        return new Bracket(scope, negated, pairs);
    }

    private Pair pair(List<Pair> earlier) throws BadInputException {
        String attribute = scanner.seesQuote() ? scanner.quoted() : scanner.name();
        if (attribute.isEmpty()) {
            throw scanner.fault("expected an attribute, not " + scanner.ahead(), "Write pairs such as CAT='nou'");
        }
        if (earlier.stream().anyMatch(pair -> pair.attribute().equals(attribute))) {
            throw scanner.fault(attribute + " stands twice in one bracket",
                    "Write " + attribute + "='a';'b' for either value, or give each reading its own bracket");
        }
        scanner.expect("=", "Write pairs such as lemma='ser' or CAT='nou'");
        boolean negated = scanner.take("~");
        Set<String> before = bound;
        bound = new HashSet<>(before);
        List<Value> values = new ArrayList<>();
        do {
            values.add(value());
        } while (scanner.take(";"));
        if ((negated || values.size() > 1) && bound.size() > before.size()) {
            throw scanner.fault("a variable is first used after ~ or beside ;",
                    "Give it its value earlier in the rule, or write _ for any text");
        }
        Pair pair = new Pair(attribute, negated, values);
        if (attribute.equals(Bracket.SHAPE) && pair.isLiteral() && !Spelling.SHAPES.containsAll(pair.literals())) {
            throw scanner.fault("unknown shape", "Choose from: " + String.join(", ", Spelling.SHAPES));
        }
        return pair;
    }

    private Value value() throws BadInputException {
        List<Value.Part> parts = new ArrayList<>();
        do {
            parts.add(scanner.seesQuote() ? Value.Part.of(scanner.quoted()) : variable());
        } while (scanner.take("+"));
        return new Value(parts);
    }

    private Value.Part variable() throws BadInputException {
        String name = scanner.name();
        if (name.equals("_")) {
            return new Value.Part(Value.Kind.ANY, name, -1, false);
        }
        boolean lowered = name.equals("lower") && scanner.take("(");
        if (lowered) {
            name = scanner.name();
            scanner.expect(")", "Write lower(S)");
        }
        if (name.isEmpty() || !Character.isUpperCase(name.charAt(0))) {
            throw scanner.fault("expected a value, not " + (name.isEmpty() ? scanner.ahead() : name),
                    "Put a text in straight quotes, as in 'nou'; a variable starts with a capital");
        }
        if (!bound.contains(name) && (lowered || !binds)) {
            throw scanner.fault("the variable " + name + " may have no value here", "Give it one before the arrow, in"
                    + " each alternative; or put quotes around it if it is a text");
        }
        bound.add(name);
        if (!variables.contains(name)) {
            variables.add(name);
        }
        return new Value.Part(lowered ? Value.Kind.LOWERED : Value.Kind.VARIABLE, name, variables.indexOf(name), false);
    }
}
