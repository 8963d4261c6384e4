package org.teleia.markup;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The CDATA sections of XHTML and SSML. They are text, but an HTML parser would take them for comments. */
final class CharacterData {
    private static final String OPENER = "<![CDATA[";
    private static final String CLOSER = "]]>";
    /** A section, or a comment or script, in which none starts. */
    private static final Pattern SECTION = Pattern.compile("<!--.*?(?:-->|\\z)"
            + "|<(?i:(script|style)\\b[^<>]*+(?<!/)>.*?(?:</\\1|\\z))|<!\\[CDATA\\[.*?(?:]]>|\\z)", Pattern.DOTALL);

    /** An HTML parser would end the document type at the first declaration in it, and take the rest for text. */
    private static final Pattern DECLARATIONS = Pattern.compile(
            "\\s*+(?:<\\?[^>]*+>\\s*+|<!--(?>.*?-->)\\s*+)*+<!DOCTYPE[^>\\[]*+(\\[.*?])\\s*+>", Pattern.DOTALL);

    /** The start and the end of each section in the source. */
    private final NavigableMap<Integer, Integer> sections = new TreeMap<>();

    /** Notes the sections of HTML that starts at the offset, and overwrites them with letters for the parser. */
    String mask(String page, int offset) {
        String html = withoutDeclarations(page);
        if (!html.contains(OPENER)) {
            return html;
        }
        StringBuilder masked = new StringBuilder(html);
        for (Matcher found = SECTION.matcher(html); found.find();) {
            if (html.startsWith(OPENER, found.start()) && html.startsWith(CLOSER, found.end() - CLOSER.length())) {
                sections.put(offset + found.start(), offset + found.end());
                masked.replace(found.start(), found.end(), "x".repeat(found.end() - found.start()));
            }
        }
        return masked.toString();
    }

    private static String withoutDeclarations(String page) {
        Matcher found = DECLARATIONS.matcher(page);
        return !found.lookingAt() ? page : page.substring(0, found.start(1)) + " ".repeat(found.group(1).length())
                + page.substring(found.end(1));
    }

    /** Adds a part of the source that the parser took for text. */
    void addText(int start, int end, ProseBuilder prose) {
        int from = start;
        for (Map.Entry<Integer, Integer> section : sections.subMap(start, end).entrySet()) {
            prose.text(from, section.getKey(), section.getKey(), false);
            prose.verbatim(section.getKey() + OPENER.length(), section.getValue() - CLOSER.length());
            prose.closer(section.getKey(), section.getValue());
            from = section.getValue();
        }
        prose.text(from, end, end, false);
    }
}
