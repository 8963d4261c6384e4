package org.teleia.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;
import org.teleia.Rewriter;
import org.teleia.Token;
import org.teleia.io.IoSupplier;

/**
 * One operation rewrites 1,000 Portuguese sentences whose words have all their readings from a lexicon. As in the
 * paper, three rules
 * in four join or split, and the others disambiguate. Each is drawn from a place in the treebank, so they do fire.
 */
@State(Scope.Thread)
// In a heap that keeps growing, the time goes into touching new pages.
@Fork(value = 1, jvmArgsAppend = {"-Xms384m", "-Xmx384m", "-XX:+AlwaysPreTouch"})
@Warmup(iterations = 3, time = 2)
@Measurement(iterations = 5, time = 2)
public class RewriteBenchmark {
    static final int SENTENCES = 1000;

    @Param({"300", "3000"})
    public int rules;

    private final List<List<Token>> sentences = new ArrayList<>();
    private Rewriter rewriter = IoSupplier.unchecked(() -> Rewriter.parse(""));

    @Setup
    public void prepare() throws IOException {
        Path treebank = Path.of(System.getProperty("corpora")).resolveSibling("tokens").resolve("pt_bosque.conllu");
        List<List<String[]>> rows = Stream.of(Files.readString(treebank).split("\n\n")).map(sentence -> sentence.lines()
                .filter(line -> line.matches("\\d+\t.*")).map(line -> line.split("\t")).toList()).toList();
        Map<String, Map<String, Map<String, String>>> lexicon = new HashMap<>();
        rows.stream().flatMap(List::stream).forEach(row -> lexicon.computeIfAbsent(row[1], form -> new TreeMap<>())
                .putIfAbsent(row[3], Map.of("lemma", row[2], "CAT", row[3])));
        Map<String, Token> tokens = new HashMap<>();
        lexicon.forEach((form, readings) -> tokens.put(form, new Token(form, List.copyOf(readings.values()))));
        List<List<Token>> all = rows.stream().map(sentence -> sentence.stream()
                .map(row -> Objects.requireNonNull(tokens.get(row[1]))).toList()).toList();
        sentences.addAll(all.subList(0, SENTENCES));
        Random random = new Random(1);
        Set<String> drawn = new LinkedHashSet<>();
        while (drawn.size() < rules) {
            List<Token> sentence = all.get(random.nextInt(all.size()));
            int start = random.nextInt(sentence.size());
            if (start + 3 <= sentence.size()) {
                rule(drawn.size() % 8, sentence.subList(start, start + 3), random).ifPresent(drawn::add);
            }
        }
        rewriter = Rewriter.parse(String.join("\n", drawn));
    }

    private static Optional<String> rule(int kind, List<Token> three, Random random) {
        Token middle = three.get(1);
        if (kind < 2) {
            return middle.readings().size() < 2 ? Optional.empty()
                    : Optional.of("3> |" + tag(three.get(0), random) + "| "
                    + tag(middle, 0) + tag(middle, 1) + " |" + tag(three.get(2), random) + "| --> "
                    + tag(middle, random.nextInt(2)) + "+.");
        }
        if (kind == 2) {
            return middle.surface().length() < 6 ? Optional.empty() : Optional.of("1> " + surface(middle.surface())
                    + " --> " + surface(middle.surface().substring(0, 3)) + ", "
                    + surface(middle.surface().substring(3))
                    + ".");
        }
        return Optional.of("2> " + three.stream().map(token -> surface(token.surface()))
                .collect(Collectors.joining(", ")) + " --> [CAT='PROPN'].");
    }

    private static String surface(String text) {
        return "[surface='" + text.replace("'", "''") + "']";
    }

    private static String tag(Token token, Random random) {
        return tag(token, random.nextInt(token.readings().size()));
    }

    private static String tag(Token token, int reading) {
        return "[CAT='" + token.readings().get(reading).get("CAT") + "']";
    }

    @Benchmark
    public void rewrite(Blackhole results) {
        sentences.forEach(sentence -> results.consume(rewriter.rewrite(sentence)));
    }
}
