package org.teleia.markup;

import static org.teleia.markup.MarkdownParser.endOf;
import static org.teleia.markup.MarkdownParser.parse;
import static org.teleia.markup.MarkdownParser.startOf;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.ext.footnotes.FootnoteReference;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.ext.gfm.tables.TableHead;
import org.commonmark.ext.gfm.tables.TableRow;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.Code;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.LinkReferenceDefinition;
import org.commonmark.node.ListItem;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.SourceSpan;
import org.commonmark.node.Text;
import org.commonmark.node.ThematicBreak;
import org.jspecify.annotations.Nullable;
import org.teleia.io.Limits;
import org.teleia.split.SentenceKind;

/** Finds the prose of CommonMark, with tables, strikethrough, footnotes and front matter. */
final class MarkdownReader {
    private static final Pattern CHECKBOX = Pattern.compile("\\[[ xX]][ \\t]++(?=\\S)");

    private final String source;
    private final ProseBuilder prose;
    private int offset;
    /** The end of the paragraph, heading or cell that is being read. */
    private int leafEnd;
    private boolean inCell;

    MarkdownReader(String source, ProseBuilder prose) {
        this.source = source;
        this.prose = prose;
    }

    void read() throws TooMuchMarkup {
        int start = FrontMatter.start(source);
        offset = FrontMatter.end(source);
        if (offset > start) {
            prose.whole(start, offset, "");
        }
        children(parse(source.substring(offset)), 0);
    }

    private void children(Node parent, int depth) throws TooMuchMarkup {
        if (depth > Limits.NESTING) {
            throw TooMuchMarkup.nested();
        }
        for (Node node = parent.getFirstChild(); node != null; node = node.getNext()) {
            if (isBreakInFormula(node)) {
                continue;
            }
            if (LineBreakNodes.endsBoldLine(node, source, offset, leafEnd)) {
                prose.between("\n\n", "\n");
                closer(node, 0);
            } else if (node instanceof SoftLineBreak) {
                prose.softLineBreak();
            } else if (node instanceof HardLineBreak) {
                prose.between("\n", "\n");
                closer(node, 0);
            } else if (node instanceof HtmlInline tag && !node.getSourceSpans().isEmpty()) {
                node = tag(tag);
            } else if (node.getSourceSpans().isEmpty()) {
                children(node, depth + 1);
            } else if (!inline(node) && !leafBlock(node)) {
                container(node, depth + 1);
            }
        }
    }

    private boolean isBreakInFormula(Node node) {
        Node next = node.getNext();
        return LineBreakNodes.is(node) && next != null
                && !next.getSourceSpans().isEmpty() && prose.hasTaken(start(next));
    }

    /** Adds a part of a line into which the rules do not look any further, and tells whether it was one. */
    private boolean inline(Node node) {
        int start = start(node);
        int end = end(node);
        if (node instanceof Text) {
            for (SourceSpan span : node.getSourceSpans()) {
                int from = offset + span.getInputIndex();
                prose.text(from, from + span.getLength(), leafEnd, true);
            }
        } else if (node instanceof Code code) {
            prose.opaque(start, end, withBars(code.getLiteral(), start, end));
        } else if (node instanceof Image) {
            prose.opaque(start, end, prose.collect(() -> collect(node.getFirstChild(), null)));
        } else if (node instanceof Link && source.charAt(start) == '<' && node.getFirstChild() instanceof Text url) {
            prose.opaque(start, end, withBars(url.getLiteral(), start, end));
        } else if (node instanceof Link && NoteMarks.isCitation(source, start, end)) {
            prose.verbatim(start, end);
        } else if (node instanceof FootnoteReference) {
            prose.footnote(start, end, "");
        } else {
            return false;
        }
        return true;
    }

    /** Likewise for a block. */
    private boolean leafBlock(Node node) throws TooMuchMarkup {
        int start = start(node);
        int end = end(node);
        if (node instanceof FencedCodeBlock code) {
            prose.whole(start, end, withBars(code.getLiteral(), start, end));
        } else if (node instanceof IndentedCodeBlock code) {
            prose.whole(start, end, withBars(code.getLiteral(), start, end));
        } else if (node instanceof ThematicBreak || node instanceof LinkReferenceDefinition) {
            prose.whole(start, end, "");
        } else if (node instanceof HtmlBlock) {
            prose.endBlock();
            noteMargins(node);
            new HtmlReader(source, prose, false).read(start, end);
        } else {
            return false;
        }
        return true;
    }

    private String withBars(String literal, int start, int end) {
        return MarkdownParser.withBars(literal, source, start, end, inCell);
    }

    /** Adds the text of these siblings, up to the last, as it would be without any markers. */
    private void collect(@Nullable Node first, @Nullable Node last) {
        for (Node node = first; node != null && !node.equals(last); node = node.getNext()) {
            if (LineBreakNodes.is(node)) {
                prose.between(" ", " ");
            } else if (node instanceof HtmlInline tag) {
                partWords(tag);
            } else if (node.getSourceSpans().isEmpty() || !inline(node)) {
                collect(node.getFirstChild(), null);
            }
        }
    }

    /** The parser's spans leave out the markers of the quotations and lists that the lines stand in. */
    private void noteMargins(Node node) {
        List<SourceSpan> lines = node.getSourceSpans();
        for (int i = 1; i < lines.size(); i++) {
            int lineStart = offset + lines.get(i).getInputIndex();
            for (int at = end(lines.get(i - 1)); at < lineStart; at++) {
                if (source.charAt(at) != '\n' && source.charAt(at) != '\r') {
                    prose.margin(at);
                }
            }
        }
    }

