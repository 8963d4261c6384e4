package org.teleia.srx;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/**
 * Reads the {@link PrefilterPattern} of patterns that Java has accepted. It knows only their structure: what a
 * class or an escape matches is left to {@link Pattern}, and what it cannot follow becomes
 * {@link PrefilterPattern#ANYTHING}.
 */
final class PrefilterParser {
    private static final int DEEPEST = 100;
    private static final String FLAG_LETTERS = "idmsuU";
    private static final int[] FLAGS = {
        Pattern.CASE_INSENSITIVE, Pattern.UNIX_LINES, Pattern.MULTILINE, Pattern.DOTALL, Pattern.UNICODE_CASE,
        Pattern.UNICODE_CHARACTER_CLASS | Pattern.UNICODE_CASE,
    };
    private static final Pattern QUOTED = Pattern.compile("(?s)\\\\Q(.*?)(?:\\\\E|\\z)|\\\\.");
    private static final Pattern GROUP = Pattern.compile("\\((?:\\?(?:<?[=!]|>|<\\w+>|([a-zA-Z-]*)[:)]))?");
    private static final Pattern QUANTIFIER = Pattern.compile("(?:[?*+]|\\{(\\d+)(,(\\d*))?})[?+]?");
    private static final Pattern ESCAPE = Pattern.compile("(?s)\\\\(?:[pPxNb]\\{[^}]*}|[pPc].|x..|k<\\w+>|[1-9]\\d*"
            + "|u[dD][89abAB]..\\\\u[dD][c-fC-F]..|u....|0(?:[0-3][0-7]{2}|[0-7]{1,2})|.)");

    /** Shared by the patterns of a file, which repeat their classes. */
    private final Map<String, PrefilterPattern> characters = new HashMap<>();
    private final int initialFlags;
    private String pattern = "";
    private int position;
    private int flags;

    /** The flags must be those with which the patterns are compiled, or a prefilter may miss a match. */
    PrefilterParser(int flags) {
        initialFlags = (flags & Pattern.UNICODE_CHARACTER_CLASS) == 0 ? flags : flags | Pattern.UNICODE_CASE;
    }

    PrefilterPattern parse(String regex) {
        pattern = !regex.contains("\\Q") ? regex : QUOTED.matcher(regex).replaceAll(
                found -> Matcher.quoteReplacement(found.group(1) == null ? found.group() : escaped(found.group(1))));
        position = 0;
        flags = initialFlags;
        try {
            PrefilterPattern parsed = choice(0);
            return position == pattern.length() ? parsed : PrefilterPattern.ANYTHING;
        } catch (IllegalArgumentException e) {
            return PrefilterPattern.ANYTHING;
        }
    }

    private static String escaped(String literal) {
        StringBuilder escapes = new StringBuilder();
        literal.codePoints().forEach(c -> escapes.append("\\x{").append(Integer.toHexString(c)).append('}'));
        return escapes.toString();
    }

    private PrefilterPattern choice(int depth) {
        List<PrefilterPattern> options = new ArrayList<>();
        List<PrefilterPattern> parts = new ArrayList<>();
        while (position < pattern.length() && pattern.charAt(position) != ')') {
            if (pattern.charAt(position) == '|') {
                position++;
                options.add(new PrefilterPattern.Sequence(parts));
                parts = new ArrayList<>();
            } else {
                parts.add(repeated(atom(depth)));
            }
        }
        options.add(new PrefilterPattern.Sequence(parts));
        return options.size() == 1 ? options.get(0) : new PrefilterPattern.Choice(options);
    }

    private PrefilterPattern repeated(PrefilterPattern part) {
        if (position == pattern.length() || "?*+{".indexOf(pattern.charAt(position)) < 0) {
            return part;
        }
        Matcher count = take(QUANTIFIER);
        char sign = count.group().charAt(0);
        if (sign != '{') {
            return new PrefilterPattern.Repeat(part, sign == '+' ? 1 : 0, sign == '?' ? 1 : PrefilterPattern.UNBOUNDED);
        }
        int min = Integer.parseInt(count.group(1));
        return new PrefilterPattern.Repeat(part, min, count.group(2) == null ? min
                : count.group(3).isEmpty() ? PrefilterPattern.UNBOUNDED : Integer.parseInt(count.group(3)));
    }

