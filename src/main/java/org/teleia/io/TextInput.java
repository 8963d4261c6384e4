package org.teleia.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Decodes a stream strictly: nothing is replaced in silence. It waits for bytes only when it has no character to
 * give, so it suits a pipe that is still being written.
 */
public final class TextInput extends Reader {
    private static final int BUFFER = 1 << 16;
    private static final String SHIFTED = "ISO-2022-JP";

    private final String name;
    private final InputStream source;
    private final Consumer<String> notes;
    private final @Nullable DeclaredEncoding declaration;
    private final int preamble;
    private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER).flip();
    private final CharBuffer spare = CharBuffer.allocate(2).flip();
    private final Utf8 utf8 = new Utf8();
    private CharsetDecoder decoder;
    /** What the text says it is in. Valid UTF-8 outranks that, as editors convert a page and leave the declaration. */
    private @Nullable Charset declared;
    /** Whether UTF-8 is only a guess, which no byte beyond ASCII has confirmed yet. */
    private boolean guessed;
    private boolean ended;
    private long bytesRead;
    private boolean flushed;
    private long charsDecoded;
    private boolean tracksBytes;
    private volatile @Nullable ByteOffsets offsets;

    TextInput(String name, InputStream source, @Nullable Charset charset, @Nullable DeclaredEncoding declaration,
            int preamble, Consumer<String> notes) {
        this.name = name;
        this.source = source;
        this.notes = notes;
        this.declaration = declaration;
        this.preamble = preamble;
        this.bytesRead = preamble;
        this.guessed = charset == null;
        this.decoder = (charset == null ? StandardCharsets.UTF_8 : charset).newDecoder();
    }

    public String name() {
        return name;
    }

    /** The encoding so far; text that began as plain ASCII may yet turn out to be in a code page. */
    public Charset charset() {
        return decoder.charset();
    }

    boolean isAsDeclared() {
        return charset().equals(declared);
    }

    /** The bytes taken from the stream so far, after unpacking. */
    public long bytesRead() {
        return bytesRead;
    }

    /** The length of the byte-order mark, which is not part of the text. */
    public int preamble() {
        return preamble;
    }

    /** Prepares for {@link #bytesBefore}, before the first read. What is kept for it is freed only by asking. */
    public void trackBytes() {
        tracksBytes = true;
        offsets = charset().equals(StandardCharsets.UTF_8) ? null : new ByteOffsets(charset(), charsDecoded, offset());
    }

    /**
     * The byte offset of a UTF-16 position that has been read, and is not before the last one asked for. It is -1
     * while the text is UTF-8, whose characters tell their own size.
     */
    public long bytesBefore(long position) {
        ByteOffsets known = offsets;
        return known == null ? -1 : known.before(position);
    }

    @Override
    public int read(char[] target, int offset, int length) throws IOException {
        if (length == 0) {
            return 0;
        }
        if (!spare.hasRemaining()) {
            if (length > 1) {
                return decode(CharBuffer.wrap(target, offset, length));
            }
            // A surrogate pair needs room for two.
            int count = decode(spare.clear());
            spare.flip();
            if (count < 0) {
                return -1;
            }
        }
        target[offset] = spare.get();
        return 1;
    }

    /**
     * Reads the text as UTF-8, in place of {@link #read}. Once it is known to be that, its bytes are passed on
     * unchecked, so that other threads can decode them.
     *
     * @param length at least 12
     */
    public int readUtf8(byte[] target, int offset, int length) throws IOException {
        if (charsDecoded > 0 && charset().equals(StandardCharsets.UTF_8)) {
            if (!bytes.hasRemaining() && !ended) {
                fill();
            }
            int most = Math.min(length, bytes.remaining());
            int count = guessed ? Utf8.asciiLength(bytes, bytes.position(), most) : most;
            if (count > 0) {
                bytes.get(target, offset, count);
                charsDecoded += count;
                return count;
            }
        }
        CharBuffer decoded = CharBuffer.allocate(Math.min(BUFFER, length / 3));
        if (decode(decoded) < 0) {
            return -1;
        }
        byte[] encoded = decoded.flip().toString().getBytes(StandardCharsets.UTF_8);
        System.arraycopy(encoded, 0, target, offset, encoded.length);
        return encoded.length;
    }

    /** The error for a byte that the encoding does not allow there. */
    public static BadInputException invalidByte(String place, byte value, long offset, Charset charset) {
        return new BadInputException(place, String.format("the byte 0x%02X at byte offset %s is not valid %s", value,
                offset, charset.name()),
                "Name the file's encoding with --encoding (such as windows-1252), or save it as UTF-8");
    }

    /** Whether bytes are waiting, so that a read will seldom block. */
    @Override
    public boolean ready() throws IOException {
        return source.available() > 0;
    }

    /** The whole text, or an error if it is longer than the limit. */
    public String readAll(int limit) throws IOException {
        String text = readPast(limit);
        if (text.length() > limit) {
            throw new BadInputException(name, "it is longer than the limit of " + limit + " characters",
                    "Check that it is the file you meant");
        }
        return text;
    }

    /** The whole text, or a start of it that is longer than the limit. */
    public String readPast(int limit) throws IOException {
        StringBuilder text = new StringBuilder();
        char[] chunk = new char[BUFFER / 4];
        for (int count = 0; count >= 0 && text.length() <= limit;) {
            count = read(chunk);
            text.append(chunk, 0, Math.max(0, count));
        }
        return text.toString();
    }

    @Override
    public void close() throws IOException {
        source.close();
    }

    private int decode(CharBuffer target) throws IOException {
        int start = target.position();
        while (!flushed) {
            int firstByte = bytes.position();
            if (decoder.charset().equals(StandardCharsets.UTF_8)) {
                utf8.decodeCommon(bytes, target);
            }
            CoderResult result = decoder.decode(bytes, target, ended);
            // A decoder that looks ahead still holds the last character.
            flushed = ended && result.isUnderflow() && target.position() == start
                    && decoder.flush(target).isUnderflow();
            int count = target.position() - start;
            ByteOffsets known = offsets;
            if (known != null) {
                known.add(decoder, bytes.slice(firstByte, bytes.position() - firstByte), target.slice(start, count));
            }
            if (count > 0) {
                charsDecoded += count;
                guessed &= charsDecoded == offset();
                return count;
            }
            if (result.isError()) {
                switchToCodePage();
            } else if (!ended) {
                fill();
                if (guessed && charsDecoded == 0) {
                    switchIfShifted();
                }
                // The first bytes of a code page may be valid UTF-8 by chance.
                if (guessed && declared != null && !holdsUtf8(sample())) {
                    switchTo(declared);
                }
            }
        }
        return -1;
    }

    private long offset() {
        return bytesRead - bytes.remaining();
    }

    /** Keeps a few decoded bytes in front, so that the detector sees the start of a word. */
    private void fill() throws IOException {
        int kept = Math.min(bytes.position(), 16);
        bytes.position(bytes.position() - kept).compact();
        try {
            int count = source.read(bytes.array(), bytes.position(), bytes.remaining());
            ended = count < 0;
            if (guessed && declared == null && declaration != null && count > 0) {
                declared = declaration.after(bytes.array(), bytes.position(), count);
            }
            bytesRead += Math.max(count, 0);
            bytes.position(bytes.position() + Math.max(count, 0));
        } catch (IOException e) {
            throw Inputs.unreadable(name, e);
        } finally {
            bytes.flip().position(kept);
        }
    }

    private void switchToCodePage() throws IOException {
        Charset detected = null;
        if (guessed) {
            while (!ended && bytes.remaining() < BUFFER / 2) {
                fill();
            }
            byte[] sample = sample();
            detected = holdsUtf8(sample) ? null : declared != null ? declared : CodePages.detect(sample);
        }
        if (detected == null) {
            throw invalidByte(name, bytes.get(bytes.position()), offset(), charset());
        }
        switchTo(detected);
    }

    private byte[] sample() {
        return Arrays.copyOfRange(bytes.array(), Math.max(0, bytes.position() - 16), bytes.limit());
    }

    /** Japanese mail is valid UTF-8 by its bytes, so only its shift sequence gives it away. */
    private void switchIfShifted() {
        String head = new String(bytes.array(), 0, bytes.limit(), StandardCharsets.ISO_8859_1);
        if (head.contains("\u001b$B") && head.chars().allMatch(b -> b < 0x80) && Charset.isSupported(SHIFTED)) {
            switchTo(Charset.forName(SHIFTED));
        }
    }

    private void switchTo(Charset detected) {
        if (!detected.equals(declared)) {
            notes.accept(name + " is not UTF-8; reading it as " + detected.name()
                    + ". If that is wrong, use --encoding.");
        }
        decoder = detected.newDecoder();
        guessed = false;
        if (tracksBytes) {
            trackBytes();
        }
    }

    /** Damaged or cut-off UTF-8 must not pass for a code page. */
    private boolean holdsUtf8(byte[] sample) {
        String text = new String(sample, StandardCharsets.UTF_8);
        long broken = text.chars().filter(c -> c == 0xFFFD).count();
        boolean cutOff = broken == 1 && text.endsWith("\ufffd") && (declared == null || !ended);
        return cutOff || text.chars().filter(c -> c >= 0x80).count() >= 2 * broken;
    }
}
