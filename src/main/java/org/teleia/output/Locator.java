package org.teleia.output;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teleia.io.TextInput;
import org.teleia.markup.Syntax;
import org.teleia.split.Batch;
import org.teleia.split.BoundaryKind;
import org.teleia.split.ChunkSizes;
import org.teleia.split.Chunker;
import org.teleia.split.MarkedUpSentence;
import org.teleia.split.Splitter;
import org.teleia.text.Chars;
import org.teleia.text.Newlines;

/** Follows one text from its start, giving each sentence its offsets and paragraph, and making chunks on request. */
final class Locator {
    private final OutputOptions options;
    /** Whether each block is a paragraph, whatever blank lines there are. */
    private final boolean countsBlocks;
    private final @Nullable TextInput file;
    private final @Nullable String knownLanguage;
    private final @Nullable Chunker<OutputSentence> chunker;
    /** The whitespace since the last sentence, as far as a chunk could hold it. */
    private final StringBuilder gap = new StringBuilder();
    private final int longestGap;
    /** In UTF-16 units. */
    private long passed;
    private long offset;
    private long paragraph;
    private long line = 1;
    private boolean afterReturn;
    /** The line breaks since the last visible character; the text's start counts as a blank line. */
    private int newlines = Newlines.BLANK_LINE;

    /**
     * The file must be unread. Without one, the text is a record's, and bytes are those of UTF-8.
     *
     * @param knownLanguage what to say of each sentence's language, if not what is identified
     */
    Locator(OutputOptions options, @Nullable TextInput file, Splitter splitter, @Nullable String knownLanguage) {
        this.knownLanguage = knownLanguage;
        this.options = options;
        this.countsBlocks = splitter.options().markup() != Syntax.MARKDOWN;
        this.file = file;
        if (file != null && options.unit() == OffsetUnit.BYTES && options.needsOffsets()) {
            file.trackBytes();
            offset = file.preamble();
        }
        ChunkSizes sizes = options.chunks();
        this.longestGap = sizes == null ? 0 : sizes.max();
        this.chunker = sizes == null ? null
                : new Chunker<>(sizes, (first, last) -> last.end() - first.start(), sentence -> BoundaryKind.BLOCK);
    }

    /** The sentences or chunks that the next batch of the text completes. */
    List<OutputSentence> locate(Batch batch) {
        char[] chars = batch.text().chars;
        List<OutputSentence> sentences = new ArrayList<>(batch.sentenceCount());
        int position = batch.from();
        String language = knownLanguage != null ? knownLanguage : batch.language();
        for (int i = 0; i < batch.sentenceCount(); i++) {
            passGap(chars, position, batch.start(i));
            long start = offset;
            long firstLine = options.lineNumbers() ? line : 0;
            long first = newlines >= Newlines.BLANK_LINE ? paragraph + 1 : paragraph;
            String text = batch.sentence(i);
            if (file == null && !options.lineNumbers()) {
                // A record's sentences have no paragraph, so only their length matters.
                offset += options.unit().length(text, StandardCharsets.UTF_8);
            } else {
                pass(chars, batch.start(i), batch.end(i));
            }
            sentences.add(new OutputSentence(gap.isEmpty() ? "" : gap.toString(), text, start, offset, first, null,
                    language, null, null, firstLine));
            gap.setLength(0);
            position = batch.end(i);
        }
        passGap(chars, position, batch.to());
        List<MarkedUpSentence> markedUp = batch.markedUp();
        return markedUp == null ? inChunks(sentences, false)
                : MarkupOutput.of(options, countsBlocks, markedUp, sentences);
    }

    /** Those that the end of the text completes. */
    List<OutputSentence> finish() {
        return inChunks(List.of(), true);
    }

    private List<OutputSentence> inChunks(List<OutputSentence> sentences, boolean last) {
        return chunker == null ? sentences
                : chunker.add(sentences, last).stream().map(chunk -> OutputSentence.join(chunk, null)).toList();
    }

    private void passGap(char[] chars, int from, int to) {
        if (chunker != null) {
            gap.append(chars, from, Math.min(to - from, longestGap - gap.length()));
        }
        pass(chars, from, to);
    }

    private void pass(char[] chars, int from, int to) {
        boolean ascii = true;
        for (int i = skipPlain(chars, from, to); i < to; i = skipPlain(chars, i + 1, to)) {
            ascii &= chars[i] < 0x80;
            if (Chars.isSpace(chars[i])) {
                newlines = Math.min(Newlines.BLANK_LINE, newlines + Newlines.count(chars[i], i > 0 ? chars[i - 1] : 0));
            } else {
                paragraph += newlines >= Newlines.BLANK_LINE ? 1 : 0;
                newlines = 0;
            }
        }
        for (int i = from; options.lineNumbers() && i < to; i++) {
            line += chars[i] == '\r' || (chars[i] == '\n' && !afterReturn) ? 1 : 0;
            afterReturn = chars[i] == '\r';
        }
        passed += to - from;
        long inFile = file == null || options.unit() != OffsetUnit.BYTES ? -1 : file.bytesBefore(passed);
        offset = inFile >= 0 ? inFile : offset + (ascii ? to - from : options.unit().length(chars, from, to));
    }

    /** Inside a line, plain ASCII changes nothing but the offset. */
    private int skipPlain(char[] chars, int from, int to) {
        int i = from;
        if (newlines == 0) {
            while (i < to && (char) (chars[i] - ' ') < 0x80 - ' ') {
                i++;
            }
        }
        return i;
    }
}
