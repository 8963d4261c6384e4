package org.teleia.markup;

import org.commonmark.node.HardLineBreak;
import org.commonmark.node.Node;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;

/** The line breaks inside a Markdown paragraph. */
final class LineBreakNodes {
    private LineBreakNodes() {}

    static boolean is(Node node) {
        return node instanceof SoftLineBreak || node instanceof HardLineBreak;
    }

    /**
     * Whether the node ends a line that is all in bold, and so a heading unless the next goes on in lower case.
     *
     * @param offset where in the source the parsed text starts
     */
    static boolean endsBoldLine(Node node, String source, int offset, int paragraphEnd) {
        if (!is(node) || !(node.getPrevious() instanceof StrongEmphasis bold) || bold.getSourceSpans().size() != 1
                || (bold.getPrevious() != null && !is(bold.getPrevious()))) {
            return false;
        }
        int next = offset + MarkdownParser.startOf(bold) + bold.getSourceSpans().get(0).getLength();
        while (next < paragraphEnd && !Character.isLetter(source.charAt(next))) {
            next++;
        }
        return next < paragraphEnd && !Character.isLowerCase(source.charAt(next));
    }
}
