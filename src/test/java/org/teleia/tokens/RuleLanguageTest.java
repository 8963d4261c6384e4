package org.teleia.tokens;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.teleia.tokens.Shorthand.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.teleia.ReadOptions;
import org.teleia.Rewriter;
import org.teleia.Token;

class RuleLanguageTest {
    @ParameterizedTest
    @CsvSource(delimiter = '§', quoteCharacter = '`', value = {
        "[CAT='a'][CAT='b'] --> [CAT='a']-. § x/a/b/c y/a § x/b/c y/a",
        "[CAT='a'] --> [CAT='a']-. § x/a § x/a",
        "[] --> [CAT='a'][CAT='c']+. § x/a/b/c y/b § x/a/c y/b",
        "^[CAT='a'] --> [CAT='b']^. § x/a/c/b y/c/a/b z/a § x/b/a/c y/c/a/b z/b/a",
        "|~[CAT='d']| [CAT='a'] --> [CAT='a']+. § x/a/b o/d/p y/a/b z/a/b § x/a o/d/p y/a/b z/a",
        "|start| [] --> [CAT='s']. [] |end| --> [CAT='e']. § x y z § x/s y z/e",
        "'x' = [CAT='a'][CAT='b']. 'Y' = [CAT='c']. § x X x/z y Y § x/a/b X/a/b x/z y Y/c",
        "unknown[shape='number';'digits'] --> [CAT='n']. § 3,5 2b b § 3,5/n 2b/n b",
        "[surface=S+'-se'] --> [surface=S], [surface='se']. § Trata-se -se § Trata se -se",
        "[surface=S+'-se-'+E] --> [surface=S+E], [surface='se']. § far-se-á § fará se",
        "[surface='ex-'+S] --> [surface=lower(S)]. § EX-Rei § rei",
        "[CAT=C], [CAT=C] --> [CAT=C]+, [CAT=C]+. § x/a/b y/c/b z/d § x/b y/b z/d",
        "|[CAT=C]| [CAT=~C] --> [CAT=C]-. § x/a y/a/b § x/a y/b",
        "[CAT='n'], [CAT='n'] --> [CAT='n']. § a/n b/n c/n d § a_b_c/n d",
        "[surface='a'] [surface='b'] --> [surface='c'] [surface='d'] [surface='e']. § a b § c d e",
        "[surface=A, CAT='x'], [surface=B, CAT='y'] --> B* A*. § a/x b/y § b/y a/x",
        "[surface='Foo'] --> [surface='foo']. § Foo/n FOO § foo/n FOO",
        "[surface='d'''] --> [surface='de']. § d' § de",
        "[surface='é'] --> [CAT='v']. § e\u0301 § e\u0301/v",
        "2> [surface='b'] --> [surface='c']. 1> [surface='a'] --> [surface='b']. § a § c",
        "1> [surface='b'] --> [surface='a']. 2> [surface='a'] --> [surface='b']. § a b § b b",
        "1> [surface='a'] --> [surface='b']. [surface='a'] --> [surface='c']. § a § c",
        "[surface='b'], [surface='c'] --> [CAT='r']. [surface='a'], [surface='b'] --> [CAT='l']. § a b c § a_b/l c"})
    void rulesDoWhatTheManualSays(String rules, String sentence, String expected) throws IOException {
        assertThat(run(rules, sentence)).isEqualTo(expected);
    }

