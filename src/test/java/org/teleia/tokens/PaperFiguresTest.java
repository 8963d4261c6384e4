package org.teleia.tokens;

import static org.assertj.core.api.Assertions.assertThat;
import static org.teleia.tokens.Shorthand.run;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.teleia.Rewriter;
import org.teleia.Token;

/** Each rule of the RuDriCo2 paper's figures, with the bars that its extracted text has lost. */
class PaperFiguresTest {
    private static final String FIGURE_7 = "|[CAT='det']| [CAT='nou'][CAT='ver'] |[CAT='ver']| --> [CAT='nou']+.";

    @Test
    void figure3JoinsANameInAnyCase() throws IOException {
        String rule = "[surface='coreia'], [surface='do'], [surface='sul'] --> [surface='Coreia do Sul',"
                + " lemma='Coreia do Sul', CAT='nou', GEN='f', NUM='s'].";
        assertThat(Rewriter.parse(rule).rewrite("A Coreia do Sul")).containsExactly(Token.of("A"), new Token(
                "Coreia do Sul", List.of(Map.of("lemma", "Coreia do Sul", "CAT", "nou", "GEN", "f", "NUM", "s"))));
    }

    @Test
    void anExpansionKeepsTheCase() throws IOException {
        assertThat(run("[surface='na'] --> [surface='em', CAT='pre'], [surface='a', CAT='det'].", "Na NA na"))
                .isEqualTo("Em/pre a/det EM/pre A/det em/pre a/det");
    }

    @ParameterizedTest
    @ValueSource(strings = {FIGURE_7,
        "[surface=S0,CAT='det'],\n[CAT='nou'][CAT='ver'],\n[surface=S2,CAT='ver']\n-->\nS0*\n[CAT='nou']+\nS2* .",
        "[[CAT='det']]\n[CAT='nou'][CAT='ver']\n[[CAT='ver']]\n-->\n[CAT='nou']+."})
    void figures6And7KeepTheNounBetweenADeterminerAndAVerb(String rule) throws IOException {
        assertThat(run(rule, "o/det partido/nou/adj/ver caiu/ver")).isEqualTo("o/det partido/nou caiu/ver");
        for (String other : List.of("de/pre partido/nou/ver caiu/ver", "o/det partido/nou/adj caiu/ver",
                "o/det partido/nou/ver novo/adj", "partido/nou/ver caiu/ver", "o/det partido/nou/ver")) {
            assertThat(run(rule, other)).isEqualTo(other);
        }
    }

    @Test
    void figure8StandsForARuleWithEachOtherValue() throws IOException {
        String rule = FIGURE_7.replace("'det'", "~'det'");
        assertThat(run(rule, "de/pre x/nou/ver y/ver a/det/pre x/nou/ver y/ver o/det x/nou/ver y/ver"))
                .isEqualTo("de/pre x/nou y/ver a/det/pre x/nou y/ver o/det x/nou/ver y/ver");
    }

    @Test
    void figure10DoesWhatTheTwoRulesOfFigure9Do() throws IOException {
        for (String rules : List.of(FIGURE_7.replace("'det']", "'det'];[CAT='pre']"),
                FIGURE_7.replace("'det'", "'det';'pre'"), FIGURE_7 + FIGURE_7.replace("det", "pre"))) {
            assertThat(run(rules, "de/pre x/nou/ver y/ver o/det x/nou/ver y/ver e/con x/nou/ver y/ver"))
                    .isEqualTo("de/pre x/nou y/ver o/det x/nou y/ver e/con x/nou/ver y/ver");
        }
    }
}
