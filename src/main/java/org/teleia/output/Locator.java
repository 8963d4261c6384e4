package org.teleia.output;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teleia.apply.Packer;
import org.teleia.apply.Piece;
import org.teleia.apply.Stretch;
import org.teleia.io.TextInput;
import org.teleia.text.Chars;

/** Follows one text from its start, giving each sentence its offsets and paragraph, and packing chunks on request. */
final class Locator {
    private static final int PARAGRAPH_GAP = 2;

    private final Layout layout;
    private final boolean html;
    private final @Nullable TextInput file;
    private final @Nullable Packer<Unit> packer;
    private final StringBuilder gap = new StringBuilder();
    private List<Unit> ready = new ArrayList<>();
    /** In UTF-16 units. */
    private long passed;
    private long offset;
    private long paragraph;
    /** The line breaks since the last visible character; the text's start counts as a blank line. */
    private int newlines = PARAGRAPH_GAP;
    private char previous;

    /** The file must be unread. Without one, bytes are those of UTF-8. */
    Locator(Layout layout, @Nullable TextInput file, boolean html) {
        this.html = html;
        this.layout = layout;
        this.file = file;
        if (file != null && layout.offsets() == Layout.Offsets.BYTES && layout.needsPlaces()) {
            file.trackBytes();
            offset = file.preamble();
        }
        this.packer = layout.chunkSize() == 0 ? null : new Packer<>(layout.chunkSize(), layout.overlap(),
                (first, last) -> last.end() - first.start(), sentences -> ready.add(join(sentences)));
    }

    /** The units that the next piece of the text completes. */
    List<Unit> locate(Piece piece) {
        char[] chars = piece.chars();
        List<Stretch> stretches = piece.stretches();
        int position = piece.from();
        for (int i = 0; i < piece.sentenceCount(); i++) {
            passGap(chars, position, piece.start(i));
            long start = offset;
            long first = newlines >= PARAGRAPH_GAP ? paragraph + 1 : paragraph;
            pass(chars, piece.start(i), piece.end(i));
            Unit sentence = new Unit(gap.isEmpty() ? "" : gap.toString(), piece.sentence(i), start, offset, first,
                    null);
            gap.setLength(0);
            if (packer == null || stretches != null) {
                ready.add(sentence);
            } else {
                packer.add(sentence);
            }
            position = piece.end(i);
        }
        passGap(chars, position, piece.to());
        return stretches == null ? takeReady() : new MarkupUnits(layout, html, stretches, takeReady()).units();
    }

    /** The units that the end of the text completes. */
    List<Unit> finish() {
        if (packer != null) {
            packer.finish();
        }
        return takeReady();
    }

    private List<Unit> takeReady() {
        List<Unit> taken = ready;
        ready = new ArrayList<>();
        return taken;
    }

    private void passGap(char[] chars, int from, int to) {
        // No chunk can span a gap longer than itself.
        if (packer != null) {
            gap.append(chars, from, Math.min(to - from, layout.chunkSize() - gap.length()));
        }
        pass(chars, from, to);
    }

    private void pass(char[] chars, int from, int to) {
        int pairs = 0;
        int extraUtf8 = 0;
        for (int i = nextTelling(chars, from, to); i < to; i = nextTelling(chars, i + 1, to)) {
            char c = chars[i];
            char before = i > from ? chars[i - 1] : previous;
            if (Character.isLowSurrogate(c) && Character.isHighSurrogate(before)) {
                pairs++;
            } else if (c >= 0x80) {
                // Half a pair alone takes three bytes, as does the U+FFFD that many programs put for it.
                extraUtf8 += c < 0x800 ? 1 : 2;
            }
            countLines(c, before);
        }
        previous = to > from ? chars[to - 1] : previous;
        passed += to - from;
        if (layout.offsets() == Layout.Offsets.BYTES) {
            long inFile = file == null ? -1 : file.bytesBefore(passed);
            offset = inFile >= 0 ? inFile : offset + to - from + extraUtf8;
        } else {
            offset += to - from - (layout.offsets() == Layout.Offsets.CODE_POINTS ? pairs : 0);
        }
    }

    /** Inside a line, plain ASCII changes nothing but the offset. */
    private int nextTelling(char[] chars, int from, int to) {
        int i = from;
        if (newlines == 0) {
            while (i < to && (char) (chars[i] - ' ') < 0x80 - ' ') {
                i++;
            }
        }
        return i;
    }

    private void countLines(char c, char before) {
        if (!Chars.isSpace(c)) {
            paragraph += newlines >= PARAGRAPH_GAP ? 1 : 0;
            newlines = 0;
        } else if (Chars.is(c, Chars.NEWLINE) && !(c == '\n' && before == '\r')) {
            newlines = c == 0x2029 ? PARAGRAPH_GAP : Math.min(PARAGRAPH_GAP, newlines + 1);
        }
    }

    static Unit join(List<Unit> sentences) {
        Unit first = sentences.get(0);
        StringBuilder text = new StringBuilder(first.text());
        for (Unit sentence : sentences.subList(1, sentences.size())) {
            text.append(sentence.gap()).append(sentence.text());
        }
        return new Unit("", text.toString(), first.start(), sentences.get(sentences.size() - 1).end(),
                first.paragraph(), null);
    }
}
