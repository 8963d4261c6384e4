package org.teleia.tokens;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.teleia.io.BadInputException;
import org.teleia.io.Inputs;
import org.teleia.io.Limits;
import org.teleia.io.TextInput;
import org.teleia.rules.RuleSource;
import org.teleia.tokens.Bracket.Scope;
import org.teleia.tokens.TokenRule.Item;
import org.teleia.tokens.TokenRule.Operation;
import org.teleia.tokens.TokenRule.OutputItem;

/** A file of token rules, and its parser. */
public record TokenRuleFile(String name, String text) {
    static final int VERSION = 2;

    private static final String ARROW = "-->";
    private static final int HEAD = 1 << 16;
    private static final Pattern OPENING =
            Pattern.compile("format\\s+\\d+\\s*[.]|(?:remove|insert)\\s*~?\\[|(?:\\d+\\s*>\\s*)?(?:'[^\n]*'\\s*=\\s*\\["
            + "|[|\\s]*+(?:[~^]*+\\[++\\s*(?:[\\w']+\\s*=|])|~?(?:unknown|start|spaceAfter)\\s*(?:[\\[|]|-->)))");

    public static TokenRuleFile read(Path file, Inputs inputs) throws IOException {
        return new TokenRuleFile(file.toString(), inputs.readRules(file, Limits.TOKEN_RULES));
    }

    /** Whether the file holds token rules, as far as its start tells. Faulty ones count too. */
    public static boolean isTypical(Path file) {
        // Any byte is a character in this encoding, and a byte-order mark outranks it.
        try (TextInput input = new Inputs(StandardCharsets.ISO_8859_1, Inputs.LOG, System.in).open(file)) {
            char[] head = new char[HEAD];
            int length = 0;
            for (int count = 0; count >= 0 && length < HEAD; count = input.read(head, length, HEAD - length)) {
                length += count;
            }
            List<String> lines = new String(head, 0, length).lines().map(String::strip)
                    .filter(line -> !line.isEmpty() && !line.startsWith("#") && !line.startsWith("//")).toList();
            String rules = String.join("\n", lines);
            return OPENING.matcher(rules).lookingAt() || (!rules.startsWith("<") && rules.contains("[")
                    && lines.stream().limit(10).anyMatch(line -> line.contains(ARROW) && !line.contains("<!--"))
                    && !lines.get(0).contains("\t") && !RuleSource.isRuleFile(file));
        } catch (IOException e) {
            // Whoever reads it will say what is wrong.
            return false;
        }
    }

    /**
     * The rules of a file.
     *
     * @param rules by layer, and then in their order
     */
    record Parsed(List<BreakRule> breaks, List<TokenRule> rules) {
        int size() {
            return breaks.size() + rules.size();
        }
    }

    /** The rules that have no fault. */
    Parsed parse(List<BadInputException> faults) {
        RuleScanner scanner = new RuleScanner(name, text);
        List<TokenRule> rules = new ArrayList<>();
        List<BreakRule> breaks = new ArrayList<>();
        while (!scanner.atEnd()) {
            int line = scanner.line();
            try {
                if (BreakRule.isNext(scanner)) {
                    breaks.add(BreakRule.parse(scanner, name));
                } else if (!scanner.peekName().equals("format")) {
                    rules.add(rule(scanner));
                } else if (!hasKnownFormat(scanner)) {
                    faults.add(scanner.fault(line, "the file's format is not 1 or " + VERSION
                            + ", which this release reads", "Use a newer Teleia"));
                    break;
                }
            } catch (BadInputException e) {
                faults.add(e);
                scanner.recover(line);
            }
        }
        rules.sort(Comparator.comparingInt(TokenRule::layer));
        return new Parsed(breaks, rules);
    }

    private static boolean hasKnownFormat(RuleScanner scanner) {
        scanner.name();
        return List.of("1", Integer.toString(VERSION)).contains(scanner.name()) && scanner.take(".");
    }

    private TokenRule rule(RuleScanner scanner) throws BadInputException {
        int line = scanner.line();
        int layer = layer(scanner);
        if (BreakRule.isNext(scanner)) {
            throw scanner.fault("a remove or insert rule has no layer",
                    "Leave out the number; it runs before all layers");
        }
        ItemParser parser = new ItemParser(scanner);
        if (scanner.seesQuote()) {
            return entry(scanner, parser, line, layer);
        }
        List<Item> items = new ArrayList<>(parser.context());
        int left = items.size();
        List<Item> antecedent = parser.items();
        items.addAll(antecedent);
        items.addAll(parser.context());
        scanner.expect(ARROW, "Write a rule as |left| antecedent |right| --> consequent.");
        if (antecedent.stream().flatMap(item -> item.alternatives().stream()).flatMap(List::stream).anyMatch(
                bracket -> bracket.scope() == Scope.START || bracket.scope() == Scope.END)) {
            throw scanner.fault(line, "start and end are no tokens", "Put them into a context, as in |start|");
        }
        parser.passArrow();
        List<OutputItem> consequent = consequent(scanner, parser, antecedent);
        return new TokenRule(name, line, layer, scanner.endOfRule(), items, left, antecedent.size(), consequent,
                parser.variableCount());
    }

