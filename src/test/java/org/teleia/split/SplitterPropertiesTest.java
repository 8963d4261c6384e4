package org.teleia.split;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.teleia.annotate.Feature;
import org.teleia.annotate.LinePolicy;
import org.teleia.apply.Applier;
import org.teleia.apply.CompiledRules;
import org.teleia.rules.RuleFile;
import org.teleia.rules.RuleSet;
import org.teleia.rules.RuleSource;
import org.teleia.rules.SourceStack;
import org.teleia.text.Chars;
import org.teleia.text.IntList;

class SplitterPropertiesTest {
    private static final List<String> LANGUAGES = List.of("en", "de", "el", "hi", "ja", "ru", "und", "th",
            "en unmarked", "en legal", "de legal", "es legal");
    private static final int LONGEST = Options.DEFAULT.maxLength();
    private static final Map<String, RuleSet> RULES = new HashMap<>();
    private static final Map<String, CompiledRules> ENGINES = new HashMap<>();

    @Property(seed = "1", tries = 3000)
    void sentencesAndWhitespaceRebuildTheInput(@ForAll Random random) throws IOException {
        String text = RandomText.of(random, 80);
        Splitter splitter = splitter(random, random.nextBoolean() ? 2 + random.nextInt(30) : LONGEST);
        int[] spans = streamed(splitter, text, 1 << 14, false);
        int position = 0;
        for (int i = 0; i < spans.length; i += 2) {
            String sentence = text.substring(spans[i], spans[i + 1]);
            assertThat(Chars.strip(text.substring(position, spans[i]))).isEmpty();
            assertThat(sentence).isNotEmpty().isEqualTo(Chars.strip(sentence))
                    .hasSizeLessThanOrEqualTo(splitter.options().maxLength());
            assertThat(Character.isLowSurrogate(sentence.charAt(0))).isFalse();
            position = spans[i + 1];
        }
        assertThat(Chars.strip(text.substring(position))).isEmpty();
    }

    @Property(seed = "2", tries = 4000)
    void noGraphemeIsCut(@ForAll Random random) throws IOException {
        // An accent on the last of hundreds of spaces is beyond the window, and is taken to start a sentence.
        String text = "x" + RandomText.of(random, 60).replace(" ".repeat(250), " ");
        Set<Integer> graphemeEnds = Pattern.compile("\\X").matcher(text).results().map(MatchResult::end)
                .collect(Collectors.toSet());
        int[] spans = new Splitter(engine(random), Options.DEFAULT.withLines(LinePolicy.NONE)).spans(text)
                .toArray();
        assertThat(graphemeEnds).as(text).containsAll(Arrays.stream(spans).skip(1).boxed().toList());
    }

    @Property(seed = "3", tries = 1500)
    void compiledEqualsInterpretedForShippedRules(@ForAll Random random) throws IOException {
        String language = LANGUAGES.get(random.nextInt(LANGUAGES.size()));
        String text = RandomText.of(random, 80);
        LinePolicy lines = random.nextBoolean() ? LinePolicy.RULES : LinePolicy.NONE;
        assertThat(new Splitter(engine(language), Options.DEFAULT.withLines(lines)).boundaries(text)).as(text)
                .isEqualTo(Interpreter.boundaries(RULES.get(language), text, lines == LinePolicy.RULES));
    }

    @Property(seed = "4", tries = 600)
    void compiledEqualsInterpretedForAnyRules(@ForAll Random random) throws IOException {
        String file = randomRuleFile(random);
        RuleSet rules = RuleFile.parse("random", file);
        String text = RandomText.of(random, 1000);
        LinePolicy lines = random.nextBoolean() ? LinePolicy.RULES : LinePolicy.NONE;
        assertThat(Splitter.of(rules).with(Options.DEFAULT.withLines(lines)).boundaries(text)).as(file)
                .isEqualTo(Interpreter.boundaries(rules, text, lines == LinePolicy.RULES));
    }

    @Property(seed = "5", tries = 2500)
    void readSizeChangesNothing(@ForAll Random random) throws IOException {
        String text = RandomText.of(random, 400);
        Splitter splitter = splitter(random, random.nextInt(3) == 0 ? 2 + random.nextInt(300) : LONGEST);
        assertThat(streamed(splitter, text, 1 + random.nextInt(random.nextBoolean() ? 3 : 90), false)).as(text)
                .isEqualTo(streamed(splitter, text, text.length() + 1, false));
    }

    @Property(seed = "6", tries = 150)
    void deferringToAnotherThreadChangesNothing(@ForAll Random random) throws IOException {
        String text = RandomText.of(random, 40_000);
        Splitter splitter = splitter(random, random.nextBoolean() ? 2 + random.nextInt(300) : LONGEST);
        assertThat(streamed(splitter, text, 9000 + random.nextInt(9000), true))
                .isEqualTo(streamed(splitter, text, text.length() + 1, false));
    }

    @Property(seed = "7", tries = 2000)
    void normalisationAndTheKindOfSpaceChangeNothing(@ForAll Random random) throws IOException {
        String text = RandomText.of(random, 30).replace("x".repeat(300), "x").replaceAll("([ ).])\\1{9,}", "$1");
        Splitter splitter = new Splitter(engine(pick(random, LANGUAGES.subList(0, 7))),
                Options.DEFAULT.withLines(pick(random, List.of(LinePolicy.BLANK, LinePolicy.EVERY, LinePolicy.NONE)))
                        .withQuotesKept(random.nextInt(3) == 0));
        List<UnaryOperator<String>> changes = List.of(plain -> Normalizer.normalize(plain, Normalizer.Form.NFD),
                plain -> Normalizer.normalize(plain, Normalizer.Form.NFC), plain -> plain.replace(' ', '\u202f'),
                plain -> plain.replace("\r\n", "\n").replace("\n", "\r\n"));
        for (UnaryOperator<String> change : changes) {
            // A line is measured in characters, as it was when it was wrapped, so its fill may tell NFD from NFC.
            String sample = changes.indexOf(change) < 2 ? text.replaceAll("\\R", "\n\n") : text;
            assertThat(sentences(splitter, change.apply(sample))).as(sample)
                    .isEqualTo(sentences(splitter, sample).stream().map(change).toList());
        }
    }

