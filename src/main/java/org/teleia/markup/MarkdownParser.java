package org.teleia.markup;

import java.util.List;
import org.commonmark.ext.footnotes.FootnotesExtension;
import org.commonmark.ext.gfm.strikethrough.StrikethroughExtension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Node;
import org.commonmark.node.SourceSpan;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;
import org.teleia.io.Limits;

/** Parses CommonMark, with tables, strikethrough and footnotes, so that each node knows its place in the source. */
final class MarkdownParser {
    private static final Parser PARSER = Parser.builder().customBlockParserFactory(new TableHeads())
            .extensions(List.of(TablesExtension.builder().maxCells(Limits.CELLS).build(),
                    StrikethroughExtension.create(), FootnotesExtension.create()))
            .includeSourceSpans(IncludeSourceSpans.BLOCKS_AND_INLINES).maxOpenBlockParsers(2 * Limits.NESTING)
            .maxInlineNesting(2 * Limits.NESTING).build();

    private MarkdownParser() {}

    static Node parse(String body) throws TooMuchMarkup {
        // The parser takes the backslash of a bar out of a cell, which would shift the positions after it.
        try {
            return PARSER.parse(body.replace("\\|", "\\,"));
        } catch (IllegalArgumentException e) {
            // The parser has no other way to say so, and throws this for nothing else.
            throw new TooMuchMarkup("it has a table with more than the limit of " + Limits.CELLS + " cells");
        }
    }

    /** Puts back the escaped bars that the parser was given as commas, in the literal of a part of the source. */
    static String withBars(String literal, String source, int start, int end, boolean inCell) {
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

    /** Where a node starts in what was parsed. */
    static int startOf(Node node) {
        return node.getSourceSpans().get(0).getInputIndex();
    }

    static int endOf(Node node) {
        SourceSpan last = node.getSourceSpans().get(node.getSourceSpans().size() - 1);
        return last.getInputIndex() + last.getLength();
    }
}