    @Test
    void allLayersOfAFileRunBeforeTheNextFile(@TempDir Path folder) throws IOException {
        Path first = Files.writeString(folder.resolve("a"), "9> [surface='a'] --> [surface='b'].");
        Path second = Files.writeString(folder.resolve("b"), "1> [surface='b'] --> [surface='c'].");
        assertThat(Rewriter.load(ReadOptions.defaults(), first, second).rewrite("a")).containsExactly(Token.of("c"));
        assertThat(Rewriter.load(ReadOptions.defaults(), second, first).rewrite("a")).containsExactly(Token.of("b"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', quoteCharacter = '`', value = {
        "[CAT='a'] --> [CAT='a']+⏎[CAT='b'] --> *. § line 1: expected . § End each rule",
        "⏎[CAT='a'] [CAT='b']. § line 2: expected --> § antecedent",
        "[CAT=nou] --> *. § line 1: expected a value § straight quotes",
        "[CAT=‘nou’] --> *. § line 1: expected a value § straight quotes",
        "[CAT='a] --> *. § a quote is not closed § apostrophe",
        "[CAT='a'] --> [CAT=C]. § variable C § before the arrow",
        "[CAT=C];[NUM='s'] --> [CAT=C]. § variable C § each alternative",
        "[CAT=~C] --> *. § first used after ~ § earlier",
        "[], [] --> [CAT='a']+. § as many tokens § commas",
        "[] --> [CAT='a'], [CAT='b']. § no surface § surface='de'",
        "[] --> S*. § S is the surface of no token § surface=S",
        "[] --> [CAT='a';'b']. § a new token cannot § one value",
        "[shape='big'] --> *. § unknown shape § capitalized",
        "'coreia' [L1,'CAT'/C1] --> 'x'. § expected = § first RuDriCo",
        "start, [] --> [CAT='a']. § no tokens § context",
        "format 3. § format is not 1 or 2 § newer"})
    void aFaultNamesItsLineAndRemedy(String rules, String fault, String remedy) {
        assertThatIOException().isThrownBy(() -> Rewriter.parse(rules.replace('⏎', '\n')))
                .withMessageContaining(fault).withMessageContaining(remedy).withMessageStartingWith("rules, line ");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', quoteCharacter = '`', value = {
        "[surface='a'] --> [surface='b'].⏎[surface='z'] --> *.⏎[surface='b'] --> [surface='a']. § line 1 and line 3:"
        + " the"
                + " rules undo each other",
        "[surface='a'] --> [surface='b'], [surface='c'].⏎[surface='b'], [surface='c'] --> [surface='a']. § line 1 and"
                + " line 2: the rules undo",
        "[surface='a'] --> [surface='a'], [surface='a']. § line 1: the rule grows",
        "[surface='a'] --> [surface='b'], [surface='a']. § line 1: the rule grows",
        "[surface=S] --> [surface=S+S]. § line 1: the rule grows",
        "[surface=S] --> [surface=S+'a']. § line 1: the rule grows",
        "[surface=A], [surface=B] --> B*, A*. § line 1: the rule undoes itself"})
    void rulesThatWouldNotEndAreReportedAndCheckFindsThem(String text, String message) throws IOException {
        String rules = text.replace('⏎', '\n');
        assertThatIllegalStateException().isThrownBy(() -> run(rules, "a q")).withMessageContaining(message);
        assertThat(TokenRuleCheck.of(new TokenRuleFile("rules", rules)).problems())
                .anyMatch(problem -> problem.contains(message));
    }

    @Test
    void aFiniteButHugeGrowthIsReportedToo() {
        String rules = IntStream.range(0, 60).mapToObj(i -> "[surface='w" + i + "'] --> [surface='w" + (i + 1)
                + "'], [surface='w" + (i + 1) + "'].\n").collect(Collectors.joining());
        assertThatIllegalStateException().isThrownBy(() -> run(rules, "w0")).withMessageContaining("grow");
        assertThatIllegalStateException().isThrownBy(() -> run(rules.replaceAll("(?m)^\\[surface='w(\\d+)", "$1> $0"),
                "w0")).withMessageContaining("grow");
    }

    @Test
    void aLongSentenceIsNoLoop() throws IOException {
        assertThat(run("[CAT='n'], [CAT='n'] --> [surface='n', CAT='n']. [surface='do'] --> [surface='de'],"
                + " [surface='o'].",
                "x/n ".repeat(5000) + "do ".repeat(5000)).split(" ")).hasSize(10_001);
    }

    @Test
    void checkReportsEveryFaultAndEachRuleThatCannotFire() {
        assertThat(TokenRuleCheck.of(new TokenRuleFile("r", """
                [CAT='a' --> *.
                'x' = [CAT='a'].
                'x' = [CAT='b'].
                [CAT=b]
                  --> *.
                |[], start| [] --> [CAT='a']+.
                [CAT='z'] --> *.
                """)).problems()).map(problem -> problem.substring(0, problem.indexOf(':')))
                .containsExactly("r, line 1", "r, line 4", "r, line 3", "r, line 6", "r, line 7");
    }

    @Test
    void aFileOfFormat1StillOpensWhole() throws IOException {
        Rewriter rules = Rewriter.load(ReadOptions.defaults(), Path.of("src/test/resources/formats/tokens-1.rules"));
        assertThat(rules.ruleCount()).isEqualTo(8);
        assertThat(rules.rewrite("Lavou-se na Coreia do Sul o canto")).map(token -> token.surface() + "/"
                + token.get("lemma").orElse("") + "/" + token.get("UPOS").orElse(""))
                .containsExactly("Lavou/lavar/VERB",
                "se/se/PRON", "em/em/ADP", "a/o/DET", "Coreia do Sul/Coreia do Sul/PROPN", "o/o/DET",
                "canto/canto/NOUN");
    }
}
