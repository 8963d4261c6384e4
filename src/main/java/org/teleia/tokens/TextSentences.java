package org.teleia.tokens;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.teleia.corpus.ConllRow;
import org.teleia.io.BadInputException;
import org.teleia.markup.MarkupLimitException;

/** Gives the sentences of plain text as CoNLL-U that has only forms and their spacing. */
final class TextSentences implements TokenSentence.Source {
    private final String name;
    private final SpacedSentences sentences;
    private final Function<String, List<Span>> tokenizer;
    private final LongSupplier numbers;
    private boolean opensDocument;

    /** Takes whether the output holds other files too, so that this one's start must be marked. */
    TextSentences(String name, SpacedSentences sentences, Function<String, List<Span>> tokenizer, LongSupplier numbers,
            boolean amongOthers) {
        this.name = name;
        this.sentences = sentences;
        this.tokenizer = tokenizer;
        this.numbers = numbers;
        this.opensDocument = amongOthers;
    }

    @Override
    public @Nullable TokenSentence next() throws IOException {
        try {
            SpacedSentences.Spaced sentence = sentences.next();
            return sentence == null ? null : toConll(sentence);
        } catch (MarkupLimitException e) {
            throw new BadInputException(name, e.problem(), MarkupLimitException.REMEDY);
        }
    }

    private ConllSentence toConll(SpacedSentences.Spaced sentence) {
        String source = sentence.text();
        List<Span> spans = tokenizer.apply(source);
        StringBuilder text = new StringBuilder();
        List<ConllRow> words = new ArrayList<>();
        for (int i = 0; i < spans.size(); i++) {
            Span span = spans.get(i);
            boolean last = i + 1 == spans.size();
            String form = source.substring(span.start(), span.end());
            String after = last ? sentence.after() : source.substring(span.end(), spans.get(i + 1).start());
            List<String> remarks = new ArrayList<>(last && sentence.endsFile() ? Spacing.atEndOfFile(after)
                    : Spacing.after(after));
            String before = i == 0 ? sentence.before() + source.substring(0, span.start()) : "";
            if (!before.isEmpty()) {
                remarks.add(Spacing.BEFORE + Spacing.escaped(before));
            }
            text.append(form).append(last || after.isEmpty() ? "" : " ");
            words.add(ConllRow.word(i + 1, form, ConllRow.cell(remarks)));
        }
        long number = numbers.getAsLong();
        List<ConllRow> rows = new ArrayList<>();
        if (opensDocument) {
            rows.add(ConllRow.of("# newdoc id = " + name.replaceAll("\\R", " ")));
            opensDocument = false;
        }
        if (sentence.opensParagraph()) {
            rows.add(ConllRow.of("# newpar"));
        }
        rows.addAll(List.of(ConllRow.of("# sent_id = " + number), ConllRow.of("# text = " + text)));
        rows.addAll(words);
        rows.add(ConllRow.of(""));
        return ConllSentence.of(name + ", sentence " + number, rows, words, row -> List.of());
    }
}
