package org.teleia.markup;

import static org.teleia.markup.HtmlElements.CODE;
import static org.teleia.markup.HtmlElements.CODE_BLOCKS;
import static org.teleia.markup.HtmlElements.UNSEEN;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jsoup.nodes.CDataNode;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.Range;
import org.jsoup.nodes.TextNode;
import org.jsoup.parser.Parser;
import org.jsoup.parser.Tag;
import org.jsoup.select.NodeFilter;
import org.teleia.io.Limits;
import org.teleia.split.SentenceKind;

/** Finds the prose of HTML or SSML. */
final class HtmlReader {
    private static final int LONGEST_FOOTNOTE = 12;
    /** In nodes. It keeps the search for the end of nested code short. */
    private static final int LONGEST_INLINE = 1000;
    private static final Pattern CELL_TAG = Pattern.compile("<t[dhr][\\s>]", Pattern.CASE_INSENSITIVE);

    /** A node's start or end, which the parser may have moved away from where it stands. */
    private record Event(int position, Node node, boolean opens) {}

    private final String source;
    private final ProseBuilder prose;
    private final boolean mainText;
    private Set<Node> omitted = Set.of();
    private final CharacterData characterData = new CharacterData();
    /** In the order of the source, which is that of the output. So no element can hide text that is not its own. */
    private List<Event> events = List.of();
    private int offset;
    private int textEnd;
    private int speaking;

    HtmlReader(String source, ProseBuilder prose, boolean mainText) {
        this.mainText = mainText;
        this.source = source;
        this.prose = prose;
    }

    /** Reads a part of the source. */
    void read(int from, int to) throws TooMuchMarkup {
        offset = from + (source.startsWith("\ufeff", from) ? 1 : 0);
        Document page = parse(characterData.mask(prose.withBlankMargins(offset, to), offset));
        omitted = mainText ? MainText.omitted(page, this::hasEndTag) : Set.of();
        Walk walk = new Walk();
        page.filter(walk);
        if (walk.tooDeep) {
            throw TooMuchMarkup.nested();
        }
        events = walk.events;
        events.sort(Comparator.comparingInt(Event::position));
        textEnd = offset;
        for (int i = 0; i < events.size();) {
            Event event = events.get(i++);
            if (omitted.contains(event.node)) {
                omit(event);
                continue;
            }
            if (!(event.node instanceof Element element)) {
                text(event);
                continue;
            }
            int after = event.opens ? afterWhole(element, i) : -1;
            if (after < 0) {
                element(element, event.opens);
            } else {
                whole(element, event.position, events.subList(i, after));
                i = after;
            }
        }
        prose.endBlock();
    }

    static Document parse(String html) {
        Parser parser = Parser.htmlParser().setTrackPosition(true).setMaxDepth(2 * Limits.NESTING);
        // SSML closes its empty elements as XML does.
        parser.tagSet().onNewTag(tag -> tag.set(Tag.SelfClose));
        return parser.parseInput(html, "");
    }

    /** A word that is hidden inside a sentence is only left out of its prose. */
    private void omit(Event event) {
        int end = event.node instanceof Element element ? end(element) : offset + event.node.sourceRange().endPos();
        if (HtmlElements.isBlock(event.node.normalName()) || !prose.hasProse()) {
            prose.omit(event.position, end);
        }
        textEnd = Math.max(textEnd, end);
    }

    private void text(Event event) {
        // Outside a table, the parser drops the tags of cells. Markdown may have parted them from theirs.
        if (textEnd < event.position && CELL_TAG.matcher(source).region(textEnd, event.position).find()) {
            prose.endBlock();
        }
        textEnd = offset + event.node.sourceRange().endPos();
        if (event.node instanceof CDataNode || event.node.parentNameIs("plaintext") || event.node.parentNameIs("xmp")) {
            prose.verbatim(event.position, textEnd);
        } else {
            characterData.addText(event.position, textEnd, prose);
        }
    }

