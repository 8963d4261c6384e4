package org.teleia.teach;

import java.io.Closeable;
import java.io.IOException;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.teleia.corpus.Answer;
import org.teleia.corpus.AnswerLines;
import org.teleia.io.BadInputException;
import org.teleia.io.Limits;
import org.teleia.io.LineReader;

/** Keeps answers on the disk. It is only ever added to, and by one program at a time. */
public final class AnswerFile implements Closeable {
    private final String name;
    private final FileChannel channel;
    private final List<Answer> standing = new ArrayList<>();

    private AnswerFile(String name, FileChannel channel) {
        this.name = name;
        this.channel = channel;
    }

    /** Opens the file, or starts one. */
    public static AnswerFile open(Path path, Consumer<String> notes) throws IOException {
        if (Files.exists(path) && !Files.isRegularFile(path)) {
            throw new BadInputException(path.toString(), "it is no ordinary file", "Name a file for the answers");
        }
        AnswerFile file;
        try {
            file = new AnswerFile(path.toString(), FileChannel.open(path, StandardOpenOption.CREATE,
                    StandardOpenOption.READ, StandardOpenOption.WRITE));
        } catch (IOException e) {
            throw unwritable(path.toString(), e);
        }
        try {
            file.lock();
            file.read(notes);
            return file;
        } catch (IOException e) {
            file.close();
            throw e;
        }
    }

    /** Those that were not taken back, in their order. */
    public List<Answer> answers() {
        return List.copyOf(standing);
    }

    /** Returns when the answer is on the disk. */
    public void add(Answer answer) throws IOException {
        append(AnswerLines.line(answer));
        answer.applyTo(standing);
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }

    private void lock() throws IOException {
        boolean free;
        try {
            free = channel.tryLock() != null;
        } catch (OverlappingFileLockException e) {
            free = false;
        }
        if (!free) {
            throw new BadInputException(name, "another lesson is writing to it",
                    "End that one, or name another file for the answers");
        }
    }

    private void read(Consumer<String> notes) throws IOException {
        if (channel.size() > Limits.ANSWERS) {
            throw new BadInputException(name, "it is larger than the limit of " + Limits.ANSWERS + " bytes",
                    "Check that it is the file you meant");
        }
        // Closing any other stream on the file would give up the lock.
        byte[] bytes = Channels.newInputStream(channel).readAllBytes();
        int whole = bytes.length;
        while (whole > 0 && bytes[whole - 1] != '\n' && bytes[whole - 1] != '\r') {
            whole--;
        }
        String last = new String(bytes, whole, bytes.length - whole, StandardCharsets.UTF_8);
        String text = decode(bytes, whole) + last;
        standing.addAll(new AnswerLines(notes).standing(new LineReader(name, new StringReader(text), Limits.LINE)));
        if (AnswerLines.isWhole(last)) {
            append("\n");
        } else if (!last.isEmpty()) {
            channel.truncate(whole);
        }
        if (text.isBlank()) {
            append(AnswerLines.header());
        }
    }

    private String decode(byte[] bytes, int length) throws BadInputException {
        try {
            return StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes, 0, length)).toString();
        } catch (CharacterCodingException e) {
            throw new BadInputException(name, "it is not UTF-8, as answers are written",
                    "Save it as UTF-8, or name another file for the answers");
        }
    }

    private void append(String line) throws IOException {
        long size = channel.size();
        try {
            ByteBuffer bytes = StandardCharsets.UTF_8.encode(line);
            while (bytes.hasRemaining()) {
                channel.write(bytes, size + bytes.position());
            }
            channel.force(false);
        } catch (IOException e) {
            // Half a line would spoil the next one too.
            channel.truncate(size);
            throw unwritable(name, e);
        }
    }

    private static BadInputException unwritable(String name, IOException cause) {
        return new BadInputException(name, "the answers cannot be written: " + BadInputException.reason(cause),
                "Name a place where they can");
    }
}
