package org.teleia.markup;

import java.util.regex.Pattern;

/**
 * YAML or TOML between two fences at the start of a Markdown text. Three hyphens are also a rule across the page, so
 * every line between them must look like YAML.
 */
final class FrontMatter {
    private static final int UNCLOSED = -1;
    /** A key has at most three words, unless it is quoted. */
    private static final Pattern YAML_KEY =
            Pattern.compile("(?:\"[^\"]*+\"|'[^']*+'|[^\\s:#*>`\\[][^\\s:]*+(?: [^\\s:]++){0,2}) *+:(?:\\s|$)");
    private static final Pattern SURE_KEY = Pattern.compile("\\s*+(?:\\{|\\p{Ll}[^\\s:]*+:|[^:]*+: ++[|>\\[{])");
    private static final Pattern TOML_START = Pattern.compile("\\s*+(?:[#\\[]|[\\w.\"'-]++\\s*+=|$)");

    private final boolean toml;
    private int lines;
    private boolean hasKey;
    /** Whether the last key has no value on its line, so that a list may follow without an indent. */
    private boolean awaitsList;
    private boolean startsAsHeading;
    private boolean afterBlankLine;
    private boolean hasBlankLine;
    /** Whether a key is unlike the start of a sentence such as "Warning: hot". */
    private boolean hasSureKey;

    private FrontMatter(boolean toml) {
        this.toml = toml;
    }

    /** The start of the text, past a byte-order mark. */
    static int start(String source) {
        return source.startsWith("\ufeff") ? 1 : 0;
    }

    /** Its end; or else the start. */
    static int end(String source) {
        return Math.max(start(source), find(source));
    }

    /** Whether more lines could close what these whole lines open. */
    static boolean mayBeOpen(String lines) {
        return find(lines) == UNCLOSED;
    }

    private static int find(String source) {
        int start = start(source);
        if (!source.startsWith("---", start) && !source.startsWith("+++", start)) {
            return start;
        }
        int lineEnd = lineEnd(source, start);
        String fence = source.substring(start, lineEnd).stripTrailing();
        if (fence.length() > 3 || lineEnd == source.length()) {
            return start;
        }
        FrontMatter matter = new FrontMatter(fence.equals("+++"));
        for (int next = nextLine(source, lineEnd); next < source.length(); next = nextLine(source, lineEnd)) {
            lineEnd = lineEnd(source, next);
            String line = source.substring(next, lineEnd).stripTrailing();
            if (line.equals(fence) || (line.equals("...") && !matter.toml)) {
                return matter.isComplete() ? lineEnd : start;
            }
            if (!matter.accepts(line)) {
                return start;
            }
        }
        return UNCLOSED;
    }

    private boolean accepts(String line) {
        boolean first = lines++ == 0;
        if (toml) {
            boolean fits = hasKey || TOML_START.matcher(line).lookingAt();
            hasKey |= line.contains("=");
            return fits;
        }
        startsAsHeading |= first && line.startsWith("#");
        afterBlankLine = line.isEmpty();
        hasBlankLine |= afterBlankLine;
        if (line.isEmpty() || line.stripLeading().startsWith("#")) {
            return !first || !line.isEmpty();
        }
        if (line.equals("-") || line.startsWith("- ")) {
            return awaitsList;
        }
        if (line.startsWith("{") || YAML_KEY.matcher(hasKey ? line : line.stripLeading()).lookingAt()) {
            hasKey = true;
            hasSureKey |= SURE_KEY.matcher(line).lookingAt();
            awaitsList = line.endsWith(":") || line.contains(" #") || line.contains(": &");
            return true;
        }
        return hasKey && " \t]}".indexOf(line.charAt(0)) >= 0;
    }

    /**
     * A slide starts with a heading, which YAML would take for a comment, and ends with a blank line. Paragraphs that
     * each have a colon are YAML too.
     */
    private boolean isComplete() {
        return lines == 0 || (hasKey && !(startsAsHeading && afterBlankLine) && (hasSureKey || !hasBlankLine));
    }

    private static int lineEnd(String source, int position) {
        int end = position;
        while (end < source.length() && source.charAt(end) != '\n' && source.charAt(end) != '\r') {
            end++;
        }
        return end;
    }

    private static int nextLine(String source, int lineEnd) {
        return lineEnd + (source.startsWith("\r\n", lineEnd) ? 2 : 1);
    }
}
