package org.teleia.io;

import java.io.IOException;
import java.io.PushbackReader;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads numbered lines of bounded length, ended by LF, CRLF or CR, and can look ahead. */
public final class LineReader {
    /** One line with the characters that ended it; or, if {@code partial}, a stretch of one that is over the limit. */
    public record Line(long number, String text, String ending, boolean partial) {}

    private final String name;
    private final Reader reader;
    private final int limit;
    private final char[] buffer = new char[8192];
    private final List<Line> ahead = new ArrayList<>();
    private int position;
    private int filled;
    private long count;

    public LineReader(String name, Reader reader, int limit) {
        this.name = name;
        this.reader = reader;
        this.limit = limit;
    }

    public String name() {
        return name;
    }

    public int limit() {
        return limit;
    }

    public @Nullable Line next() throws IOException {
        Line line = nextPart();
        if (line != null && line.partial()) {
            throw tooLong(name, line.number(), limit);
        }
        return line;
    }

    public static BadInputException tooLong(String name, long line, int limit) {
        return new BadInputException(name, line, "the line is longer than the limit of " + limit + " characters",
                "Check that the file is the one you meant, and that it has line breaks");
    }

    /** Like {@link #next}, for running text, whose lines may have any length. */
    public @Nullable Line nextPart() throws IOException {
        return ahead.isEmpty() ? read() : ahead.remove(0);
    }

    /** A coming line, counted from 0, which stays unread. Looking ahead stops at a partial line. */
    public @Nullable Line peek(int index) throws IOException {
        while (ahead.size() <= index) {
            Line line = !ahead.isEmpty() && ahead.get(ahead.size() - 1).partial() ? null : read();
            if (line == null) {
                return null;
            }
            ahead.add(line);
        }
        return ahead.get(index);
    }

    /** All that is still unread, with what was peeked at. Nothing else may be read from here on. */
    public Reader rest() throws IOException {
        StringBuilder held = new StringBuilder();
        ahead.forEach(line -> held.append(line.text()).append(line.ending()));
        held.append(buffer, position, filled - position);
        PushbackReader rest = new PushbackReader(reader, held.length() + 1);
        rest.unread(held.toString().toCharArray());
        return rest;
    }

    private @Nullable Line read() throws IOException {
        StringBuilder started = null;
        while (hasMore()) {
            int end = position;
            while (end < filled && buffer[end] != '\n' && buffer[end] != '\r') {
                end++;
            }
            if (started == null && end < filled) {
                return finish(new String(buffer, position, end - position), end);
            }
            started = (started == null ? new StringBuilder() : started).append(buffer, position, end - position);
            position = end;
            if (started.length() > limit) {
                return new Line(count + 1, started.toString(), "", true);
            }
            if (end < filled) {
                return finish(started.toString(), end);
            }
        }
        return started == null ? null : new Line(++count, started.toString(), "", false);
    }

    private Line finish(String text, int end) throws IOException {
        String ending = buffer[end] == '\n' ? "\n" : "\r";
        position = end + 1;
        if (ending.equals("\r") && hasMore() && buffer[position] == '\n') {
            position++;
            ending = "\r\n";
        }
        return new Line(++count, text, ending, false);
    }

    private boolean hasMore() throws IOException {
        while (position == filled) {
            int read = reader.read(buffer);
            if (read < 0) {
                return false;
            }
            position = 0;
            filled = read;
        }
        return true;
    }
}
