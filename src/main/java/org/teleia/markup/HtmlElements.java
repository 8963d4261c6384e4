package org.teleia.markup;

import java.util.Set;

/** What the elements of HTML and SSML are to a splitter, by name. */
final class HtmlElements {
    static final Set<String> CODE_BLOCKS = Set.of("pre", "listing", "xmp", "plaintext");
    static final Set<String> CODE = Set.of("code", "kbd", "samp", "tt", "var", "math", "say-as");
    /** Neither shown nor spoken. */
    static final Set<String> UNSEEN = Set.of("script", "style", "iframe", "noembed", "noframes", "rt", "rp",
            "template", "svg", "metadata", "desc");
    /** The unseen ones whose content is not markup. */
    static final Set<String> RAW = Set.of("script", "style", "iframe", "noembed", "noframes");
    /** The unseen ones that need no end tag. */
    static final Set<String> RUBY = Set.of("rt", "rp");

    private static final Set<String> BLOCKS = Set.of("address", "article", "aside", "blockquote", "body", "caption",
            "center", "dd", "details", "dialog", "dir", "div", "dl", "dt", "fieldset", "figcaption", "figure", "footer",
            "form", "head", "header", "hgroup", "hr", "html", "legend", "li", "main", "menu", "nav", "ol", "optgroup",
            "option", "p", "section", "speak", "summary", "table", "tbody", "td", "textarea", "tfoot", "th", "thead",
            "title", "tr", "ul");

    private HtmlElements() {}

    static boolean isBlock(String name) {
        return BLOCKS.contains(name) || CODE_BLOCKS.contains(name) || headingLevel(name) > 0;
    }

    /** From 1; or 0 if it is no heading. */
    static int headingLevel(String name) {
        return name.length() == 2 && name.charAt(0) == 'h' ? Math.max(0, Character.digit(name.charAt(1), 7)) : 0;
    }
}
