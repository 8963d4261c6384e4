package org.teleia.rules;

import static org.teleia.io.BadInputException.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;
import org.teleia.text.Chars;
import org.teleia.text.Feature;

/** Reads the {@code when} cell: {@code |} binds tightest, then {@code &}, then {@code or}. */
final class WhenParser {
    private static final String OR = " or ";

    private WhenParser() {}

    static List<Clause> parse(String when, Map<String, List<String>> lists) {
        List<Clause> clauses = new ArrayList<>();
        int start = 0;
        for (int or = nextOr(when, 0); or >= 0; or = nextOr(when, start)) {
            clauses.add(clause(when.substring(start, or), lists));
            start = or + OR.length();
        }
        clauses.add(clause(when.substring(start), lists));
        return clauses;
    }

    /** Words as they stand in a list or a condition; an abbreviation may keep its period. */
    static List<String> words(String alternatives) {
        List<String> words = new ArrayList<>();
        for (String value : alternatives(alternatives)) {
            words.add(value.length() > 1 && value.endsWith(".") ? value.substring(0, value.length() - 1) : value);
        }
        return words;
    }

    /** An "or" that a condition follows; any other is a word. */
    private static int nextOr(String when, int from) {
        for (int or = when.indexOf(' ', from); or >= 0; or = when.indexOf(' ', or + 1)) {
            if (when.regionMatches(true, or, OR, 0, OR.length())) {
                int i = or + OR.length();
                while (i < when.length() && i < or + 40 && "=|&".indexOf(when.charAt(i)) < 0) {
                    i++;
                }
                if (when.startsWith("=", i) && !when.substring(or + OR.length(), i).startsWith("or ")) {
                    return or;
                }
            }
        }
        return -1;
    }

    private static Clause clause(String text, Map<String, List<String>> lists) {
        if (Chars.strip(text).equalsIgnoreCase("always")) {
            return Clause.ALWAYS;
        }
        List<Condition> conditions = new ArrayList<>();
        for (String part : text.split("&", -1)) {
            conditions.add(condition(Chars.strip(part), lists));
        }
        return new Clause(conditions);
    }

    private static Condition condition(String text, Map<String, List<String>> lists) {
        int equals = text.indexOf('=');
        if (equals < 0 || text.indexOf('=', equals + 1) >= 0) {
            throw new RuleSyntaxException(text.isEmpty() ? "a condition is missing" : quote(text) + " is no condition",
                    "Write feature=value or feature!=value, joined by & or by 'or', as in word=Dr & next.first=upper;"
                            + " or write always");
        }
        boolean negated = equals > 0 && text.charAt(equals - 1) == '!';
        String name = Chars.strip(text.substring(0, negated ? equals - 1 : equals));
        Feature feature = Feature.named(name).orElse(null);
        if (feature == null) {
            throw RuleSyntaxException.unknown("feature", name, Feature.ALL);
        }
        String values = text.substring(equals + 1);
        return Condition.of(feature, negated, feature.isWord() ? wordsOrLists(values, lists) : choices(feature, values),
                lists);
    }

    private static List<String> wordsOrLists(String text, Map<String, List<String>> lists) {
        List<String> values = words(text);
        for (String value : values) {
            if (value.startsWith("@") && !lists.containsKey(value.substring(1))) {
                throw lists.isEmpty()
                        ? new RuleSyntaxException("unknown list " + quote(value), "Define it in a list row above, or"
                                + " lay this file over the rules that define it with --lang or --rules")
                        : RuleSyntaxException.unknown("list", value.substring(1), new TreeSet<>(lists.keySet()));
            }
        }
        return values;
    }

    private static List<String> choices(Feature feature, String text) {
        List<String> values = alternatives(text.toLowerCase(Locale.ROOT));
        for (String value : values) {
            if (!feature.choices().contains(value)) {
                throw RuleSyntaxException.unknown(feature + " value", value, feature.choices());
            }
        }
        return values;
    }

    private static List<String> alternatives(String text) {
        List<String> values = new ArrayList<>();
        for (String part : text.split("\\|", -1)) {
            String value = Chars.strip(part);
            if (value.isEmpty()) {
                throw new RuleSyntaxException("a value is missing in " + quote(text),
                        "Put a value after = and on both sides of each |");
            }
            values.add(value);
        }
        return values;
    }
}
