package org.teleia.tokens;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.teleia.Markup;
import org.teleia.ReadOptions;
import org.teleia.Rewriter;
import org.teleia.Segmenter;
import org.teleia.Token;

class BreakRulesTest {
    private static String words(Rewriter rules, String sentence) {
        return rules.rewrite(sentence).stream().map(token -> token.surface().replace(' ', '~'))
                .collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', quoteCharacter = '`', value = {
        "At 10:30, on 2024-05-01 or 1/5/24. § At 10:30 , on 2024-05-01 or 1/5/24 .",
        "Mail (a.b+c@mill.example), now § Mail ( a.b+c@mill.example ) , now",
        "See https://mill.example/a_(b)?x=1&y=é. Then § See https://mill.example/a_(b)?x=1&y=é . Then",
        "[it](mill.com/a-b), www.mill.fr! § [ it ] ( mill.com/a-b ) , www.mill.fr !",
        "I don’t, don't, ‘do’ § I don’t , don't , ‘ do ’",
        "Dr. Lee paid US$3.50, 4%... and/or—no § Dr. Lee paid US$ 3.50 , 4 % ... and / or — no",
        "🇫🇷🇩🇪👍🏽x co\u00adop 1️⃣ 𐌰𐌹 § 🇫🇷 🇩🇪 👍🏽 x co\u00adop 1️⃣ 𐌰𐌹",
        "北京www.mill.cn/a的 ฉันรักภาษา § 北 京 www.mill.cn/a 的 ฉัน รัก ภาษา"})
    void theBuiltInRulesKeepAddressesNumbersAndGraphemesWhole(String text, String expected) throws IOException {
        assertThat(words(Rewriter.parse("format 1."), text)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', quoteCharacter = '`', value = {
        "insert [] / [surface='-'] / []. remove [surface='e'] / [surface='-'] / []. § a-b E-mail § a - b E-mail",
        "remove [surface='e'] / [surface='-'] / []. insert [] / [surface='-'] / []. § e-mail § e - mail",
        "remove [kind='digits'] / [kind='space'], [length='3']. § 5 000 12 34  567 § 5~000 12 34 567",
        "remove [surface=S] / [surface=S]. § a!!? § a !! ?",
        "[surface='don''t'] --> [surface='do'], [surface='n''t']. § don’t DON'T § do n’t DO N'T",
        "[surface='don’t'] --> [surface='do'], [surface='not']. § don't § do not",
        "[surface=S+'''s'] --> [surface=S], [surface='''s']. § O'Neil’s § O'Neil ’s",
        "[surface='’'] --> [surface='''']. § a’ § a '",
        "[surface='''']  --> [surface='’']. § a' § a ’",
        "[surface='$']~spaceAfter, [] --> [CAT='n']. § $5 $ 6 § $5 $ 6",
        "[surface='$']spaceAfter, [] --> [CAT='n']. § $5 $ 6 § $ 5 $~6",
        "[surface='qu'''+S] --> [surface='qu'''] / [surface=S]. § qU’e\u0301te\u0301 § qU’ e\u0301te\u0301",
        "[surface='éa'] --> [surface='é'] / [surface='a']. § e\u0301a § e\u0301 a"})
    void rulesDoWhatTheManualSays(String rules, String text, String expected) throws IOException {
        assertThat(words(Rewriter.parse(rules), text)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', quoteCharacter = '`', value = {
        "remove [kind='digits'], []. § expected / § where the token ends",
        "remove [UPOS='X'] / []. § no attribute UPOS § kind",
        "remove [kind='number'] / []. § unknown value of kind § digits",
        "insert [] / end. § do not describe pieces § final='yes'",
        "1> remove [] / []. § has no layer § Leave out",
        "[], [] --> [surface='a'] / [surface='b']. § cut one token § ex-",
        "[] --> [surface='a'] / [surface='b'], [surface='c']. § cut one token § ex-"})
    void aFaultNamesItsLineAndRemedy(String rules, String fault, String remedy) {
        assertThatIOException().isThrownBy(() -> Rewriter.parse("\n" + rules)).withMessageContaining(fault)
                .withMessageContaining(remedy).withMessageStartingWith("rules, line 2");
    }

    @Test
    void tokensHaveOffsetsIntoTheTextWhichFurtherRulesKeep() throws IOException {
        Rewriter rules = Rewriter.parse("[surface='l'''+S] --> [surface='l'''] / [surface=S]. [surface='du'] -->"
                + " [surface='de'], [surface='le']. [surface='le'], [surface='mans'] --> [CAT='n'].");
        String text = "🎂 Oui.  L’eau du puits, Le\nMans";
        List<List<Token>> sentences = rules.rewriteText(text);
        assertThat(sentences).hasSize(2);
        assertThat(Rewriter.parse("[] --> [CAT='x'].").rewrite(sentences.get(1)))
                .map(token -> text.substring(token.start(), token.end()))
                .containsExactly("L’", "eau", "du", "du", "puits", ",", "Le\nMans");
        assertThat(sentences.get(0).get(1)).isEqualTo(Token.of("Oui")).hasSameHashCodeAs(Token.of("Oui"));
        assertThat(new Token("Non", sentences.get(0).get(1).readings()).start()).isEqualTo(-1);
        assertThat(rules.withSegmenter(Segmenter.forLanguage("fr").withMarkup(Markup.HTML))
                .rewriteText("<p>L&rsquo;<b>eau</b></p>").get(0)).map(token -> token.surface() + token.start())
                .containsExactly("L’-1", "eau-1");
    }

    @Test
    void aFileOfFormat2StillOpensWhole() throws IOException {
        Rewriter rules = Rewriter.load(ReadOptions.defaults(), Path.of("src/test/resources/formats/tokens-2.rules"))
                .withSegmenter(Segmenter.forLanguage("en"));
        assertThat(rules.ruleCount()).isEqualTo(8);
        assertThat(words(rules, "L’ex-roi, Dr. Lee 9h30 5 000 3.5 a@b.fr"))
                .isEqualTo("L’ ex- roi , Dr. Lee 9h30 5~000 3 . 5 a@b.fr");
    }
}
