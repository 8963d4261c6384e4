package org.teleia.count;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.teleia.annotate.LinePolicy;
import org.teleia.annotate.MarkSet;
import org.teleia.corpus.Corpus;
import org.teleia.io.Limits;
import org.teleia.io.TextInput;
import org.teleia.markup.Prose;
import org.teleia.markup.Syntax;
import org.teleia.rules.RuleSet;
import org.teleia.split.Batch;
import org.teleia.split.Options;
import org.teleia.split.SplitRun;
import org.teleia.split.Splitter;

/** Tallies unmarked text. Its N1 and N2 mean nothing; their sum says how often each environment occurs. */
public final class RawTextCounter {
    private static final int PARAGRAPH = 1 << 16;

    private final Tally tally = new Tally();
    private final OnePassCounter counter = new OnePassCounter(tally, MarkSet.TERMINAL);
    /** With no marks, this cuts only paragraphs. */
    private final Splitter paragraphs = Splitter.of(RuleSet.EMPTY)
            .with(Options.DEFAULT.withLines(LinePolicy.BLANK).withLengths(0, PARAGRAPH));
    private final Batch batch = new Batch();

    public static Tally tally(Corpus files) throws IOException {
        RawTextCounter raw = new RawTextCounter();
        for (Path file : files.files()) {
            try (TextInput input = files.inputs().open(file)) {
                if (Syntax.ofFile(input.name()).isMarkup()) {
                    raw.add(input.name(), new StringReader(readProse(input, files.inputs().notes())));
                }
                // All of a plain file, or the rest of one that is too long for its markup to be read.
                raw.add(input.name(), input);
            }
        }
        return raw.tally;
    }

    /** The text without its markup; or, if that is too much to parse, as it stands. */
    private static String readProse(TextInput input, Consumer<String> notes) throws IOException {
        String source = input.readPast(Limits.MARKUP);
        Prose prose = Syntax.proseOfFile(input.name(), source, notes);
        return prose == null ? source
                : prose.textBlocks().stream().map(prose::seen).collect(Collectors.joining("\n\n"));
    }

    public Tally tally() {
        return tally;
    }

    public void add(String name, Reader text) throws IOException {
        // A paragraph that is cut loses nothing here, so no one is told.
        SplitRun run = paragraphs.start((event, offset) -> { });
        while (run.read(text, PARAGRAPH, batch, false)) {
            for (int i = 0; i < batch.sentenceCount(); i++) {
                counter.sentence(batch.sentence(i).replace("\r\n", "\n"), name, 0);
            }
        }
        counter.endOfFile();
    }
}
