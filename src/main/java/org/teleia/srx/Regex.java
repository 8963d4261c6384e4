package org.teleia.srx;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntPredicate;
import org.teleia.annotate.MarkSet;

/**
 * Builds the patterns of an export. A <i>test</i> is a pattern that consumes nothing.
 *
 * <p>Engines put a {@code beforebreak} inside a look-behind, and Segment rewrites every star and plus in it. So these
 * patterns hold neither character, bound every repeat, repeat only classes and atomic groups, and number no group.
 */
final class Regex {
    static final String TRUE = "";
    static final String FALSE = "(?!)";

    private static final String SPECIAL = "\\^$.|?()[]{}-&";

    private Regex() {}

    static String ahead(String pattern) {
        return pattern.equals(FALSE) ? FALSE : "(?=" + pattern + ")";
    }

    static String behind(String pattern) {
        return pattern.equals(FALSE) ? FALSE : "(?<=" + pattern + ")";
    }

    /** Also serves to say that a pattern does not follow. */
    static String not(String test) {
        return test.equals(FALSE) ? TRUE : "(?!" + test + ")";
    }

    static String notBehind(String pattern) {
        return "(?<!" + pattern + ")";
    }

    /** Matches as much as it can, and gives none of it back. */
    static String atomic(String... options) {
        return "(?>" + String.join("|", options) + ")";
    }

    static String all(String... parts) {
        return List.of(parts).contains(FALSE) ? FALSE : String.join("", parts);
    }

    static String any(String... options) {
        return any(List.of(options));
    }

    static String any(Collection<String> options) {
        List<String> possible = options.stream().filter(option -> !option.equals(FALSE)).distinct().toList();
        if (possible.contains(TRUE) || possible.isEmpty()) {
            return possible.isEmpty() ? FALSE : TRUE;
        }
        return possible.size() == 1 ? possible.get(0) : "(?:" + String.join("|", possible) + ")";
    }

    /** Holds if all the tests of one list do. Lists that start alike share their start, to be short and quick. */
    static String anyOfAll(Collection<List<String>> lists) {
        Map<String, List<List<String>>> byFirst = new LinkedHashMap<>();
        for (List<String> list : lists) {
            List<String> tests = list.stream().filter(test -> !test.equals(TRUE)).toList();
            if (tests.isEmpty()) {
                return TRUE;
            }
            if (!tests.contains(FALSE)) {
                byFirst.computeIfAbsent(tests.get(0), first -> new ArrayList<>()).add(tests.subList(1, tests.size()));
            }
        }
        return any(byFirst.entrySet().stream().map(entry -> entry.getKey() + anyOfAll(entry.getValue())).toList());
    }

    /** A class of the members, which are written as they would be inside one. */
    static String oneOf(String... members) {
        return "[" + String.join("", members) + "]";
    }

    static String noneOf(String... members) {
        return "[^" + String.join("", members) + "]";
    }

    /** The characters of the Basic Multilingual Plane that pass, as members of a class. */
    static String members(IntPredicate passes) {
        int limit = Character.MAX_VALUE;
        StringBuilder members = new StringBuilder();
        int first = -1;
        for (int c = 0; c <= limit; c++) {
            boolean member = c < limit && Character.getType(c) != Character.SURROGATE && passes.test(c);
            if (member && first < 0) {
                first = c;
            } else if (!member && first >= 0) {
                members.append(literal(first)).append(c - first > 2 ? "-" : "")
                        .append(c - first > 1 ? literal(c - 1) : "");
                first = -1;
            }
        }
        return members.toString();
    }

    /** Matches the character, inside a class or outside, and is safe in XML and visible in an editor. */
    static String literal(int c) {
        if (SPECIAL.indexOf(c) >= 0) {
            return "\\" + (char) c;
        }
        boolean hidden = switch (Character.getType(c)) {
            case Character.CONTROL, Character.FORMAT, Character.SURROGATE, Character.UNASSIGNED, Character.PRIVATE_USE,
                    Character.SPACE_SEPARATOR, Character.LINE_SEPARATOR, Character.PARAGRAPH_SEPARATOR -> true;
            default -> c == '*' || c == '+' || MarkSet.canonical(c) != c || (c >= 0x300 && c < 0x370);
        };
        return hidden && c <= Character.MAX_VALUE ? String.format(Locale.ROOT, "\\u%04X", c) : Character.toString(c);
    }
}
