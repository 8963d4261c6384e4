package org.teleia.markup;

import java.util.List;
import java.util.regex.Pattern;
import org.commonmark.node.ThematicBreak;
import org.commonmark.parser.SourceLine;
import org.commonmark.parser.block.AbstractBlockParser;
import org.commonmark.parser.block.BlockContinue;
import org.commonmark.parser.block.BlockParserFactory;
import org.commonmark.parser.block.BlockStart;
import org.commonmark.parser.block.MatchedBlockParser;
import org.commonmark.parser.block.ParserState;
import org.jspecify.annotations.Nullable;

/**
 * A table's head must have a bar before its first sentence ends. A feed could otherwise give out nothing of a line
 * until that had ended. Under any other line, the row of hyphens and bars is read as a horizontal rule.
 */
final class TableHeads implements BlockParserFactory {
    /** The end of a sentence, as far as that shows without rules, and the first letter of the next. */
    private static final Pattern SENTENCE_END =
            Pattern.compile("(?:[.?!…।۔։][^\\s\\p{L}]{0,30}\\s|[。？！])[^\\p{L}|]{0,30}[\\p{L}&&\\P{Ll}]");
    private static final Pattern DELIMITERS = Pattern.compile("(?=[^|]*+\\|)(?=[^-]*+-)[-:| \\t]++");

    /** Whether a line, of which this may be just the start, is no table's head. */
    static boolean isRuledOut(String line) {
        int bar = line.indexOf('|');
        return SENTENCE_END.matcher(line).region(0, bar < 0 ? line.length() : bar).find();
    }

    @Override
    public @Nullable BlockStart tryStart(ParserState state, MatchedBlockParser matched) {
        List<SourceLine> lines = matched.getParagraphLines().getLines();
        CharSequence row = state.getLine().getContent();
        String head = lines.isEmpty() ? "" : lines.get(lines.size() - 1).getContent().toString();
        if (head.indexOf('|') < 0 || !DELIMITERS.matcher(row).region(state.getIndex(), row.length()).matches()
                || !isRuledOut(head)) {
            return BlockStart.none();
        }
        ThematicBreak rule = new ThematicBreak();
        return BlockStart.of(new AbstractBlockParser() {
            @Override
            public org.commonmark.node.Block getBlock() {
                return rule;
            }

            @Override
            public @Nullable BlockContinue tryContinue(ParserState next) {
                return BlockContinue.none();
            }
        }).atIndex(row.length());
    }
}
