package org.teleia.learn;

import java.io.IOException;
import java.nio.file.Path;
import org.teleia.apply.Applier;
import org.teleia.apply.Piece;
import org.teleia.apply.SentenceReader;
import org.teleia.apply.Splitter;
import org.teleia.corpus.Corpus;
import org.teleia.io.TextInput;
import org.teleia.rules.RuleSet;
import org.teleia.text.Lines;
import org.teleia.text.Marks;

/** Tallies unmarked text. Its N1 and N2 mean nothing; their sum says how often each environment occurs. */
public final class RawText {
    private static final int PARAGRAPH = 1 << 16;

    private RawText() {}

    public static Tally tally(Corpus files) throws IOException {
        Tally tally = new Tally();
        Counter counter = new Counter(tally, Marks.TERMINAL);
        // With no marks, this cuts only paragraphs.
        Splitter paragraphs = new Splitter(new Applier(RuleSet.EMPTY), Lines.BLANK, false, PARAGRAPH);
        Piece piece = new Piece();
        for (Path file : files.files()) {
            try (TextInput input = files.open(file)) {
                SentenceReader reader = new SentenceReader(paragraphs, input, PARAGRAPH);
                while (reader.next(piece, false)) {
                    for (int i = 0; i < piece.sentenceCount(); i++) {
                        counter.sentence(piece.sentence(i).replace("\r\n", "\n"), input.name(), 0);
                    }
                }
            }
            counter.endOfFile();
        }
        return tally;
    }
}
