package org.teleia;

import java.util.List;
import org.teleia.io.TextTable;
import org.teleia.tokens.WordScore;

/** How well token rules found a treebank's words. Rates are per cent; its string is a report. */
public final class TokenScore {
    private final WordScore score;

    TokenScore(WordScore score) {
        this.score = score;
    }

    /** Returns the F1 of the words' forms. */
    public double wordF1() {
        return score.wordF1();
    }

    /** Returns the F1 of the words that also have the right UPOS. */
    public double tagF1() {
        return score.tagF1();
    }

    /** Returns the F1 of the words that also have the right lemma. */
    public double lemmaF1() {
        return score.lemmaF1();
    }

    /** Returns a line for each written token with a wrong word or tag. */
    public List<String> mistakes() {
        return score.mistakes();
    }

    @Override
    public String toString() {
        return new TextTable("Sentences", Long.toString(score.sentences())).row("Words", score.words())
                .row("Word F1", wordF1()).row("F1 with tags", tagF1()).row("F1 with lemmas", lemmaF1()).toString();
    }
}
