package org.teleia.srx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.teleia.srx.Samples.rule;
import static org.teleia.srx.Samples.srx;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicReference;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.teleia.Effort;
import org.teleia.SharedData;
import org.teleia.annotate.LinePolicy;
import org.teleia.io.BadInputException;
import org.teleia.rules.RuleSource;
import org.teleia.rules.RuleSource.Kind;
import org.teleia.split.Batch;
import org.teleia.split.Options;
import org.teleia.split.SplitRun;
import org.teleia.split.Splitter;

class SrxEngineTest {
    private static final List<String> TOKENS =
            List.of("a", "b", "A", "Mr", "é", "1", ".", ".", ". ", "?", " ", " ", "\n", "\r\n", "\"", "]", "😀");
    /** What a class holds only with Unicode's definitions. */
    private static final List<String> WIDE_TOKENS = List.of("я", "Я", "É", "٣", "\u00A0", "\u0301", "«", "$", "aẞ");
    /** What Segment reads as Java does, even inside its look-behind. */
    private static final List<String> PLAIN_PARTS = List.of("\\.", "[.?]+", "\\s", "\\s*", "\\p{Lu}", "[ab]{1,2}", "a?",
            "(?:\\.|\\. a|b)", "\"?", "\\n", "(?=a)", "(?!\\s)", "\\d", "Mr", "(?i:A)");
    private static final List<String> ODD_PARTS = List.of("^", "$", "\\b", "\\z", "(?<=\\.)", "(?<!a)", "(?m)", "(?iU)",
            "(?-i)", "(?s).", ".*?", "\\R", "\\X", "[]a]", "[^]a]", "[a[.]&&[^b]]+", "\\Q.]\\E?", "\\x{1F600}", "😀+",
            "\\uD83D\\uDE00", "\\056", "\\x2e", "\\cJ", "(a|\\.)\\1", "(?>a|ab)", "a*+", "(?:a{0,40}\\.){2,}", "|",
            "\\w", "\\W", "\\S", "\\D", "[^\\w]", "\\p{Alpha}", "\\p{Punct}", "(?i)", "(?-U)", "(?-u)", "я", "(?i:aß)",
            "É", "(?x: a )", "\\N{FULL STOP}", "\\pL{3}", "(?:a?){2}");

    @Property(tries = 600, seed = "6")
    void agreesWithSegmentOnRandomRules(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        String srx = randomRules(random, PLAIN_PARTS);
        String text = draw(random, TOKENS.subList(0, TOKENS.size() - 1), 40);
        assertThat(Samples.splitter(srx, "en").boundaries(text)).as(srx + text)
                .isEqualTo(Segment.of(srx, "en").boundaries(text));
    }

    @Property(tries = 6000, seed = "6")
    void theSieveLetsEveryMatchThrough(@ForAll long seed) {
        Random random = new Random(seed);
        String regex = draw(random, allParts(), 4);
        String text = draw(random, TOKENS, 6) + draw(random, WIDE_TOKENS, 4) + draw(random, TOKENS, 6);
        int flags = random.nextBoolean() ? Pattern.UNICODE_CHARACTER_CLASS : 0;
        PrefilterPattern outline = new PrefilterParser(flags).parse(regex);
        Prefilter forward = new Prefilter(Map.of(0, outline), false);
        Prefilter backward = new Prefilter(Map.of(0, outline), true);
        for (Matcher matcher = Pattern.compile(regex, flags).matcher(text); matcher.find();) {
            if (matcher.start() < text.length() && Character.isLowSurrogate(text.charAt(matcher.start()))) {
                continue;
            }
            assertThat(read(forward, matcher.group())).as(regex + " on " + matcher.group()).containsExactly(0);
            assertThat(read(backward, new StringBuilder(matcher.group()).reverse().toString())).containsExactly(0);
        }
    }

    @Property(tries = 600, seed = "6")
    void sentencesDoNotDependOnHowReadsFall(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        List<RuleSource> sources = new ArrayList<>();
        for (int i = random.nextInt(3); i >= 0; i--) {
            sources.add(new RuleSource(Kind.SRX, "random.srx", randomRules(random, allParts())));
        }
        if (random.nextBoolean()) {
            sources.add(random.nextInt(sources.size() + 1), new RuleSource(Kind.WORDS, "words", "Mr\na"));
        }
        Splitter splitter = new Stack(sources, "en").finder(warning -> { })
                .with(Options.DEFAULT.withLines(LinePolicy.values()[random.nextInt(3)]));
        String text = draw(random, TOKENS, random.nextInt(30) == 0 ? 4000 : 60);
        assertThat(streamed(splitter, text, 1 + random.nextInt(5))).as(sources + text)
                .isEqualTo(splitter.boundaries(text));
    }