    private void element(Element element, boolean opens) {
        String name = element.normalName();
        Range startTag = element.sourceRange();
        int start = offset + startTag.startPos();
        if (!opens && hasEndTag(element)) {
            prose.closer(startTag.isImplicit() ? 0 : start, end(element));
        }
        speaking += !name.equals("speak") ? 0 : opens ? 1 : -1;
        if (HtmlElements.headingLevel(name) > 0) {
            prose.heading(opens ? HtmlElements.headingLevel(name) : 0);
        } else if (name.equals("table")) {
            prose.table(opens);
        } else if (name.equals("li") || name.equals("blockquote")) {
            prose.container(name.equals("li") ? SentenceKind.LIST_ITEM : SentenceKind.QUOTATION, opens);
        } else if (name.equals("tr")) {
            prose.row();
        } else if (HtmlElements.isBlock(name) || (name.equals("s") && speaking > 0)) {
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

    /**
     * If no rule looks inside the element, the index of the first event after it; or else -1. Inline code that lacks
     * its end tag, or that runs into another block, would take in prose.
     */
    private int afterWhole(Element element, int first) {
        String name = element.normalName();
        boolean block = CODE_BLOCKS.contains(name) || HtmlElements.RAW.contains(name);
        if (!block && !((CODE.contains(name) || name.equals("sup")) && hasEndTag(element))) {
            return -1;
        }
        int end = end(element);
        int next = first;
        for (; next < events.size() && events.get(next).position < end; next++) {
            Node inner = events.get(next).node;
            if (!block && (HtmlElements.isBlock(inner.normalName()) || next - first > LONGEST_INLINE)) {
                return -1;
            }
        }
        return name.equals("sup") && textOf(events.subList(first, next)).length() > LONGEST_FOOTNOTE ? -1 : next;
    }

    private void whole(Element element, int start, List<Event> inner) {
        String name = element.normalName();
        String text = textOf(inner);
        int end = Math.max(end(element), inner.stream().filter(event -> !(event.node instanceof Element))
                .mapToInt(event -> offset + event.node.sourceRange().endPos()).max().orElse(0));
        if (CODE_BLOCKS.contains(name)) {
            prose.whole(start, end, text);
        } else if (CODE.contains(name)) {
            prose.opaque(start, end, text);
        } else if (name.equals("sup")) {
            prose.footnote(start, end, text);
        } else if (!prose.hasProse() && (name.equals("script") || name.equals("style"))) {
            // These may be very long, and would drown the sentence that they went with.
            prose.whole(start, end, "");
        }
        textEnd = Math.max(textEnd, end);
    }

    private String textOf(List<Event> inner) {
        int textEndBefore = textEnd;
        String text = prose.collect(() -> {
            for (Event event : inner) {
                if (!(event.node instanceof Element) && !omitted.contains(event.node)) {
                    text(event);
                } else if (event.opens && event.node.nameIs("br")) {
                    prose.between("\n", "\n");
                } else if (HtmlElements.isBlock(event.node.normalName())) {
                    prose.endBlock();
                }
            }
        });
        textEnd = textEndBefore;
        return text;
    }

    /** One that lacks its end tag would take in the prose after it. */
    private boolean isUnseen(Element element) {
        String name = element.normalName();
        return UNSEEN.contains(name) && (HtmlElements.RAW.contains(name) || hasEndTag(element)
                || (HtmlElements.RUBY.contains(name)
                && element.stream().noneMatch(inner -> HtmlElements.isBlock(inner.normalName()))));
    }

    /** For one without, the parser gives the tag that implied its end. */
    private boolean hasEndTag(Element element) {
        Range tag = element.endSourceRange();
        // That of a script takes in the whole element.
        String name = element.normalName();
        int start = tag.isTracked() && !tag.isImplicit() ? source.lastIndexOf('<', offset + tag.endPos() - 1) : -1;
        return source.regionMatches(true, start, "</" + name, 0, name.length() + 2);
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
                    || !(node instanceof TextNode || node instanceof Element || node.parentNameIs("xmp"))) {
                return FilterResult.CONTINUE;
            }
            events.add(new Event(start(node), node, true));
            last = offset + node.sourceRange().endPos();
            return omitted.contains(node) || (node instanceof Element element && isUnseen(element))
                    ? FilterResult.SKIP_ENTIRELY : FilterResult.CONTINUE;
        }

        /** The parser counts the last sign of {@code <!DOCTYPE html >} as part of the text after it. */
        private int start(Node node) {
            int start = offset + node.sourceRange().startPos();
            return node instanceof TextNode text && source.startsWith(">", start)
                    && !text.getWholeText().startsWith(">") ? start + 1 : start;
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