    @Property(seed = "8", tries = 1500)
    void windowsLineEndsChangeNothing(@ForAll Random random) throws IOException {
        String text = RandomText.of(random, 30).replace("x".repeat(300), "x").replaceAll("([ ).])\\1{9,}", "$1")
                .replace("\r\n", "\n");
        Splitter splitter = new Splitter(engine(random), Options.DEFAULT);
        assertThat(sentences(splitter, text.replace("\n", "\r\n"))).as(text)
                .isEqualTo(sentences(splitter, text).stream().map(each -> each.replace("\n", "\r\n")).toList());
    }

    @Property(seed = "9", tries = 1500)
    void noSentenceIsShorterThanTheLeastUnlessItIsTheOnlyOne(@ForAll Random random) throws IOException {
        String text = RandomText.of(random, 120);
        int least = 1 + random.nextInt(60);
        Splitter plain = new Splitter(engine(random), Options.DEFAULT);
        Splitter joining = plain.with(Options.DEFAULT.withLengths(least, LONGEST));
        List<String> sentences = sentences(joining, text);
        assertThat(sentences.size() <= 1 || sentences.stream().allMatch(each -> each.length() >= least)).as(text)
                .isTrue();
        assertThat(Arrays.stream(plain.boundaries(text)).boxed())
                .containsAll(Arrays.stream(joining.boundaries(text)).boxed().toList());
    }

    private static String randomRuleFile(Random random) {
        StringBuilder file = new StringBuilder("mark,action,when\n,marks,. ? ! … 。 ; : 𑁇 line item label aside"
                + (random.nextBoolean() ? " closer" : "") + (random.nextBoolean() ? " space\n" : "\n"));
        for (int rule = random.nextInt(90); rule > 0; rule--) {
            file.append(
                    pick(random, List.of("period", "period", "any", "question|stop", "ellipsis", "colon", "U+11047",
                            "line", "line|space", "item|label|aside", "closer")))
                    .append(random.nextBoolean() ? ",remove," : ",insert,");
            for (int condition = 1 + random.nextInt(4); condition > 0; condition--) {
                Feature feature = pick(random, Feature.ALL);
                List<String> values = feature == Feature.WORD_ENDING ? List.of("str", "ole", "one")
                        : feature.whole() != feature ? List.of("e", "he", "Th", "éc", "e\u0301co", "r", "他", "t", "14")
                        : feature.isWord() ? RandomText.WORDS : feature.choices();
                file.append(feature).append(random.nextInt(6) == 0 ? "!=" : "=").append(pick(random, values))
                        .append('|')
                        .append(pick(random, values))
                        .append(condition == 1 ? "\n" : random.nextInt(8) == 0 ? " or " : " & ");
            }
        }
        return file.toString();
    }

    private static <T> T pick(Random random, List<T> values) {
        return values.get(random.nextInt(values.size()));
    }

    private static List<String> sentences(Splitter splitter, String text) {
        IntList spans = splitter.spans(text);
        List<String> sentences = new ArrayList<>();
        for (int i = 0; i < spans.size(); i += 2) {
            sentences.add(text.substring(spans.get(i), spans.get(i + 1)));
        }
        return sentences;
    }

    private static int[] streamed(Splitter splitter, String text, int readSize, boolean defer) throws IOException {
        SplitRun run = splitter.start((event, offset) -> { });
        Reader reader = new StringReader(text);
        IntList spans = new IntList();
        Batch[] batches = {new Batch(), new Batch()};
        StringBuilder covered = new StringBuilder();
        for (int turn = 0; run.read(reader, readSize, batches[turn], defer); turn = defer ? 1 - turn : 0) {
            Batch batch = batches[turn];
            batch.finish();
            covered.append(batch.text().chars, batch.from(), batch.to() - batch.from());
            for (int i = 0; i < batch.sentenceCount(); i++) {
                spans.add((int) batch.offset() + batch.start(i));
                spans.add((int) batch.offset() + batch.end(i));
            }
        }
        assertThat(covered).hasToString(text);
        return spans.toArray();
    }

    private static Splitter splitter(Random random, int maxLength) throws IOException {
        return new Splitter(engine(random), new Options(pick(random, List.of(LinePolicy.values())),
                random.nextInt(3) == 0, random.nextInt(4) == 0 ? random.nextInt(Math.min(maxLength, 60)) : 0, maxLength,
                null));
    }

    private static CompiledRules engine(Random random) throws IOException {
        return engine(pick(random, LANGUAGES));
    }

    private static CompiledRules engine(String language) throws IOException {
        if (!RULES.containsKey(language)) {
            String[] parts = language.split(" ");
            SourceStack stack = new SourceStack(List.of(RuleSource.shipped(parts[0])), parts[0]);
            if (parts.length > 1) {
                stack = parts[1].equals("legal") ? stack.withDomain(parts[1], true)
                        : stack.withSpaces(true, RuleSource.parseAll(stack.sources()));
            }
            RULES.put(language, RuleSource.parseAll(stack.sources()));
            ENGINES.put(language, new Applier(RULES.get(language)));
        }
        return ENGINES.get(language);
    }
}
