package org.teleia.srx;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.teleia.apply.SpanFinder;
import org.teleia.rules.Shipped;

/**
 * Measures agreement with Segment, and the speed of both, on whole corpora. Arguments: {@code read} or {@code export},
 * the folder that holds {@code corpora} and {@code srx}, and perhaps some language codes.
 */
public final class SrxReport {
    static final List<String> LANGUAGES = List.of("en", "nl", "pl", "ro", "ru");
    static final List<String> FILES = List.of("okapi-default.srx", "okapi-alternate.srx", "segment-simple-1.0.srx");

    private SrxReport() {}

    public static void main(String[] args) throws IOException {
        Path data = Path.of(args[1]);
        boolean export = args[0].equals("export");
        List<String> languages = args.length > 2 ? List.of(args).subList(2, args.length)
                : export ? Shipped.languages() : LANGUAGES;
        for (String language : languages) {
            String corpus = Samples.corpus(data.resolve("corpora"), language, Integer.MAX_VALUE);
            if (export) {
                Stack stack = Samples.shipped(language);
                String srx = stack.export(System.err::println);
                compare(language + " " + srx.length() / 1000 + "k", corpus,
                        stack.finder(System.err::println), Segment.of(srx, language));
                continue;
            }
            Map<String, String> files = new LinkedHashMap<>(Map.of("LanguageTool", Samples.languageTool()));
            for (String name : FILES) {
                files.put(name, Files.readString(data.resolve("srx").resolve(name)));
            }
            for (Map.Entry<String, String> file : files.entrySet()) {
                String code = language + "_two";
                compare(language + " " + file.getKey(), corpus, Samples.splitter(file.getValue(), code),
                        Segment.of(file.getValue(), code));
            }
        }
    }

    private static void compare(String name, String corpus, SpanFinder ours, Segment theirs) {
        for (boolean oneLine : new boolean[] {true, false}) {
            String text = oneLine ? Samples.onOneLine(corpus) : Samples.inParagraphs(corpus);
            Timed teleia = Timed.of(ours::boundaries, text);
            Timed segment = Timed.of(theirs::boundaries, text);
            Agreement agreement = Agreement.of(text, teleia.boundaries, segment.boundaries);
            System.out.printf(Locale.ROOT, "%-26s %-10s %6d boundaries %3d differ %7.3f%%  Mchar/s: Teleia %.1f,"
                    + " Segment %.2f, ratio %.1f%n", name, oneLine ? "one line" : "paragraphs", agreement.boundaries(),
                    agreement.differences().size(), agreement.percent(), teleia.speed, segment.speed,
                    teleia.speed / segment.speed);
            agreement.differences().stream().limit(10).forEach(difference -> System.out.println("    " + difference));
        }
    }

    /** The best of as many runs as fit in a short time, in millions of characters a second. */
    private record Timed(int[] boundaries, double speed) {
        private static final long NANOSECONDS = 300_000_000;

        static Timed of(Function<String, int[]> engine, String text) {
            long begin = System.nanoTime();
            double best = 0;
            while (true) {
                long start = System.nanoTime();
                int[] boundaries = engine.apply(text);
                best = Math.max(best, 1e3 * text.length() / (System.nanoTime() - start));
                if (System.nanoTime() - begin > NANOSECONDS) {
                    return new Timed(boundaries, best);
                }
            }
        }
    }
}