    private static int layer(RuleScanner scanner) throws BadInputException {
        if (scanner.peek() < '0' || scanner.peek() > '9') {
            return 0;
        }
        String number = scanner.name();
        if (number.length() > 9 || !number.chars().allMatch(c -> c >= '0' && c <= '9')) {
            throw scanner.fault(number + " is no layer", "Give a whole number of up to nine digits, as in 2>");
        }
        scanner.expect(">", "Write a layer as in 2>");
        return Integer.parseInt(number);
    }

    /** {@code 'word' = readings.} is short for {@code unknown[surface='word'] --> readings.} */
    private TokenRule entry(RuleScanner scanner, ItemParser parser, int line, int layer) throws BadInputException {
        Value surface = new Value(List.of(Value.Part.of(scanner.quoted())));
        scanner.expect("=", "Write an entry as 'casa' = [UPOS='NOUN']. In a rule, write [surface='casa'];"
                + " the syntax of the first RuDriCo is not read");
        List<Item> antecedent = List.of(new Item(List.of(List.of(Bracket.keyword(Scope.UNKNOWN), new Bracket(Scope.SOME,
                false, List.of(new Bracket.Pair(Bracket.SURFACE, false, List.of(surface))))))));
        parser.passArrow();
        List<OutputItem> consequent = consequent(scanner, parser, antecedent);
        return new TokenRule(name, line, layer, scanner.endOfRule(), antecedent, 0, 1, consequent, 0);
    }

    private static List<OutputItem> consequent(RuleScanner scanner, ItemParser parser, List<Item> antecedent)
            throws BadInputException {
        int line = scanner.line();
        List<OutputItem> outputs = new ArrayList<>();
        int slashes = 0;
        boolean more = true;
        while (more) {
            outputs.add(output(scanner, parser, antecedent));
            if (scanner.take(BreakRule.SLASH)) {
                slashes++;
                continue;
            }
            // Without a comma, only the same line goes on for sure: the period may have been forgotten.
            more = scanner.take(",") || (scanner.peek() != '.' && (outputs.size() < antecedent.size()
                    || scanner.sees("[" + Bracket.SURFACE + "=") || scanner.line() == line));
            more &= !scanner.atEnd();
        }
        if (slashes > 0) {
            return plainTokens(outputs, slashes, antecedent, scanner, line);
        }
        boolean oneForOne = outputs.size() == antecedent.size();
        for (int i = 0; i < outputs.size(); i++) {
            OutputItem output = outputs.get(i);
            if (output.source() < 0 && oneForOne) {
                outputs.set(i, new OutputItem(output.operation(), output.brackets(), i));
            } else if (output.source() < 0 && output.operation() != Operation.MAKE) {
                throw scanner.fault(line, "with *, +, - or ^, both sides need as many tokens, not " + antecedent.size()
                        + " and " + outputs.size(), "Put commas between tokens, and * for each that stays as it is");
            } else if (output.source() < 0 && outputs.size() > 1 && output.surface() == null) {
                throw scanner.fault(line, "a new token has no surface", "Give it one, as in [surface='de']");
            }
        }
        return outputs;
    }

    private static List<OutputItem> plainTokens(List<OutputItem> outputs, int slashes, List<Item> antecedent,
            RuleScanner scanner, int line) throws BadInputException {
        if (antecedent.size() > 1 || slashes < outputs.size() - 1 || outputs.stream()
                .anyMatch(output -> output.operation() != Operation.MAKE || output.surface() == null)) {
            throw scanner.fault(line, "slashes must cut one token into new ones, each with a surface",
                    "Write it as in [surface='ex-'+S] --> [surface='ex-'] / [surface=S].");
        }
        return outputs.stream().map(output -> new OutputItem(Operation.CUT, output.brackets(), -1)).toList();
    }

    private static OutputItem output(RuleScanner scanner, ItemParser parser, List<Item> antecedent)
            throws BadInputException {
        if (scanner.take("*")) {
            return new OutputItem(Operation.KEEP, List.of(), -1);
        }
        if (Character.isUpperCase(scanner.peek())) {
            String variable = scanner.name();
            scanner.expect("*", "Write " + variable + "* to keep that token, or [surface=" + variable + "]");
            return new OutputItem(Operation.KEEP, List.of(), IntStream.range(0, antecedent.size())
                    .filter(i -> isSurfaceOf(variable, antecedent.get(i))).findFirst().orElseThrow(() -> scanner.fault(
                            variable + " is the surface of no token in the antecedent",
                            "Write [surface=" + variable + "] there")));
        }
        int line = scanner.line();
        List<Bracket> brackets = parser.conjunction();
        Operation operation = scanner.take("+") ? Operation.SELECT : scanner.take("-") ? Operation.DISCARD
                : scanner.take("^") ? Operation.PROMOTE : Operation.MAKE;
        if (operation == Operation.MAKE && !brackets.stream().flatMap(bracket -> bracket.pairs().stream())
                .allMatch(Bracket.Pair::isDefinite)) {
            throw scanner.fault(line, "a new token cannot have ~, ;, _ or a shape",
                    "Give each attribute one value, or write + after the bracket to choose among readings");
        }
        return new OutputItem(operation, brackets, -1);
    }

    private static boolean isSurfaceOf(String variable, Item item) {
        return item.alternatives().stream().flatMap(List::stream).map(bracket -> bracket.pair(Bracket.SURFACE))
                .filter(Objects::nonNull).flatMap(pair -> pair.values().get(0).parts().stream())
                .anyMatch(part -> part.kind() == Value.Kind.VARIABLE && part.text().equals(variable));
    }
}