    private PrefilterPattern atom(int depth) {
        int c = pattern.codePointAt(position);
        return switch (c) {
            case '(' -> group(depth + 1);
            case '[' -> characterClass();
            case '\\' -> escape(take(ESCAPE).group());
            case '?', '*', '+', '{' -> throw new IllegalArgumentException("A quantifier of nothing");
            default -> {
                position += Character.charCount(c);
                yield c == '^' || c == '$' ? PrefilterPattern.EMPTY
                        : c == '.' || ignoresCase() ? character(Character.toString(c))
                        : new PrefilterPattern.One(o -> o == c);
            }
        };
    }

    private PrefilterPattern group(int depth) {
        if (depth > DEEPEST) {
            throw new IllegalArgumentException("Groups are nested too deeply");
        }
        Matcher opening = take(GROUP);
        int outerFlags = flags;
        if (opening.group(1) != null) {
            setFlags(opening.group(1));
        }
        if (opening.group().endsWith(")")) {
            return PrefilterPattern.EMPTY;
        }
        PrefilterPattern inner = choice(depth);
        position++;
        flags = outerFlags;
        return opening.group().endsWith("=") || opening.group().endsWith("!") ? PrefilterPattern.EMPTY : inner;
    }

    private void setFlags(String letters) {
        boolean on = true;
        for (int i = 0; i < letters.length(); i++) {
            int index = FLAG_LETTERS.indexOf(letters.charAt(i));
            if (index >= 0) {
                flags = on ? flags | FLAGS[index] : flags & ~FLAGS[index];
            } else if (letters.charAt(i) == '-') {
                on = false;
            } else {
                throw new IllegalArgumentException("A flag that changes the syntax");
            }
        }
        if ((flags & Pattern.UNICODE_CHARACTER_CLASS) != 0 && (flags & Pattern.UNICODE_CASE) == 0) {
            throw new IllegalArgumentException("Flags that can only be set inline");
        }
    }

    /** The class ends at the first bracket up to which it compiles. */
    private PrefilterPattern characterClass() {
        for (int end = pattern.indexOf(']', position); end >= 0; end = pattern.indexOf(']', end + 1)) {
            PrefilterPattern parsed = character(pattern.substring(position, end + 1));
            if (parsed instanceof PrefilterPattern.One) {
                position = end + 1;
                return parsed;
            }
        }
        throw new IllegalArgumentException("A class without an end");
    }

    private PrefilterPattern escape(String escape) {
        char kind = escape.charAt(1);
        if (kind == 'b' && escape.length() > 2 && !escape.equals("\\b{g}")) {
            throw new IllegalArgumentException("A repeated word boundary");
        }
        if ("bBAGZz".indexOf(kind) >= 0) {
            return PrefilterPattern.EMPTY;
        }
        if (kind == 'R') {
            return new PrefilterPattern.Repeat(character("\\v"), 1, 2);
        }
        boolean anyLength = kind == 'X' || kind == 'k' || (kind >= '1' && kind <= '9');
        return anyLength ? PrefilterPattern.ANYTHING : character(escape);
    }

    private PrefilterPattern character(String regex) {
        return characters.computeIfAbsent(flags + " " + regex, key -> {
            try {
                Pattern one = Pattern.compile(regex, flags);
                IntPredicate test = c -> one.matcher(Character.toString(c)).matches();
                // Java folds more letters in a word than alone: only there does ß match its capital.
                return new PrefilterPattern.One(!ignoresCase() ? test
                        : test.or(c -> test.test(Character.toLowerCase(Character.toUpperCase(c)))));
            } catch (PatternSyntaxException e) {
                return PrefilterPattern.ANYTHING;
            }
        });
    }

    private boolean ignoresCase() {
        return (flags & Pattern.CASE_INSENSITIVE) != 0;
    }

    private Matcher take(Pattern token) {
        Matcher matcher = token.matcher(pattern).region(position, pattern.length());
        if (!matcher.lookingAt()) {
            throw new IllegalArgumentException("Unknown syntax");
        }
        position = matcher.end();
        return matcher;
    }
}
