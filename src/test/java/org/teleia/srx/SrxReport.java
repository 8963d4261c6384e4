package org.teleia.srx;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.teleia.rules.Shipped;
import org.teleia.split.Splitter;

/**
 * Measures agreement with other engines, and speed, on the corpora. Arguments: {@code read} or {@code export}, the
 * folder that holds {@code corpora} and {@code srx}, how many characters to take of each corpus file, and perhaps some
 * language codes.
 */
public final class SrxReport {
    static final List<String> LANGUAGES = List.of("en", "nl", "pl", "ro", "ru");

    private final Map<String, Total> totals = new TreeMap<>();

    private SrxReport() {}

    public static void main(String[] args) throws IOException {
        Path data = Path.of(args[1]);
        boolean export = args[0].equals("export");
        List<String> languages = args.length > 3 ? List.of(args).subList(3, args.length)
                : export ? Shipped.languages().stream().filter(code -> code.equals(Shipped.ANY_LANGUAGE)
                        || Files.exists(data.resolve("corpora").resolve(code))).toList() : LANGUAGES;
        SrxReport report = new SrxReport();
        for (String language : languages) {
            String corpus = Samples.corpus(data.resolve("corpora"), language, Integer.parseInt(args[2]));
            if (export) {
                report.export(language, corpus);
            } else {
                report.read(language, corpus, data.resolve("srx"));
            }
        }
        report.totals.forEach((name, total) -> System.out.printf(Locale.ROOT, "%-34s %7d boundaries %4d differ;"
                + " Teleia is %.1f to %.1f times as fast%n", name, total.boundaries, total.differences,
                total.ratios.getMin(), total.ratios.getMax()));
    }

    private void export(String language, String corpus) throws IOException {
        Stack stack = Samples.shipped(language);
        String srx = stack.export(System.err::println);
        Splitter ours = stack.finder(System.err::println);
        System.out.println(language + ": " + srx.length() + " characters");
        compare("Segment", language, corpus, ours, Segment.of(srx, language)::boundaries);
        compare("Okapi", language, corpus, ours, Okapi.of(srx, language)::boundaries);
    }

    private void read(String language, String corpus, Path folder) throws IOException {
        for (String name : List.of("LanguageTool", "segment-simple-1.0.srx")) {
            String srx = name.endsWith(".srx") ? Files.readString(folder.resolve(name)) : Samples.languageTool();
            String code = language + "_two";
            compare(name + ", Segment", language, corpus, Samples.splitter(srx, code),
                    Segment.of(srx, code)::boundaries);
        }
        for (String name : List.of("okapi-default.srx", "okapi-alternate.srx")) {
            String srx = Files.readString(folder.resolve(name));
            compare(name + ", Okapi", language, corpus, Samples.splitter(srx, language),
                    Okapi.of(srx, language)::boundaries);
        }
    }

    private void compare(String name, String language, String corpus, Splitter ours, Function<String, int[]> theirs) {
        for (boolean wrapped : new boolean[] {false, true}) {
            String text = wrapped ? Samples.inParagraphs(corpus) : Samples.onOneLine(corpus);
            Total total = totals.computeIfAbsent(name + (wrapped ? ", wrapped" : ", one line"), key -> new Total());
            Timed teleia = Timed.of(ours::boundaries, text);
            Timed other = Timed.of(theirs, text);
            Agreement agreement = Agreement.of(text, teleia.boundaries, other.boundaries);
            total.boundaries += agreement.boundaries();
            total.differences += agreement.differences().size();
            total.ratios.accept(teleia.speed / other.speed);
            System.out.printf(Locale.ROOT, "%-3s %-34s %6d boundaries %3d differ  Mchar/s: Teleia %.1f, other %.2f%n",
                    language, name, agreement.boundaries(), agreement.differences().size(), teleia.speed, other.speed);
            agreement.differences().stream().limit(10).forEach(difference -> System.out.println("    " + difference));
        }
    }

    private static final class Total {
        final DoubleSummaryStatistics ratios = new DoubleSummaryStatistics();
        int boundaries;
        int differences;
    }

    /** The best of as many runs as fit in a short time, in millions of characters a second. */
    private record Timed(int[] boundaries, double speed) {
        private static final long NANOSECONDS = 100_000_000;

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
