package org.teleia.markup;

import java.util.ArrayDeque;
import java.util.Deque;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Node;
import org.commonmark.node.SourceSpan;
import org.commonmark.node.Text;

/**
 * Finds the first sign in an open paragraph that the parser took for text, but that later text could give a meaning.
 */
final class Inlines {
    private final String source;
    private final int offset;
    /** Where each open bracket starts, or the link that it would go on. */
    private final Deque<Integer> brackets = new ArrayDeque<>();
    private int closedBracket;
    private int formulaEnd;
    private int first;

    private Inlines(String source, int offset, int limit) {
        this.source = source;
        this.offset = offset;
        this.first = limit;
    }

    /** A position up to the limit that follows a letter, and has no such sign before it. */
    static int settled(String source, int offset, Node block, int limit) {
        Inlines inlines = new Inlines(source, offset, limit);
        inlines.visit(block);
        int start = inlines.start(block);
        int end = inlines.brackets.stream().reduce(inlines.first, Math::min);
        for (Node node = block.getLastChild(); node != null; node = node.getPrevious()) {
            end = inlines.afterLastLetter(start, end);
            if (!(node instanceof Text) && !node.getSourceSpans().isEmpty()
                    && offset + MarkdownParser.endOf(node) >= end) {
                end = Math.min(end, inlines.start(node));
            }
        }
        return inlines.afterLastLetter(start, end);
    }

    /** What signs mean often depends on the character after them. */
    private int afterLastLetter(int from, int to) {
        int end = to;
        while (end > from && !Character.isLetter(source.codePointBefore(end))) {
            end--;
        }
        return end;
    }

    private void visit(Node parent) {
        for (Node node = parent.getFirstChild(); node != null; node = node.getNext()) {
            if (node instanceof Text) {
                for (SourceSpan span : node.getSourceSpans()) {
                    scan(offset + span.getInputIndex(), offset + span.getInputIndex() + span.getLength());
                }
            } else if (node instanceof HtmlInline tag && !tag.getLiteral().startsWith("<br")) {
                first = Math.min(first, start(node));
            } else if (!node.getSourceSpans().isEmpty()) {
                visit(node);
                closedBracket = start(node);
            }
        }
    }

    private void scan(int from, int to) {
        for (int i = from; i < to; i++) {
            char c = source.charAt(i);
            boolean afterBracket = i > 0 && source.charAt(i - 1) == ']';
            if (c == '[') {
                brackets.push(afterBracket ? closedBracket : i);
            } else if (c == ']') {
                closedBracket = brackets.isEmpty() ? i : brackets.pop();
                first = i + 1 == source.length() ? Math.min(first, closedBracket) : first;
            } else if (c == '(' && afterBracket) {
                first = Math.min(first, closedBracket);
            } else if (mayOpen(i)) {
                first = Math.min(first, i);
            }
            i += c == '\\' ? 1 : 0;
        }
    }

    private boolean mayOpen(int position) {
        char c = source.charAt(position);
        int next = position + 1;
        while (next < source.length() && source.charAt(next) == c) {
            next++;
        }
        boolean beforeSpace = next < source.length() && source.charAt(next) == ' ';
        return switch (c) {
            case '`' -> true;
            case '*', '~', '<' -> !beforeSpace;
            case '_' -> !beforeSpace && !(position > 0 && Character.isLetterOrDigit(source.charAt(position - 1)));
            case '&' -> source.substring(next).chars().allMatch(other -> other == '#'
                    || Character.isLetterOrDigit(other));
            case '$', '\\' -> position >= formulaEnd && mayOpenFormula(position);
            default -> false;
        };
    }

    private boolean mayOpenFormula(int position) {
        formulaEnd = Formulas.end(source, position, source.length(), true);
        return formulaEnd < 0 ? Formulas.mayYetClose(source, position) : formulaEnd == source.length();
    }

    private int start(Node node) {
        return offset + MarkdownParser.startOf(node);
    }
}
