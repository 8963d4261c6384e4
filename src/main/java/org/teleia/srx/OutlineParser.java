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
 * Reads the {@link Outline} of patterns that Java has accepted. It knows only their structure: what a class or an
 * escape matches is left to {@link Pattern}, and what it cannot follow becomes {@link Outline#ANYTHING}.
 */
final class OutlineParser {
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
    private final Map<String, Outline> characters = new HashMap<>();
    private final int initialFlags;
    private String pattern = "";
    private int position;
    private int flags;

    /** The flags must be those with which the patterns are compiled, or an outline may miss a match. */
    OutlineParser(int flags) {
        initialFlags = (flags & Pattern.UNICODE_CHARACTER_CLASS) == 0 ? flags : flags | Pattern.UNICODE_CASE;
    }

    Outline parse(String regex) {
        pattern = !regex.contains("\\Q") ? regex : QUOTED.matcher(regex).replaceAll(
                found -> Matcher.quoteReplacement(found.group(1) == null ? found.group() : escaped(found.group(1))));
        position = 0;
        flags = initialFlags;
        try {
            Outline outline = choice(0);
            return position == pattern.length() ? outline : Outline.ANYTHING;
        } catch (IllegalArgumentException e) {
            return Outline.ANYTHING;
        }
    }

    private static String escaped(String literal) {
        StringBuilder escapes = new StringBuilder();
        literal.codePoints().forEach(c -> escapes.append("\\x{").append(Integer.toHexString(c)).append('}'));
        return escapes.toString();
    }

    private Outline choice(int depth) {
        List<Outline> options = new ArrayList<>();
        List<Outline> parts = new ArrayList<>();
        while (position < pattern.length() && pattern.charAt(position) != ')') {
            if (pattern.charAt(position) == '|') {
                position++;
                options.add(new Outline.Sequence(parts));
                parts = new ArrayList<>();
            } else {
                parts.add(repeated(atom(depth)));
            }
        }
        options.add(new Outline.Sequence(parts));
        return options.size() == 1 ? options.get(0) : new Outline.Choice(options);
    }

    private Outline repeated(Outline part) {
        if (position == pattern.length() || "?*+{".indexOf(pattern.charAt(position)) < 0) {
            return part;
        }
        Matcher count = take(QUANTIFIER);
        char sign = count.group().charAt(0);
        if (sign != '{') {
            return new Outline.Repeat(part, sign == '+' ? 1 : 0, sign == '?' ? 1 : Outline.UNBOUNDED);
        }
        int min = Integer.parseInt(count.group(1));
        return new Outline.Repeat(part, min, count.group(2) == null ? min
                : count.group(3).isEmpty() ? Outline.UNBOUNDED : Integer.parseInt(count.group(3)));
    }

    private Outline atom(int depth) {
        int c = pattern.codePointAt(position);
        return switch (c) {
            case '(' -> group(depth + 1);
            case '[' -> characterClass();
            case '\\' -> escape(take(ESCAPE).group());
            case '?', '*', '+', '{' -> throw new IllegalArgumentException("A quantifier of nothing");
            default -> {
                position += Character.charCount(c);
                yield c == '^' || c == '$' ? Outline.EMPTY
                        : c == '.' || ignoresCase() ? character(Character.toString(c)) : new Outline.One(o -> o == c);
            }
        };
    }

    private Outline group(int depth) {
        if (depth > DEEPEST) {
            throw new IllegalArgumentException("Groups are nested too deeply");
        }
        Matcher opening = take(GROUP);
        int outerFlags = flags;
        if (opening.group(1) != null) {
            setFlags(opening.group(1));
        }
        if (opening.group().endsWith(")")) {
            return Outline.EMPTY;
        }
        Outline inner = choice(depth);
        position++;
        flags = outerFlags;
        return opening.group().endsWith("=") || opening.group().endsWith("!") ? Outline.EMPTY : inner;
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
    private Outline characterClass() {
        for (int end = pattern.indexOf(']', position); end >= 0; end = pattern.indexOf(']', end + 1)) {
            Outline outline = character(pattern.substring(position, end + 1));
            if (outline instanceof Outline.One) {
                position = end + 1;
                return outline;
            }
        }
        throw new IllegalArgumentException("A class without an end");
    }

    private Outline escape(String escape) {
        char kind = escape.charAt(1);
        if (kind == 'b' && escape.length() > 2 && !escape.equals("\\b{g}")) {
            throw new IllegalArgumentException("A repeated word boundary");
        }
        if ("bBAGZz".indexOf(kind) >= 0) {
            return Outline.EMPTY;
        }
        if (kind == 'R') {
            return new Outline.Repeat(character("\\v"), 1, 2);
        }
        return kind == 'X' || kind == 'k' || (kind >= '1' && kind <= '9') ? Outline.ANYTHING : character(escape);
    }

    private Outline character(String regex) {
        return characters.computeIfAbsent(flags + " " + regex, key -> {
            try {
                Pattern one = Pattern.compile(regex, flags);
                IntPredicate test = c -> one.matcher(Character.toString(c)).matches();
                // Java folds more letters in a word than alone: only there does ß match its capital.
                return new Outline.One(!ignoresCase() ? test
                        : test.or(c -> test.test(Character.toLowerCase(Character.toUpperCase(c)))));
            } catch (PatternSyntaxException e) {
                return Outline.ANYTHING;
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
