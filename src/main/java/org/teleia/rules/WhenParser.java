package org.teleia.rules;

import static org.teleia.io.BadInputException.quote;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.teleia.annotate.Feature;
import org.teleia.text.Chars;

/** Reads the {@code when} cell: {@code |} binds tightest, then {@code &}, then {@code or}. */
final class WhenParser {
    private static final String OR = " or ";

    private final Map<String, List<String>> lists;
    private final IdentityHashMap<List<String>, Set<String>> keysOfLists = new IdentityHashMap<>();
    /** Most conditions recur. One that names a list may mean another each time. */
    private final Map<String, Condition> known = new HashMap<>();

    /** The caller may go on adding lists to the map. */
    WhenParser(Map<String, List<String>> lists) {
        this.lists = lists;
    }

    /** Whether a rule has named this very list, which must then not change. */
    boolean hasUsed(List<String> list) {
        return keysOfLists.containsKey(list);
    }

    List<Clause> parse(String when) {
        List<Clause> clauses = new ArrayList<>();
        int start = 0;
        String folded = when.replace('O', 'o').replace('R', 'r');
        for (int or = nextOr(when, folded, 0); or >= 0; or = nextOr(when, folded, start)) {
            clauses.add(clause(when.substring(start, or)));
            start = or + OR.length();
        }
        clauses.add(clause(when.substring(start)));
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
    private static int nextOr(String when, String folded, int from) {
        for (int or = folded.indexOf(OR, from); or >= 0; or = folded.indexOf(OR, or + 1)) {
            int i = or + OR.length();
            while (i < when.length() && i < or + 40 && "=|&".indexOf(when.charAt(i)) < 0) {
                i++;
            }
            if (when.startsWith("=", i) && !when.substring(or + OR.length(), i).startsWith("or ")) {
                return or;
            }
        }
        return -1;
    }

    private Clause clause(String text) {
        if (Chars.strip(text).equalsIgnoreCase("always")) {
            return Clause.ALWAYS;
        }
        List<Condition> conditions = new ArrayList<>();
        for (String part : text.split("&", -1)) {
            Condition condition = known.get(part);
            if (condition == null) {
                condition = condition(Chars.strip(part));
                if (part.indexOf('@') < 0) {
                    known.put(part, condition);
                }
            }
            conditions.add(condition);
        }
        return new Clause(conditions);
    }

    private Condition condition(String text) {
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
        String alternatives = text.substring(equals + 1);
        List<String> values = feature.isWord() ? words(alternatives) : choices(feature, alternatives);
        return new Condition(feature, negated, values, feature.isWord() ? keys(values) : new HashSet<>(values));
    }

    private Set<String> keys(List<String> values) {
        if (values.size() == 1 && values.get(0).startsWith("@")) {
            return keysOfList(values.get(0).substring(1));
        }
        Set<String> keys = new HashSet<>();
        for (String value : values) {
            keys.addAll(value.startsWith("@") ? keysOfList(value.substring(1)) : Condition.keysOf(List.of(value)));
        }
        return keys;
    }

    private Set<String> keysOfList(String name) {
        List<String> list = lists.get(name);
        if (list == null) {
            throw lists.isEmpty()
                    ? new RuleSyntaxException("unknown list " + quote(name), "Define it in a list row above, or lay"
                            + " this file over the rules that define it with --lang or --rules")
                    : RuleSyntaxException.unknown("list", name, new TreeSet<>(lists.keySet()));
        }
        Set<String> keys = keysOfLists.get(list);
        if (keys == null) {
            keys = Condition.keysOf(list);
            keysOfLists.put(list, keys);
        }
        return keys;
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
