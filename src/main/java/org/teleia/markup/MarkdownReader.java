package org.teleia.markup;

import java.util.List;
import java.util.Locale;
import org.commonmark.ext.footnotes.FootnoteReference;
import org.commonmark.ext.footnotes.FootnotesExtension;
import org.commonmark.ext.gfm.strikethrough.StrikethroughExtension;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.ext.gfm.tables.TableHead;
import org.commonmark.ext.gfm.tables.TableRow;
import org.commonmark.ext.gfm.tables.TablesExtension;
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
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.SourceSpan;
import org.commonmark.node.Text;
import org.commonmark.node.ThematicBreak;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;
import org.teleia.io.Limits;

/** Finds the prose of CommonMark, with tables, strikethrough, footnotes and front matter. */
final class MarkdownReader {
    private static final Parser PARSER = Parser.builder()
            .extensions(List.of(TablesExtension.create(), StrikethroughExtension.create(), FootnotesExtension.create()))
            .includeSourceSpans(IncludeSourceSpans.BLOCKS_AND_INLINES).maxOpenBlockParsers(2 * Limits.NESTING)
            .maxInlineNesting(2 * Limits.NESTING).build();

    private final String source;
    private final ProseBuilder prose;
    private int offset;
    /** The end of the paragraph, heading or cell that is being read. */
    private int leafEnd;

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

    static Node parse(String body) {
        // The parser takes the backslash of a bar out of a cell, which would shift the positions after it.
        return PARSER.parse(body.replace("\\|", "\\,"));
    }

    private void children(Node parent, int depth) throws TooMuchMarkup {
        if (depth > Limits.NESTING) {
            throw TooMuchMarkup.nested();
        }
        for (Node node = parent.getFirstChild(); node != null; node = node.getNext()) {
            if (node instanceof SoftLineBreak) {
                prose.softLineBreak();
            } else if (node instanceof HardLineBreak) {
                prose.between("\n", "\n");
                closer(node, 0);
            } else if (node instanceof HtmlInline tag && !node.getSourceSpans().isEmpty()) {
                node = tag(tag);
            } else if (node.getSourceSpans().isEmpty()) {
                children(node, depth + 1);
            } else if (!leaf(node)) {
                container(node, depth + 1);
            }
        }
    }

    /** Adds a node into which the rules do not look any further, and tells whether it was one. */
    private boolean leaf(Node node) throws TooMuchMarkup {
        int start = start(node);
        int end = end(node);
        if (node instanceof Text) {
            for (SourceSpan span : node.getSourceSpans()) {
                int from = offset + span.getInputIndex();
                prose.text(from, from + span.getLength(), leafEnd, true);
            }
        } else if (node instanceof Code code) {
            prose.opaque(start, end, withBars(code.getLiteral(), start, end, node.getParent() instanceof TableCell));
        } else if (node instanceof Image || (node instanceof Link && source.charAt(start) == '<')) {
            prose.opaque(start, end, textOf(node));
        } else if (node instanceof FootnoteReference) {
            prose.footnote(start, end, "");
        } else if (node instanceof FencedCodeBlock code) {
            prose.whole(start, end, withBars(code.getLiteral(), start, end, false));
        } else if (node instanceof IndentedCodeBlock code) {
            prose.whole(start, end, withBars(code.getLiteral(), start, end, false));
        } else if (node instanceof ThematicBreak || node instanceof LinkReferenceDefinition) {
            prose.whole(start, end, "");
        } else if (node instanceof HtmlBlock) {
            prose.endBlock();
            new HtmlReader(source, prose).read(start, end);
        } else {
            return false;
        }
        return true;
    }

    /** Puts back the escaped bars that the parser was given as commas. */
    private String withBars(String literal, int start, int end, boolean inCell) {
        if (!literal.contains("\\,")) {
            return literal;
        }
        StringBuilder text = new StringBuilder();
        int copied = 0;
        for (int i = start; i + 1 < end && literal.indexOf("\\,", copied) >= 0; i++) {
            if (source.startsWith("\\|", i) || source.startsWith("\\,", i)) {
                int found = literal.indexOf("\\,", copied);
                text.append(literal, copied, found).append(source, inCell && source.charAt(i + 1) == '|' ? i + 1 : i,
                        i + 2);
                copied = found + 2;
            }
        }
        return text.append(literal, copied, literal.length()).toString();
    }

    private static String textOf(Node node) {
        StringBuilder text = new StringBuilder();
        for (Node child = node.getFirstChild(); child != null; child = child.getNext()) {
            text.append(child instanceof Text plain ? plain.getLiteral() : child instanceof Code code
                    ? code.getLiteral()
                    : child instanceof SoftLineBreak ? " " : textOf(child));
        }
        return text.toString();
    }

    private void container(Node node, int depth) throws TooMuchMarkup {
        if (node instanceof Paragraph || node instanceof Heading || node instanceof TableCell) {
            leafEnd = end(node);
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
        children(node, depth);
        closer(node, start(node));
        if (node instanceof Heading) {
            prose.heading(0);
        } else if (node instanceof TableBlock) {
            prose.table(false);
        } else if (node instanceof TableHead) {
            prose.closer(start(node), end(node.getParent().getSourceSpans().get(1)));
        } else if (node instanceof Paragraph) {
            prose.endBlock();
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
        if (tag.getLiteral().startsWith("</")) {
            return tag;
        }
        boolean code = HtmlReader.CODE.contains(name);
        StringBuilder text = new StringBuilder();
        for (Node node = tag.getNext(); node != null && (code || HtmlReader.UNSEEN.contains(name)
                || name.equals("sup"));
                node = node.getNext()) {
            if (node instanceof HtmlInline other && nameOf(other).equals(name)) {
                if (!other.getLiteral().startsWith("</")) {
                    break;
                }
                if (code) {
                    prose.opaque(start(tag), end(node), text.toString());
                } else if (name.equals("sup")) {
                    prose.footnote(start(tag), end(node), text.toString());
                }
                return node;
            }
            text.append(node instanceof Text plain ? plain.getLiteral() : textOf(node));
        }
        HtmlReader.pause(name, start(tag), end(tag), prose);
        return tag;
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

    /** Where a node starts in what was parsed. */
    static int startOf(Node node) {
        return node.getSourceSpans().get(0).getInputIndex();
    }

    static int endOf(Node node) {
        SourceSpan last = node.getSourceSpans().get(node.getSourceSpans().size() - 1);
        return last.getInputIndex() + last.getLength();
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
