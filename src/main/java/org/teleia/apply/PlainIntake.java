package org.teleia.apply;

import java.util.Arrays;
import java.util.function.LongConsumer;
import org.teleia.text.IntList;
import org.teleia.text.Text;
import org.teleia.text.Window;

/** Pushes plain text through the assembler that serves strings and streams. */
final class PlainIntake implements Intake {
    private static final int STEP = 1 << 14;

    private final SpanFinder finder;
    private final LongConsumer cuts;
    private final Text text = new Text(new char[Window.REACH], 0, false);
    private final IntList spans = new IntList();
    private Assembler assembler;
    private long offset;

    PlainIntake(SpanFinder finder) {
        this.finder = finder;
        this.cuts = finder.cutLogger();
        this.assembler = new Assembler(finder, 0, 0);
    }

    @Override
    public void add(String piece, Listener listener) {
        for (int from = 0; from < piece.length(); from += STEP) {
            int count = Math.min(STEP, piece.length() - from);
            makeRoom(count);
            piece.getChars(from, from + count, text.chars, text.limit);
            text.limit += count;
            advance(listener);
        }
    }

    @Override
    public void flush(Listener listener) {
        text.complete = true;
        advance(listener);
        offset += text.limit;
        text.limit = 0;
        text.complete = false;
        assembler = new Assembler(finder, 0, 0);
    }

    private void makeRoom(int count) {
        if (text.limit + count > text.chars.length) {
            int dropped = Math.max(0, assembler.oldest() - finder.rules().context());
            text.limit -= dropped;
            text.chars = Arrays.copyOfRange(text.chars, dropped, dropped + 2 * (text.limit + count));
            offset += dropped;
            assembler.shift(dropped);
        }
    }

    private void advance(Listener listener) {
        spans.clear();
        assembler.advance(text, text.limit, spans);
        int cut = assembler.takeCut();
        if (cut >= 0) {
            cuts.accept(offset + cut);
        }
        for (int i = 0; i < spans.size(); i += 2) {
            listener.accept(text.slice(spans.get(i), spans.get(i + 1)), offset + spans.get(i), null);
        }
    }
}
