package org.teleia.tokens;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.teleia.corpus.ConllRow;

/** Gives the sentences of plain text as CoNLL-U that has only forms. */
final class TextSentences implements TokenSentence.Source {
    private final String name;
    private final Iterator<String> sentences;
    private final LongSupplier numbers;

    TextSentences(String name, Iterator<String> sentences, LongSupplier numbers) {
        this.name = name;
        this.sentences = sentences;
        this.numbers = numbers;
    }

    @Override
    public @Nullable TokenSentence next() {
        if (!sentences.hasNext()) {
            return null;
        }
        List<RewriteToken> tokens = WordBreaks.of(sentences.next());
        long number = numbers.getAsLong();
        StringBuilder text = new StringBuilder();
        List<ConllRow> words = new ArrayList<>();
        for (RewriteToken token : tokens) {
            text.append(token.surface).append(token.spaceAfter ? " " : "");
            words.add(ConllRow.of((token.first + 1) + "\t" + token.surface + "\t_\t_\t_\t_\t_\t_\t_\t"
                    + (token.spaceAfter ? ConllRow.NONE : ConllRow.NO_SPACE)));
        }
        List<ConllRow> rows = new ArrayList<>(List.of(ConllRow.of("# sent_id = " + number),
                ConllRow.of("# text = " + text.toString().stripTrailing())));
        rows.addAll(words);
        rows.add(ConllRow.of(""));
        return new ConllSentence(name + ", sentence " + number, rows, words, tokens);
    }
}
