package org.teleia.tokens;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.teleia.corpus.ConllReader;
import org.teleia.io.BadInputException;
import org.teleia.io.Folders;
import org.teleia.io.Inputs;
import org.teleia.io.Limits;
import org.teleia.io.LineReader;
import org.teleia.io.TextInput;

/** Streams files through token rules, each in the format that its start shows: XML, CoNLL-U or plain text. */
public final class TokenFiles {
    private static final int BUFFER = 1 << 16;

    private interface Job {
        void run(TokenSentence sentence) throws IOException;
    }

    private final CompiledTokenRules rules;
    private final Inputs inputs;
    private final Function<Reader, Iterator<String>> splitter;
    private final OutputStream out;
    private final StringBuilder buffer = new StringBuilder();
    private long sentencesOfText;

    /** Takes a splitter for the sentences of plain text, and a stream that it writes UTF-8 to and leaves open. */
    public TokenFiles(CompiledTokenRules rules, Inputs inputs, Function<Reader, Iterator<String>> splitter,
            OutputStream out) {
        this.rules = rules;
        this.inputs = inputs;
        this.splitter = splitter;
        this.out = out;
    }

    public void rewrite(List<Path> paths) throws IOException {
        List<Path> files = Folders.files(paths);
        for (Path file : files) {
            read(file, files.size() == 1, sentence -> {
                sentence.write(rules.rewrite(sentence, (rule, tokens, position, replacement) -> { }), buffer);
                // The next file's first sentence must not run on from this one.
                String end = buffer.substring(Math.max(0, buffer.length() - 4)).replace("\r\n", "\n");
                if (files.size() > 1 && !sentence.tokens().isEmpty() && !end.endsWith("\n\n")) {
                    buffer.append(end.endsWith("\n") ? "\n" : "\n\n");
                }
            });
        }
    }

    /** Writes each sentence's place and tokens, each rule that fired with what it did, and the result. */
    public void explain(List<Path> paths) throws IOException {
        for (Path file : Folders.files(paths)) {
            read(file, true, sentence -> {
                if (sentence.tokens().isEmpty()) {
                    return;
                }
                buffer.append(sentence.place()).append(": ").append(surfaces(sentence.tokens())).append('\n');
                int start = buffer.length();
                List<RewriteToken> result = rules.rewrite(sentence, this::explain);
                buffer.append(buffer.length() == start ? "    no rule fired" : "    result: " + surfaces(result))
                        .append("\n\n");
            });
        }
    }

    private void explain(TokenRule rule, List<RewriteToken> sentence, int position, List<RewriteToken> replacement) {
        buffer.append("    ").append(rule.file()).append(':').append(rule.line()).append("  layer ")
                .append(rule.layer())
                .append(", token ").append(position + 1).append(rule.note().isEmpty() ? "" : "  (" + rule.note() + ")")
                .append("\n        ").append(listed(sentence.subList(position, position + rule.width())))
                .append("\n        --> ").append(listed(replacement)).append('\n');
    }

    private static String surfaces(List<RewriteToken> tokens) {
        return tokens.stream().map(RewriteToken::surface).collect(Collectors.joining(" | "));
    }

    private static String listed(List<RewriteToken> tokens) {
        return tokens.stream().map(RewriteToken::toString).collect(Collectors.joining(", "));
    }

    private void read(Path file, boolean mayBeXml, Job job) throws IOException {
        try (TextInput input = inputs.open(file)) {
            TokenSentence.Source source = source(input, mayBeXml);
            for (TokenSentence sentence = source.next(); sentence != null; sentence = source.next()) {
                job.run(sentence);
                if (buffer.length() > BUFFER || !input.ready()) {
                    flush();
                }
            }
        } catch (UncheckedIOException e) {
            throw Objects.requireNonNullElse(e.getCause(), new IOException(e));
        }
        flush();
    }

    private TokenSentence.Source source(TextInput input, boolean mayBeXml) throws IOException {
        LineReader lines = new LineReader(input.name(), input, Limits.LINE);
        if (!XmlReader.isTypical(lines)) {
            return ConllReader.isTypical(lines) ? new ConllSentences(lines)
                    : new TextSentences(input.name(), splitter.apply(lines.rest()), () -> ++sentencesOfText);
        }
        if (!mayBeXml) {
            throw new BadInputException(input.name(), "it is XML, which cannot share its output with other files",
                    "Rewrite each XML file by itself");
        }
        return new XmlReader(input.name(), lines.rest());
    }

    private void flush() throws IOException {
        out.write(buffer.toString().getBytes(StandardCharsets.UTF_8));
        out.flush();
        buffer.setLength(0);
    }
}
