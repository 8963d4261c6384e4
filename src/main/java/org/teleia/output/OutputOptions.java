package org.teleia.output;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.teleia.markup.Syntax;
import org.teleia.split.ChunkLimit;
import org.teleia.split.ChunkSizes;
import org.teleia.split.Splitter;

/**
 * What is made of sentences on their way out.
 *
 * @param chunks null for single sentences
 * @param proseOnly whether markup is left out
 * @param lineNumbers whether each sentence gets the number of the line on which it starts
 * @param perRecord whether a record is written once, with all its sentences
 */
public record OutputOptions(Printer printer, OffsetUnit unit, @Nullable ChunkSizes chunks, boolean proseOnly,
        boolean lineNumbers, boolean perRecord) {
    /** These options for a text. The source of subtitles is of no use to anyone, so only their prose is written. */
    OutputOptions of(Splitter splitter) {
        return Syntax.areSubtitles(splitter.options())
                ? new OutputOptions(printer, unit, chunks, true, lineNumbers, perRecord) : this;
    }

    /** The splitter, cutting what would not fit into a chunk if it is to. Bytes are those of this encoding. */
    Splitter limited(Splitter splitter, Supplier<Charset> encoding) {
        if (chunks == null || !splitter.options().limitsChunks(chunks)) {
            return splitter;
        }
        boolean ofProse = of(splitter).proseOnly && splitter.options().hasMarkup();
        return splitter.with(splitter.options().withChunkLimit(new ChunkLimit(chunks.max(),
                text -> ofProse ? unit.length(text, StandardCharsets.UTF_8) : unit.length(text, encoding.get()),
                ofProse)));
    }

    /** Plain lines are written without counting anything. */
    boolean needsOffsets() {
        return printer != Printer.LINES || chunks != null || proseOnly || lineNumbers;
    }
}