    private void skipCheckbox(Node paragraph) {
        Matcher box = CHECKBOX.matcher(source).region(start(paragraph), end(paragraph));
        if (box.lookingAt()) {
            prose.skipTo(box.end());
        }
    }

    private void container(Node node, int depth) throws TooMuchMarkup {
        if (node instanceof Paragraph || node instanceof Heading || node instanceof TableCell) {
            leafEnd = end(node);
            inCell = node instanceof TableCell;
            noteMargins(node);
        }
        if (node instanceof Paragraph && node.getParent() instanceof ListItem && node.getPrevious() == null) {
            skipCheckbox(node);
        }
        if (node instanceof Heading heading) {
            prose.heading(heading.getLevel());
        } else if (node instanceof TableBlock) {
            prose.table(true);
        } else if (node instanceof TableRow) {
            prose.row();
        } else if (node instanceof TableCell && prose.hasProse()) {
            // No sentence starts with a comma, so a row holds together across its cells.
            prose.between(", ", " | ");
        }
        SentenceKind kind = node instanceof ListItem ? SentenceKind.LIST_ITEM
                : node instanceof BlockQuote ? SentenceKind.QUOTATION : null;
        if (kind != null) {
            prose.container(kind, true);
        }
        children(node, depth);
        if (kind != null) {
            prose.container(kind, false);
        }
        if (node instanceof TableRow) {
            extraCells(node, depth);
        }
        closer(node, start(node));
        if (node instanceof Heading) {
            prose.heading(0);
        } else if (node instanceof TableBlock) {
            prose.table(false);
            inCell = false;
        } else if (node instanceof TableHead) {
            prose.closer(start(node), end(node.getParent().getSourceSpans().get(1)));
        } else if (node instanceof Paragraph) {
            prose.endBlock();
        }
    }

    /** The parser drops the cells that a row has beyond those of the head, so they are parsed as a table's head. */
    private void extraCells(Node row, int depth) throws TooMuchMarkup {
        String line = source.substring(start(row), end(row)).stripTrailing().replace("\\|", "\\,");
        int bar = line.stripLeading().startsWith("|") ? line.indexOf('|') : -1;
        for (Node cell = row.getFirstChild(); cell != null; cell = cell.getNext()) {
            bar = line.indexOf('|', bar + 1);
            if (bar < 0 || bar == line.length() - 1) {
                return;
            }
        }
        String cells = "|" + line.substring(bar + 1) + (line.endsWith("|") ? "" : "|");
        int count = (int) cells.chars().filter(c -> c == '|').count() - 1;
        if (parse(cells + "\n" + "|-".repeat(count)).getFirstChild() instanceof TableBlock table) {
            int outer = offset;
            offset = start(row) + bar;
            children(table.getFirstChild().getFirstChild(), depth);
            offset = outer;
        }
    }

    private void closer(Node node, int opener) {
        if (!node.getSourceSpans().isEmpty()) {
            prose.closer(opener, end(node));
        }
    }

    /** Adds a tag, or all of an element that holds code, and returns the last node that this took. */
    private Node tag(HtmlInline tag) {
        String name = nameOf(tag);
        boolean code = HtmlElements.CODE.contains(name);
        boolean unseen = HtmlElements.UNSEEN.contains(name);
        HtmlInline endTag = code || unseen || name.equals("sup") ? endTagOf(tag, name) : null;
        if (endTag == null) {
            partWords(tag);
            return tag;
        }
        String text = prose.collect(() -> collect(tag.getNext(), endTag));
        if (code) {
            prose.opaque(start(tag), end(endTag), text);
        } else if (!unseen) {
            prose.footnote(start(tag), end(endTag), text);
        }
        return endTag;
    }

    private static @Nullable HtmlInline endTagOf(HtmlInline tag, String name) {
        if (tag.getLiteral().startsWith("</") || tag.getLiteral().endsWith("/>")) {
            return null;
        }
        for (Node node = tag.getNext(); node != null; node = node.getNext()) {
            if (node instanceof HtmlInline other && nameOf(other).equals(name)) {
                return other.getLiteral().startsWith("</") && !other.getSourceSpans().isEmpty() ? other : null;
            }
        }
        return null;
    }

    /** A block's tag inside a line, such as a list in a table's cell, ends a word but not the block. */
    private void partWords(HtmlInline tag) {
        String name = nameOf(tag);
        if (HtmlElements.isBlock(name)) {
            prose.between(" ", " ");
        } else if (!tag.getLiteral().startsWith("</") && !tag.getSourceSpans().isEmpty()) {
            HtmlReader.pause(name, start(tag), end(tag), prose);
        }
    }

    private static String nameOf(HtmlInline tag) {
        String literal = tag.getLiteral();
        int start = literal.startsWith("</") ? 2 : 1;
        int end = start;
        while (Character.isLetterOrDigit(literal.charAt(end)) || literal.charAt(end) == '-') {
            end++;
        }
        return literal.substring(start, end).toLowerCase(Locale.ROOT);
    }

    private int start(Node node) {
        return offset + startOf(node);
    }

    private int end(Node node) {
        return offset + endOf(node);
    }

    private int end(SourceSpan span) {
        return offset + span.getInputIndex() + span.getLength();
    }
}
