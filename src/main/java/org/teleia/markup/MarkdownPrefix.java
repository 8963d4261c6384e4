package org.teleia.markup;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.commonmark.ext.footnotes.FootnoteDefinition;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.LinkReferenceDefinition;
import org.commonmark.node.ListBlock;
import org.commonmark.node.ListItem;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SourceSpan;

/**
 * The settled part of Markdown. Where in doubt, it says less. A link's label may yet be defined; {@link References}
 * sees to that.
 */
final class MarkdownPrefix implements SettledPrefix {
    private static final String MARKERS = " \t>-+*#0123456789.)";
    /** A block that starts so has prose, however it goes on. */
    private static final Pattern SURE_START = Pattern.compile("[^\\p{L}<\\[\\]&\\n\\r]{0,20}\\p{L}");

    private final String source;
    private final int offset;
    private final Node document;
    private final int lastLine;
    private final int settled;
    private int closed;
    private int possibleHead = -1;

    private MarkdownPrefix(String source, boolean inFrontMatter) throws TooMuchMarkup {
        this.source = source;
        this.offset = FrontMatter.end(source);
        this.document = MarkdownParser.parse(source.substring(offset));
        this.lastLine = lineStart(source, source.length());
        this.settled = inFrontMatter ? 0 : findSettled();
    }

    static MarkdownPrefix of(String text) throws TooMuchMarkup {
        int lastLine = lineStart(text, text.length());
        int first = lastLine;
        while (first < text.length() && MARKERS.indexOf(text.charAt(first)) >= 0) {
            first++;
        }
        // Until a letter comes, a line may yet be a rule, an underline or a marker. A fence or a tag shows at its end.
        boolean isProse = text.substring(first).codePoints().anyMatch(Character::isLetter)
                && !text.startsWith("```", first) && !text.startsWith("~~~", first) && !text.startsWith("<", first);
        String source = isProse ? text : text.substring(0, lastLine);
        try {
            return new MarkdownPrefix(source, FrontMatter.mayBeOpen(text.substring(0, lastLine)));
        } catch (StackOverflowError e) {
            throw TooMuchMarkup.nested();
        }
    }

    @Override
    public String source() {
        return source;
    }

    @Override
    public int settled() {
        return settled;
    }

    @Override
    public int closed() {
        return closed;
    }

    /** The start of a paragraph's last line, if that may yet become a table's head and so end it; or else -1. */
    int possibleHead() {
        return possibleHead;
    }

    /** The last position up to this one from which the text could be parsed alone; or 0. */
    int restartUpTo(int position) {
        int restart = 0;
        for (Node block = document.getFirstChild(); block != null; block = block.getNext()) {
            for (Node node = block instanceof ListBlock ? block.getFirstChild() : block; node != null;
                    node = node instanceof ListItem ? node.getNext() : null) {
                int line = node.getSourceSpans().isEmpty() ? 0 : lineStart(source, start(node));
                if (line > 0 && line <= position && start(node) < settled && (node instanceof ListItem
                        || node instanceof FencedCodeBlock || isBlankBefore(line))) {
                    restart = line;
                }
            }
        }
        return restart;
    }

    /** The labels of the links and footnotes that are defined for good. */
    List<String> definitions() {
        return definitionsBefore(settled);
    }

    List<String> definitionsBefore(int position) {
        List<String> labels = new ArrayList<>();
        addDefinitions(document, position, labels);
        return labels;
    }

    private void addDefinitions(Node parent, int position, List<String> labels) {
        for (Node node = parent.getFirstChild(); node instanceof org.commonmark.node.Block; node = node.getNext()) {
            if (!node.getSourceSpans().isEmpty() && start(node) < position) {
                if (node instanceof LinkReferenceDefinition link) {
                    labels.add(link.getLabel());
                } else if (node instanceof FootnoteDefinition note) {
                    labels.add("^" + note.getLabel());
                }
                addDefinitions(node, position, labels);
            }
        }
    }

    private int findSettled() {
        Node leaf = document;
        while (leaf.getLastChild() instanceof org.commonmark.node.Block last) {
            leaf = last;
        }
        // A definition may take in the next line, or turn out to be none.
        int run = lastLine;
        while (run > 0 && !isBlankBefore(run)) {
            run = lineStart(source, lineEndBefore(run));
        }
        int colon = source.indexOf("]:", run);
        int end = colon >= 0 ? run : source.length();
        if (leaf.getSourceSpans().isEmpty()) {
            return Math.min(end, lastLine);
        }
        if (start(leaf) <= end && (leaf instanceof FencedCodeBlock || ((leaf instanceof Paragraph
                || leaf instanceof Heading) && SURE_START.matcher(source).region(start(leaf), source.length())
                .lookingAt()))) {
            closed = start(leaf);
        }
        if (leaf instanceof HtmlBlock) {
            return Math.min(end, start(leaf));
        }
        List<SourceSpan> lines = leaf.getSourceSpans();
        int leafLine = offset + lines.get(lines.size() - 1).getInputIndex();
        boolean growing = leafLine >= lastLine;
        if (leaf instanceof Paragraph && leafLine >= run) {
            return Inlines.settled(source, offset, leaf, Math.min(end, beforeTable(leafLine, lines.size() == 1)));
        }
        if (leaf instanceof Heading && growing) {
            return Inlines.settled(source, offset, leaf, end);
        }
        return Math.min(end, leaf instanceof TableBlock || growing ? lastLine : end);
    }

    /** A paragraph's last line may yet become the head of a table. */
    private int beforeTable(int line, boolean isFirst) {
        int bar = source.indexOf('|', line);
        if ((bar < 0 && line < lastLine) || TableHeads.isRuledOut(source.substring(line).replace("\\|", "\\,"))) {
            return source.length();
        }
        possibleHead = isFirst ? -1 : line;
        return bar < 0 ? source.length() : bar;
    }

    private int start(Node node) {
        return offset + MarkdownParser.startOf(node);
    }

    private boolean isBlankBefore(int line) {
        int end = lineEndBefore(line);
        return source.substring(lineStart(source, end), end).chars().allMatch(c -> c == ' ' || c == '\t');
    }

    private int lineEndBefore(int line) {
        return source.startsWith("\r\n", line - 2) ? line - 2 : line - 1;
    }

    private static int lineStart(String text, int position) {
        int start = position;
        while (start > 0 && text.charAt(start - 1) != '\n' && text.charAt(start - 1) != '\r') {
            start--;
        }
        return start;
    }
}
