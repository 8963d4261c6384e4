package org.teleia.markup;

/** YAML or TOML between two fences at the start of a Markdown text. */
final class FrontMatter {
    private static final int UNCLOSED = -1;

    private FrontMatter() {}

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
        int lineEnd = source.indexOf('\n', start);
        String fence = lineEnd < 0 || lineEnd > start + 8 ? "" : source.substring(start, lineEnd).stripTrailing();
        if (!fence.equals("---") && !fence.equals("+++")) {
            return start;
        }
        for (int lines = 0; lineEnd + 1 < source.length(); lines++) {
            int lineStart = lineEnd + 1;
            lineEnd = source.indexOf('\n', lineStart) < 0 ? source.length() : source.indexOf('\n', lineStart);
            String line = source.substring(lineStart, lineEnd).stripTrailing();
            if (line.equals(fence) || (line.equals("...") && fence.equals("---"))) {
                return lineEnd;
            }
            // A rule across the page also starts with three hyphens, but no key follows it.
            if (lines == 0 && !line.contains(":") && !line.contains("=") && !line.startsWith("#")
                    && !line.startsWith("[")) {
                return start;
            }
        }
        return UNCLOSED;
    }
}
