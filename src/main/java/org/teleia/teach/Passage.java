package org.teleia.teach;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.teleia.markup.Block;
import org.teleia.markup.Prose;
import org.teleia.text.Chars;

/**
 * Text that the rules see as one: a whole plain file, or one block of a file with markup.
 *
 * @param inProse where a position from 1 on lies in what a reader sees of the file
 * @param inSource where it lies in the file
 */
public record Passage(String seen, IntUnaryOperator inProse, IntUnaryOperator inSource) {
    static Passage plain(String text) {
        return new Passage(text, IntUnaryOperator.identity(), IntUnaryOperator.identity());
    }

    /** What a reader sees of the passages is added to the text, with blank lines between. */
    static List<Passage> allOf(Prose prose, StringBuilder text) {
        List<Passage> passages = new ArrayList<>();
        for (Block block : prose.textBlocks()) {
            text.append(passages.isEmpty() ? "" : "\n\n");
            passages.add(of(prose, block, text));
        }
        return passages;
    }

    private static Passage of(Prose prose, Block block, StringBuilder text) {
        String seen = prose.seen(block);
        StringBuilder shown = new StringBuilder();
        int[] lengths = new int[seen.length() + 1];
        for (int i = 0; i < seen.length(); i++) {
            if (!shown.isEmpty() || !Chars.isSpace(seen.charAt(i))) {
                prose.show(block, block.from() + i, block.from() + i + 1, shown);
            }
            lengths[i + 1] = shown.length();
        }
        int start = text.length();
        int end = text.append(shown.toString().stripTrailing()).length();
        return new Passage(seen, position -> Math.min(end, start + lengths[position]),
                position -> prose.boundary(block.from() + position));
    }

    /** The last position that lies at or before an offset, by one of the two mappings; or 0. */
    int lastUpTo(int offset, IntUnaryOperator mapping) {
        int low = 0;
        int high = seen.length();
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (mapping.applyAsInt(middle) <= offset) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }
}
