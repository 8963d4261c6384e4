package org.teleia.tokens;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.teleia.corpus.ConllReader;
import org.teleia.io.BadInputException;
import org.teleia.io.Folders;
import org.teleia.io.Inputs;
import org.teleia.io.Limits;
import org.teleia.io.LineReader;
import org.teleia.io.TextInput;
import org.teleia.markup.Syntax;
import org.teleia.rules.Action;
import org.teleia.split.Splitter;
import org.teleia.split.Warnings;
import org.teleia.text.Excerpt;

/** Streams files through token rules, each in the format that its start shows: XML, CoNLL-U or text. */
public final class TokenFiles {
    private static final int BUFFER = 1 << 16;

    private interface Job {
        void run(TokenSentence sentence) throws IOException;
    }

    private final CompiledTokenRules rules;
    private final Inputs inputs;
    private final Supplier<Splitter> splitter;
    private final OutputStream out;
    private final StringBuilder buffer = new StringBuilder();
    /** What the break rules decided in the last sentence; null unless it is to be explained. */
    private @Nullable StringBuilder breaks;
    private long sentencesOfText;
    private boolean warned;

    /** Takes a splitter for the sentences of plain text, and a stream that it writes UTF-8 to and leaves open. */
    public TokenFiles(CompiledTokenRules rules, Inputs inputs, Supplier<Splitter> splitter, OutputStream out) {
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
        StringBuilder decided = new StringBuilder();
        breaks = decided;
        for (Path file : Folders.files(paths)) {
            read(file, true, sentence -> {
                if (sentence.tokens().isEmpty()) {
                    return;
                }
                buffer.append(sentence.place()).append(": ").append(surfaces(sentence.tokens())).append('\n');
                int start = buffer.length();
                buffer.append(decided);
                decided.setLength(0);
                List<RewriteToken> result = rules.rewrite(sentence, this::explain);
                buffer.append(buffer.length() == start ? "    no rule fired" : "    result: " + surfaces(result))
                        .append("\n\n");
            });
        }
    }

    private void explain(TokenRule rule, List<RewriteToken> sentence, int position, List<RewriteToken> replacement) {
        buffer.append(heading(rule, "layer " + rule.layer() + ", token " + (position + 1)))
                .append(listed(sentence.subList(position, position + rule.width())))
                .append("\n        --> ").append(listed(replacement)).append('\n');
    }

    private static String heading(TokenRule rule, String what) {
        return "    " + rule.file() + ":" + rule.line() + "  " + what
                + (rule.note().isEmpty() ? "" : "  (" + rule.note() + ")") + "\n        ";
    }

    private List<Span> tokenize(Pieces pieces, String sentence, String file) {
        String warning = warned ? null : pieces.warning();
        if (warning != null) {
            inputs.notes().accept("warning: " + file + " " + warning);
            warned = true;
        }
        return rules.tokenizer().spans(pieces, (action, rule, position) -> {
            if (breaks != null) {
                breaks.append(heading(rule, action == Action.REMOVE ? "remove: no token ends" : "insert: a token ends"))
                        .append(Excerpt.at(sentence, position)).append('\n');
            }
        });
    }

    private static String surfaces(List<RewriteToken> tokens) {
        return tokens.stream().map(RewriteToken::surface).collect(Collectors.joining(" | "));
    }

    private static String listed(List<RewriteToken> tokens) {
        return tokens.stream().map(RewriteToken::toString).collect(Collectors.joining(", "));
    }

    private void read(Path file, boolean alone, Job job) throws IOException {
        try (TextInput input = inputs.open(file)) {
            TokenSentence.Source source = source(input, alone);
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

    private TokenSentence.Source source(TextInput input, boolean alone) throws IOException {
        LineReader lines = new LineReader(input.name(), input, Limits.LINE);
        if (!XmlReader.isTypical(lines)) {
            return ConllReader.isTypical(lines) ? new ConllSentences(lines) : text(input.name(), lines.rest(), alone);
        }
        if (!alone) {
            throw new BadInputException(input.name(), "it is XML, which cannot share its output with other files",
                    "Rewrite each XML file by itself");
        }
        return new XmlReader(input.name(), lines.rest());
    }

    private TokenSentence.Source text(String file, Reader text, boolean alone) {
        Splitter own = Syntax.orOfFile(splitter.get(), file);
        return new TextSentences(file, new SpacedSentences(text, own.start(new Warnings(own.options(), inputs.notes(),
                file))), sentence -> tokenize(new Pieces(sentence, own), sentence, file),
                () -> ++sentencesOfText, !alone);
    }

    private void flush() throws IOException {
        out.write(buffer.toString().getBytes(StandardCharsets.UTF_8));
        out.flush();
        buffer.setLength(0);
    }
}