    @ParameterizedTest
    @ValueSource(strings = {"en", "el"})
    void agreesWithSegmentOnLanguageToolsRules(String language) throws IOException {
        String text = Samples.inParagraphs(Files.readString(Path.of("corpora", language, "sample.txt")));
        Splitter splitter = Samples.splitter(Samples.languageTool(), language + "_two");
        int[] expected = Segment.of(Samples.languageTool(), language + "_two").boundaries(text);
        assertThat(splitter.boundaries(text)).hasSizeGreaterThan(150).isEqualTo(expected);
        assertThat(streamed(splitter, text, 7)).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "segment-simple-1.0.srx"})
    @Tag(Effort.SLOW)
    void agreesWithSegmentOnRealFilesAndText(String file) throws IOException {
        Path corpora = SharedData.path("corpora");
        String srx = file.isEmpty() ? Samples.languageTool() : Files.readString(SharedData.path("srx/" + file));
        for (String language : SrxReport.LANGUAGES) {
            String text = Samples.inParagraphs(
                    Samples.corpus(corpora, language, Samples.WHOLE ? Integer.MAX_VALUE : 25_000));
            Agreement agreement = Agreement.of(text, Samples.splitter(srx, language + "_two").boundaries(text),
                    Segment.of(srx, language + "_two").boundaries(text));
            assertThat(agreement.boundaries()).isGreaterThan(50);
            assertThat(agreement.percent()).as(language + agreement).isGreaterThanOrEqualTo(Agreement.TARGET);
        }
    }

    @Test
    void aPipeGetsEachSentenceBeforeTheNextIsComplete() throws IOException {
        assertThat(firstSentence(Samples.splitter(Samples.languageTool(), "en_two"), "It is late. We should g"))
                .isEqualTo("It is late.");
        assertThat(firstSentence(Samples.splitter(srx(rule("yes", "\\n", "")), "en"), "A line\n")).isEqualTo("A line");
        Splitter waiting = Samples.splitter(srx(rule("yes", "\\.\\s+", "\\p{Lu}")), "en");
        assertThat(firstSentence(waiting.with(Options.DEFAULT.withLines(LinePolicy.EVERY)), "A line.\n"))
                .isEqualTo("A line.");
    }

    @Test
    void aStreamWithNoBreakIsHeldInBoundedMemory() throws IOException {
        SplitRun run = Samples.splitter(srx(rule("yes", "\\.", ".*!")), "en")
                .with(Options.DEFAULT.withLines(LinePolicy.NONE).withLengths(0, 1000)).start();
        Reader reader = new StringReader("so on. ".repeat(20_000));
        int longest = 0;
        for (Batch batch = new Batch(); run.read(reader, 512, batch, false);) {
            longest = Math.max(longest, batch.text().chars.length);
        }
        assertThat(longest).isBetween(1000, 20_000);
    }

    @ParameterizedTest
    @ValueSource(strings = {"(.*a){25}(?=b)", "(?=(a+)+\\1b)a", "(?=a*a*b)a"})
    void aRunawayPatternIsNamed(String pattern) throws IOException {
        Splitter splitter = Samples.splitter(srx(rule("no", "x", ""), rule("yes", pattern, "")), "en");
        assertThatThrownBy(() -> splitter.boundaries("a".repeat(5000))).isInstanceOf(UncheckedIOException.class)
                .cause().isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("test.srx, line 3", "rule 2 of 'Main'", "runs away");
    }

    @Test
    void aStackOverflowIsNamed() throws IOException, InterruptedException {
        String nested = "(".repeat(40) + "a|bc" + ")".repeat(40);
        Splitter splitter = Samples.splitter(srx(rule("yes", "\\.", nested + "*!")), "en");
        AtomicReference<Throwable> failure = new AtomicReference<>();
        Thread thread = new Thread(null, () -> splitter.boundaries("." + "a".repeat(1000) + "!"), "small", 1 << 17);
        thread.setUncaughtExceptionHandler((ended, thrown) -> failure.set(thrown));
        thread.start();
        thread.join();
        assertThat(failure.get()).isInstanceOf(UncheckedIOException.class)
                .hasMessageContainingAll("line 2", "rule 1 of 'Main'", "afterbreak", "overflows the stack");
    }

    @Test
    void patternsThatSegmentMisreadsAreReadAsWritten() throws IOException {
        String stop = rule("yes", "\\.", "\\s");
        assertThat(Samples.splitter(srx(rule("no", "[*]\\.", ""), stop), "en").boundaries("a*. b1. c"))
                .containsExactly(7, 9);
        assertThat(Samples.splitter(srx(rule("no", "x(ab|c)+\\.", ""), stop), "en").boundaries("xabc. c. c"))
                .containsExactly(8, 10);
        assertThat(Samples.splitter(srx(rule("yes", "\\.", "(?<=a\\.)\\s")), "en").boundaries("a. b. c"))
                .containsExactly(2, 7);
    }

    private static List<String> allParts() {
        List<String> parts = new ArrayList<>(PLAIN_PARTS);
        parts.addAll(ODD_PARTS);
        return parts;
    }

    private static String randomRules(Random random, List<String> parts) {
        return srx(IntStream.rangeClosed(0, random.nextInt(5)).mapToObj(i -> rule(random.nextInt(3) == 0 ? "no" : "yes",
                draw(random, parts, 3), draw(random, parts, 2))).toArray(String[]::new));
    }

    private static String draw(Random random, List<String> parts, int most) {
        return random.ints(random.nextInt(most + 1), 0, parts.size()).mapToObj(parts::get)
                .collect(Collectors.joining());
    }

    private static int[] read(Prefilter sieve, String text) {
        Prefilter.State state = sieve.start();
        for (int c : text.codePoints().toArray()) {
            state = sieve.next(state, c);
        }
        return state.rules;
    }

    private static int[] streamed(Splitter splitter, String text, int readSize) throws IOException {
        SplitRun run = splitter.start();
        Reader reader = new StringReader(text);
        IntStream.Builder ends = IntStream.builder();
        for (Batch batch = new Batch(); run.read(reader, readSize, batch, false);) {
            for (int i = 0; i < batch.sentenceCount(); i++) {
                ends.add((int) batch.offset() + batch.end(i));
            }
        }
        return ends.build().toArray();
    }

    private static String firstSentence(Splitter splitter, String arrived) throws IOException {
        Reader pipe = new StringReader(arrived) {
            @Override
            public int read(char[] target, int offset, int length) throws IOException {
                int count = super.read(target, offset, length);
                assertThat(count).as("what a read that would block returns").isPositive();
                return count;
            }
        };
        Batch batch = new Batch();
        splitter.start().read(pipe, 100, batch, false);
        return batch.sentence(0);
    }
}
