package org.teleia.markup;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.Range;
import org.jsoup.nodes.TextNode;
import org.jsoup.parser.Parser;
import org.jsoup.parser.Tag;
import org.jsoup.select.NodeFilter;
import org.teleia.io.Limits;

/** Finds the prose of HTML or SSML. */
final class HtmlReader {
    private static final Set<String> BLOCKS = Set.of("address", "article", "aside", "blockquote", "body", "caption",
            "center", "dd", "details", "dialog", "dir", "div", "dl", "dt", "fieldset", "figcaption", "figure", "footer",
            "form", "head", "header", "hgroup", "hr", "html", "legend", "li", "main", "menu", "nav", "ol", "optgroup",
            "option", "p", "section", "speak", "summary", "tbody", "td", "textarea", "tfoot", "th", "thead", "title",
            "ul");
    private static final Set<String> CODE_BLOCKS = Set.of("pre", "listing", "xmp", "plaintext");
    static final Set<String> CODE = Set.of("code", "kbd", "samp", "tt", "var", "math", "say-as");
    static final Set<String> UNSEEN = Set.of("script", "style", "template", "svg", "iframe", "noembed", "noframes",
            "rt", "rp");
    private static final int LONGEST_FOOTNOTE = 12;

    /** A node's start or end, which the parser may have moved away from where it stands. */
    private record Event(int position, Node node, boolean opens) {}

    private final String source;
    private final ProseBuilder prose;
    private int offset;
    private int speaking;

    HtmlReader(String source, ProseBuilder prose) {
        this.source = source;
        this.prose = prose;
    }

    /** Reads a stretch of the source. */
    void read(int from, int to) throws TooMuchMarkup {
        offset = from + (source.startsWith("\ufeff", from) ? 1 : 0);
        Parser parser = Parser.htmlParser().setTrackPosition(true).setMaxDepth(2 * Limits.NESTING);
        // SSML closes its empty elements as XML does.
        parser.tagSet().onNewTag(tag -> tag.set(Tag.SelfClose));
        Walk walk = new Walk();
        parser.parseInput(source.substring(offset, to), "").filter(walk);
        if (walk.tooDeep) {
            throw TooMuchMarkup.nested();
        }
        walk.events.sort(Comparator.comparingInt(Event::position));
        for (Event event : walk.events) {
            if (event.node instanceof Element element) {
                element(element, event.opens);
            } else {
                int end = offset + event.node.sourceRange().endPos();
                prose.text(event.position, end, end, false);
            }
        }
        prose.endBlock();
    }

    private void element(Element element, boolean opens) {
        String name = element.normalName();
        Range startTag = element.sourceRange();
        int start = offset + startTag.startPos();
        if (isClosed(element)) {
            closed(element, start, end(element));
            return;
        }
        if (!opens && hasEndTag(element)) {
            prose.closer(startTag.isImplicit() ? 0 : start, end(element));
        }
        speaking += !name.equals("speak") ? 0 : opens ? 1 : -1;
        if (headingLevel(name) > 0) {
            prose.heading(opens ? headingLevel(name) : 0);
        } else if (name.equals("table")) {
            prose.table(opens);
        } else if (name.equals("tr")) {
            prose.row();
        } else if (BLOCKS.contains(name) || (name.equals("s") && speaking > 0)) {
            prose.endBlock();
        } else if (opens) {
            pause(name, start, offset + startTag.endPos(), prose);
        }
    }

    /** Adds the tag if it is a line break, or a pause in speech. */
    static void pause(String name, int start, int end, ProseBuilder prose) {
        if (name.equals("br") || name.equals("break")) {
            prose.replaced(start, end, name.equals("br") ? "\n" : " ");
            prose.pause(start, end);
        }
    }

    private static int headingLevel(String name) {
        return name.length() == 2 && name.charAt(0) == 'h' ? Math.max(0, Character.digit(name.charAt(1), 7)) : 0;
    }

    /** Whether no rule looks inside it. */
    private static boolean isClosed(Element element) {
        String name = element.normalName();
        return CODE_BLOCKS.contains(name) || CODE.contains(name) || UNSEEN.contains(name)
                || (name.equals("sup") && element.text().length() <= LONGEST_FOOTNOTE);
    }

    private void closed(Element element, int start, int end) {
        String name = element.normalName();
        if (CODE_BLOCKS.contains(name)) {
            prose.whole(start, end, element.wholeText());
        } else if (CODE.contains(name)) {
            prose.opaque(start, end, element.wholeText());
        } else if (name.equals("sup")) {
            prose.footnote(start, end, element.text());
        } else if (!prose.hasProse() && (name.equals("script") || name.equals("style"))) {
            // These may be very long, and would drown the sentence that they went with.
            prose.whole(start, end, "");
        }
    }

    /** For one without, the parser gives the tag that implied its end. */
    private boolean hasEndTag(Element element) {
        Range tag = element.endSourceRange();
        // That of a script takes in the whole element.
        return tag.isTracked() && !tag.isImplicit()
                && source.startsWith("</", source.lastIndexOf('<', offset + tag.endPos() - 1));
    }

    private int end(Element element) {
        Range tag = element.endSourceRange();
        return offset + Math.max(element.sourceRange().endPos(), hasEndTag(element) ? tag.endPos() : tag.startPos());
    }

    private final class Walk implements NodeFilter {
        final List<Event> events = new ArrayList<>();
        boolean tooDeep;
        private int last = offset;

        @Override
        public FilterResult head(Node node, int depth) {
            // The document, html and body are there in any case.
            if (depth > Limits.NESTING + 3) {
                tooDeep = true;
                return FilterResult.STOP;
            }
            if (depth == 0 || !node.sourceRange().isTracked()
                    || !(node instanceof TextNode || node instanceof Element)) {
                return FilterResult.CONTINUE;
            }
            events.add(new Event(offset + node.sourceRange().startPos(), node, true));
            last = offset + node.sourceRange().endPos();
            return node instanceof Element element && isClosed(element) ? FilterResult.SKIP_ENTIRELY
                    : FilterResult.CONTINUE;
        }

        @Override
        public FilterResult tail(Node node, int depth) {
            if (depth > 0 && node instanceof Element element && node.sourceRange().isTracked()) {
                last = Math.max(last, offset + element.endSourceRange().startPos());
                events.add(new Event(last, node, false));
            }
            return FilterResult.CONTINUE;
        }
    }
}
