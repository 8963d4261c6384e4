package org.teleia.learn;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.teleia.annotate.MarkSet;
import org.teleia.apply.SpanFinder;
import org.teleia.corpus.Corpus;
import org.teleia.corpus.MemoryCorpus;
import org.teleia.rules.Action;
import org.teleia.rules.Layer;
import org.teleia.rules.Rule;
import org.teleia.rules.RuleFile;
import org.teleia.rules.RuleSet;

class LearningTest {
    private static final Path ENGLISH = Path.of("corpora/en/sample.txt");
    private static final Path GREEK = Path.of("corpora/el/sample.txt");

    private static MemoryCorpus read(Path... files) throws IOException {
        return MemoryCorpus.read(Corpus.of(List.of(files)));
    }

    private static String ruleFile(Tally tally, Method method) throws IOException {
        return RuleFile.format(Learning.learn(tally, new Recipe().method(method), "", List.of()).rules());
    }

    @Test
    void theCounterLabelsEachCandidate() throws IOException {
        Tally tally = new Tally();
        Counter counter = new Counter(tally, null);
        for (String sentence : List.of("Dr. Lee paid 3.50 (really!).", "U.S. News", "\"Why?\"", "The end.")) {
            counter.sentence(sentence, "file", 1);
        }
        counter.endOfFile();
        // The last period has nothing after it, and "!)." is one candidate.
        assertThat(Learning.learn(tally, new Recipe(), "", List.of()).allCandidates())
                .isEqualTo(new Learned.Counts(4, 2));
    }

    @ParameterizedTest
    @EnumSource
    void mergedTalliesGiveTheSameBytesInAnyOrder(Method method) throws IOException {
        assertThat(ruleFile(Tally.of(read(GREEK), null).merge(Tally.of(read(ENGLISH), null)), method))
                .isEqualTo(ruleFile(Tally.of(read(ENGLISH, GREEK), null), method));
    }

    @ParameterizedTest
    @EnumSource
    void writtenRulesReadBackWholeAndSplitAlike(Method method) throws IOException {
        RuleSet learned = Learning.learn(read(GREEK, ENGLISH), new Recipe().method(method).language("el")
                .shippedWordList(true)).rules();
        RuleSet reread = RuleFile.parse("file", RuleFile.format(learned));
        String text = (Files.readString(GREEK) + Files.readString(ENGLISH)).replace('\n', ' ');
        assertThat(RuleFile.format(reread)).isEqualTo(RuleFile.format(learned));
        assertThat(SpanFinder.of(reread).boundaries(text)).isEqualTo(SpanFinder.of(learned).boundaries(text));
    }

    @Test
    void everyRuleShowsItsTrueCountsAndEachLayerRemovesBeforeItInserts() throws IOException {
        Tally tally = Tally.of(read(ENGLISH), null);
        Table table = new Table(tally, MarkSet.COMMON);
        for (Layer layer : Learning.learn(tally, new Recipe().language("en").shippedWordList(true), "", List.of())
                .rules()
                .layers()) {
            assertThat(layer.rules()).map(Rule::action).isSorted();
            for (Rule rule : layer.rules()) {
                int[] rows = table.rows(row -> rule.matches(table.environments[row]));
                assertThat(List.of(rule.n1(), rule.n2())).as("%s", rule).containsExactly(
                        Arrays.stream(rows).mapToLong(row -> table.n1[row]).sum(),
                        Arrays.stream(rows).mapToLong(row -> table.n2[row]).sum());
            }
        }
    }

    @Test
    void thePapersRulesMeetItsCriteria() throws IOException {
        Table table = new Table(Tally.of(read(ENGLISH), null), MarkSet.COMMON);
        long candidates = Arrays.stream(table.n1).sum() + Arrays.stream(table.n2).sum();
        boolean[] boundaries = table.allBoundaries();
        assertThat(table.apply(Layer.of("", PaperSelection.removes(table)), boundaries).rules()).isNotEmpty()
                .allMatch(rule -> rule.action() == Action.REMOVE && rule.n1() > rule.n2()
                && rule.n2() < candidates * 0.01);
        List<Rule> inserts = PaperSelection.inserts(table, table.rows(row -> !boundaries[row]));
        assertThat(table.apply(Layer.of("", inserts), boundaries).rules()).isNotEmpty()
                .allMatch(rule -> rule.action() == Action.INSERT && rule.n1() == 0 && rule.n2() > 0);
    }

    @Test
    void aFullTallyForgetsRareWordsButNoCandidate() throws IOException {
        Tally tally = new Tally(200);
        Counter counter = new Counter(tally, null);
        for (int i = 0; i < 5000; i++) {
            counter.sentence("Ask Brgm. Name" + i + " about word" + i + ".", "file", i);
        }
        counter.endOfFile();
        Learned learned = Learning.learn(tally, new Recipe(), "", List.of());
        assertThat(tally.environments.size()).isLessThan(200);
        assertThat(learned.allCandidates()).isEqualTo(new Learned.Counts(5000, 4999));
        assertThat(SpanFinder.of(learned.rules()).boundaries("See Brgm. Vale. Go.")).containsExactly(15, 19);
    }
}
