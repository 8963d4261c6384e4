package org.teleia.records;

import java.io.IOException;
import java.io.Reader;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.teleia.io.Inputs;
import org.teleia.io.TextInput;

/**
 * Says, once in a run, that what is being split as prose looks like records. It only watches the text go by, so it
 * never waits for any. Prose is dismissed within its first line, before any parser is loaded.
 */
public final class FormatHint {
    private static final int SAMPLE_SIZE = 1 << 16;
    private static final int SAMPLE_LINES = 8;
    private static final int LONGEST_FIRST_CELL = 100;

    private final Consumer<String> notes;
    private final AtomicBoolean given = new AtomicBoolean();

    public FormatHint(Consumer<String> notes) {
        this.notes = notes;
    }

    /**
     * The same text.
     *
     * @param inTurn gives the hint when it is due, so that it names the first such file
     */
    public Reader watch(TextInput input, Executor inTurn) {
        return given.get() ? input : new Watch(input, inTurn);
    }

    private void give(String file, String advice) {
        if (!given.getAndSet(true)) {
            notes.accept("hint: " + file + " is being split as plain text, but looks like " + advice);
        }
    }

    /** False as soon as the start shows that it is neither JSON nor a row of cells. */
    private static boolean mayBeRecords(CharSequence start, boolean complete) {
        boolean begun = false;
        for (int i = 0; i < start.length(); i++) {
            char c = start.charAt(i);
            boolean spaced = i + 1 < start.length() && start.charAt(i + 1) <= ' ';
            if ((!begun && (c == '{' || c == '[')) || c == '\t' || ((c == ',' || c == ';') && !spaced)) {
                return true;
            }
            if ((begun && (c == '\n' || c == '\r')) || i > LONGEST_FIRST_CELL) {
                return false;
            }
            begun |= c > ' ';
        }
        return !complete;
    }

    private final class Watch extends Reader {
        private final TextInput input;
        private final Executor inTurn;
        private final boolean namedAsTable;
        private final StringBuilder sample = new StringBuilder();
        private int lines;
        private boolean decided;

        Watch(TextInput input, Executor inTurn) {
            this.input = input;
            this.inTurn = inTurn;
            this.namedAsTable = Inputs.hasEnding(input.name(), ".csv", ".tsv");
        }

        @Override
        public int read(char[] target, int offset, int length) throws IOException {
            int count = input.read(target, offset, length);
            if (!decided) {
                look(target, offset, Math.min(count, SAMPLE_SIZE - sample.length()));
            }
            return count;
        }

        private void look(char[] chars, int offset, int count) throws IOException {
            boolean complete = count < 0;
            int start = Math.min(Math.max(count, 0), 2 * LONGEST_FIRST_CELL);
            sample.append(chars, offset, start);
            if (!namedAsTable && !mayBeRecords(sample, complete)) {
                decided = true;
                return;
            }
            sample.append(chars, offset + start, Math.max(count, 0) - start);
            for (int i = 0; i < count && lines < SAMPLE_LINES; i++) {
                lines += chars[offset + i] == '\n' ? 1 : 0;
            }
            decided = complete || lines == SAMPLE_LINES || sample.length() == SAMPLE_SIZE;
            String advice = decided ? RecordAdvice.of(sample.toString(), complete, namedAsTable) : null;
            if (advice != null) {
                inTurn.execute(() -> give(input.name(), advice));
            }
        }

        @Override
        public boolean ready() throws IOException {
            return input.ready();
        }

        @Override
        public void close() throws IOException {
            input.close();
        }
    }
}
