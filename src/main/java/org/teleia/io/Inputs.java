package org.teleia.io;

import java.io.EOFException;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/**
 * The one way in for text, corpora, rule files and word lists: unpacks gzip, tells the encoding, and refuses what is
 * not text.
 *
 * @param encoding what the user declared, or null to detect it; a byte-order mark outranks it
 * @param notes hears of a guessed encoding
 * @param standardInput what text or a corpus named {@code -} is read from
 */
public record Inputs(@Nullable Charset encoding, Consumer<String> notes, InputStream standardInput) {
    /** The platform's log. A class, since linking a first lambda would slow every start. */
    public static final Consumer<String> LOG = new Consumer<>() {
        @Override
        public void accept(String warning) {
            System.getLogger("org.teleia").log(System.Logger.Level.WARNING, warning);
        }
    };

    /** For library calls, whose notes go to the platform's log. */
    public static Inputs logged() {
        return new Inputs(null, LOG, System.in);
    }

    /** The name of a file without its folders, for what is written to say. */
    public static String lastName(String file) {
        return file.substring(Math.max(file.lastIndexOf('/'), file.lastIndexOf('\\')) + 1);
    }

    public TextInput open(Path file) throws IOException {
        return file.toString().equals("-") ? open("standard input", standardInput) : open(file.toString(), bytes(file));
    }

    /** Takes over the stream, and closes it on failure too. */
    public TextInput open(String name, InputStream stream) throws IOException {
        try {
            PeekedStream source = new PeekedStream(stream);
            if (source.head().startsWith(Signatures.GZIP)) {
                source = new PeekedStream(new GZIPInputStream(source, 1 << 16));
            }
            return decode(name, source);
        } catch (IOException e) {
            stream.close();
            throw unreadable(name, e);
        }
    }

    /** A rule file or word list, whole. The declared encoding is that of the text, so it is only the last resort. */
    public String readRules(Path file) throws IOException {
        return readRules(file, Limits.RULE_FILE);
    }

    public String readRules(Path file, int limit) throws IOException {
        String text = decodeRules(file, limit);
        EncodingDamage.check(file.toString(), text);
        return text;
    }

    private String decodeRules(Path file, int limit) throws IOException {
        Inputs detecting = new Inputs(null, encoding == null ? notes : note -> { }, standardInput);
        try (TextInput input = detecting.open(file.toString(), bytes(file))) {
            String text = input.readAll(limit);
            if (encoding == null || input.charset().name().startsWith("UTF") || input.isAsDeclared()) {
                return text;
            }
        } catch (BadInputException e) {
            if (encoding == null || !Files.isRegularFile(file)) {
                throw e;
            }
        }
        try (TextInput input = open(file.toString(), bytes(file))) {
            return input.readAll(limit);
        }
    }

    private static InputStream bytes(Path file) throws IOException {
        if (Files.isDirectory(file)) {
            throw new BadInputException(file.toString(), "it is a folder", "Name the files in it");
        }
        try {
            // Unlike a channel, a FileInputStream can tell what a named pipe has ready, and starts up sooner.
            boolean local = file.getFileSystem().equals(FileSystems.getDefault());
            return local && Files.isReadable(file) ? new FileInputStream(file.toFile()) : Files.newInputStream(file);
        } catch (FileNotFoundException e) {
            // Its name may not survive the trip through a string in this locale.
            return Files.newInputStream(file);
        } catch (IOException e) {
            throw unreadable(file.toString(), e);
        }
    }

    static BadInputException unreadable(String name, IOException failure) {
        if (failure instanceof BadInputException clear) {
            return clear;
        }
        if (failure instanceof ZipException || failure instanceof EOFException) {
            return new BadInputException(name, "the gzip data is damaged or cut short", "Fetch or pack the file again");
        }
        return new BadInputException(name, "cannot read it: " + BadInputException.reason(failure),
                "Check the name and the permissions");
    }

    private TextInput decode(String name, PeekedStream source) throws IOException {
        String head = source.head();
        Signatures.ByteOrderMark mark = Signatures.byteOrderMark(head);
        if (mark != null) {
            source.readNBytes(mark.length());
            return new TextInput(name, source, mark.charset(), null, mark.length(), notes);
        }
        Charset unmarked = Signatures.unmarkedUtf16(head);
        Charset charset = encoding == null || (encoding.equals(StandardCharsets.UTF_16) && unmarked != null)
                ? unmarked : encoding;
        boolean wide = charset != null && charset.name().matches("UTF-(16|32).*");
        String kind = Signatures.fileKind(head);
        if (kind != null) {
            throw new BadInputException(name, "it is " + kind + ", not plain text",
                    "Save or extract its content as UTF-8 text first");
        }
        // Some encodings shift with control bytes, so a declared one is judged by its characters.
        if (!wide && Signatures.isBinary(head) && (charset == null
                || Signatures.isBinary(new String(head.getBytes(StandardCharsets.ISO_8859_1), charset)))) {
            throw new BadInputException(name, "it is a binary file, not plain text",
                    "If it is text after all, name its encoding with --encoding");
        }
        boolean mayDeclare = charset == null && (head.isBlank() || head.stripLeading().startsWith("<"));
        return new TextInput(name, source, charset, mayDeclare ? new DeclaredEncoding() : null, 0, notes);
    }

    /** Whether the name ends in one of these, in any case, and perhaps then in {@code .gz}. */
    public static boolean hasEnding(String file, String... endings) {
        String name = file.toLowerCase(Locale.ROOT);
        for (String ending : endings) {
            if (name.endsWith(ending) || (name.endsWith(".gz") && name.startsWith(ending,
                    name.length() - ".gz".length() - ending.length()))) {
                return true;
            }
        }
        return false;
    }
}
