package org.teleia.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.teleia.rules.WordRules.ListKind;

class WordRulesTest {
    private static final String EVERY_SECTION = """
            Dr./z. B./[before-number]/No./[may-end]/Dept./[name-end]/Inc./[after-name]/Chairman/[usually-end]/etc.
            [starters]/The/[opening-titles]/Mr/[before-ordinal]/im/[after-ordinal]/Stock/[continuations]/と
            [false-continuations]/とても/[final-particles]/ค่ะ/[before-letter]/vitamin/[speech-verbs]/shouted
            [exclaimed-names]/Yahoo!
            """;

    private static Layer layer(String list, ListKind kind, Map<String, List<String>> below) throws IOException {
        return WordRules.layer(WordList.parse("mine.txt", "mine.txt", list.replace('/', '\n')), kind, below);
    }

    @Test
    void everyTemplateGivesARuleForSomeList() throws IOException {
        assertThat(layer(EVERY_SECTION, ListKind.USER, Map.of()).rules().stream().map(Rule::source))
                .containsExactlyElementsOf(WordRuleTemplate.ALL.stream().filter(row -> row.unless().isEmpty())
                        .map(row -> "mine.txt: " + row.name()).toList());
        assertThat(layer("[opening-titles]/Mr", ListKind.USER,
                Map.of("may-end", List.of("Dept"), "corpus-may-end", List.of("Univ"))).rules()).map(Rule::when)
                .containsExactly("word=@corpus-may-end|@may-end & next=@user-opening-titles & space=yes"
                        + " & next.first=upper|caseless");
    }

    @Test
    void aMissingListTakesAwayAnExclusionOrAWholeAlternative() throws IOException {
        Layer layer = layer("[name-end]/Inc./[opening-titles]/Mr", ListKind.SHIPPED, Map.of());
        assertThat(layer.lists()).containsOnlyKeys("name-end");
        assertThat(layer.rules()).map(Rule::toString).containsExactly(
                "period,remove,word=@name-end & close=none & next.first=caseless & script=latin",
                "period,remove,word=@name-end & close=none & open!=quote",
                "period,insert,word=@name-end & word.before=space|comma & next.after!=period & next.first=upper"
                        + " & space=yes & open=none");
    }

    @Test
    void anOriginIsTheSameAfterItsFileWasWrittenAndRead() throws IOException {
        Layer words = layer(EVERY_SECTION, ListKind.USER, Map.of());
        Rule any = words.rules().get(0);
        RuleSet written = RuleSet.EMPTY.then(words).then(Layer.of("others", List.of(Origin.NONE, Origin.CORPUS,
                Origin.DOCUMENTS, Origin.LANGUAGES, Origin.ANSWERS, Origin.FURTHER_MARK, Origin.MARK_IN_RAW_TEXT,
                Origin.ofNetGain(7),
                Origin.CORPUS.overruling(any.source())).stream().map(any::from).toList()));
        assertThat(RuleFile.parse("rules.csv", RuleFile.format(written)).rules()).map(Rule::origin)
                .containsExactlyElementsOf(written.rules().stream().map(Rule::origin).toList());
        assertThat(Shipped.builtIn("safeguards", RuleSource.shipped("en").parse(RuleSet.EMPTY)).rules())
                .map(rule -> rule.origin().kind())
                .containsOnly(Origin.Kind.BUILT_IN);
    }
}
