package org.teleia.count;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import org.teleia.annotate.LinePolicy;
import org.teleia.annotate.MarkSet;
import org.teleia.apply.Applier;
import org.teleia.apply.Piece;
import org.teleia.apply.SentenceReader;
import org.teleia.apply.SpanFinder;
import org.teleia.corpus.Corpus;
import org.teleia.io.TextInput;
import org.teleia.rules.RuleSet;

/** Tallies unmarked text. Its N1 and N2 mean nothing; their sum says how often each environment occurs. */
public final class RawTextCounter {
    private static final int PARAGRAPH = 1 << 16;

    private final Tally tally = new Tally();
    private final OnePassCounter counter = new OnePassCounter(tally, MarkSet.TERMINAL);
    /** With no marks, this cuts only paragraphs. */
    private final SpanFinder paragraphs = new SpanFinder(new Applier(RuleSet.EMPTY), LinePolicy.BLANK, false,
            PARAGRAPH);
    private final Piece piece = new Piece();

    public static Tally tally(Corpus files) throws IOException {
        RawTextCounter raw = new RawTextCounter();
        for (Path file : files.files()) {
            try (TextInput input = files.inputs().open(file)) {
                raw.add(input.name(), input);
            }
        }
        return raw.tally;
    }

    public Tally tally() {
        return tally;
    }

    public void add(String name, Reader text) throws IOException {
        SentenceReader reader = new SentenceReader(paragraphs, text, PARAGRAPH);
        while (reader.next(piece, false)) {
            for (int i = 0; i < piece.sentenceCount(); i++) {
                counter.sentence(piece.sentence(i).replace("\r\n", "\n"), name, 0);
            }
        }
        counter.endOfFile();
    }
}
