package org.teleia.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.teleia.ReadOptions;
import org.teleia.Rewriter;
import org.teleia.RuleLoader;
import org.teleia.Segmenter;
import org.teleia.rules.LanguageCodes;
import org.teleia.rules.Shipped;
import picocli.CommandLine.Option;

/** The options that choose rules. */
final class RuleOptions {
    @Option(names = "--lang", paramLabel = "CODE", completionCandidates = Codes.class,
            description = "Use the shipped rules for this language (default: und, for any language), or auto to tell"
                    + " each text's. With an SRX file, the code that it maps.")
    @Nullable String language;

    @Option(names = "--domain", paramLabel = "NAME",
            description = "Use the language's shipped rules for legal or science; 'teleia languages' lists them.")
    @Nullable String domain;

    @Option(names = "--unmarked", negatable = true, description = "Make the space a mark too, for chat and other text"
            + " whose sentences may end in none (default: only where the rules say so, as for Thai).")
    @Nullable Boolean unmarked;

    @Option(names = "--rules", paramLabel = "FILE", description = "One or more CSV or SRX rule files; each overrides"
            + " those before it, and those of --lang. Files of token rules, where they apply, run in their order.")
    List<Path> files = new ArrayList<>();

    @Option(names = "--abbreviations", paramLabel = "FILE",
            description = "Words that end no sentence, one on each line, with or without the period.")
    List<Path> abbreviations = new ArrayList<>();

    /** In {@code --rules a.csv b.csv note.txt}, only their content tells where the rule files end. */
    static String[] withFlagForEachFile(String[] args) {
        List<String> all = new ArrayList<>();
        for (String arg : args) {
            int count = all.size();
            boolean afterRules = (count > 1 && all.get(count - 2).equals("--rules"))
                    || (count > 0 && all.get(count - 1).startsWith("--rules="));
            if (afterRules && !all.contains("--") && new File(arg).isFile() && (RuleLoader.isRuleFile(Path.of(arg))
                    || (!args[0].equals("split") && Rewriter.isRuleFile(Path.of(arg))))) {
                all.add("--rules");
            }
            all.add(arg);
        }
        return all.toArray(new String[0]);
    }

    Segmenter load(ReadOptions options) throws IOException {
        return load(options, false);
    }

    /** If records name their own languages, the files lie over shipped rules, and a domain holds where there is one. */
    Segmenter load(ReadOptions options, boolean byRecord) throws IOException {
        return load(files, options, byRecord);
    }

    /** What finds the sentences for token rules, which are among the files. */
    Segmenter loadBesideTokenRules(ReadOptions options) throws IOException {
        return load(files.stream().filter(RuleOptions::isForSentences).toList(), options, false);
    }

    /** A pipe is not looked into, which would use it up. */
    static boolean isForSentences(Path file) {
        return Files.isRegularFile(file) && RuleLoader.isRuleFile(file);
    }

    private Segmenter load(List<Path> own, ReadOptions options, boolean byRecord) throws IOException {
        RuleLoader loader = loader(byRecord && language == null ? Shipped.ANY_LANGUAGE : language, own, options);
        for (Path file : abbreviations) {
            loader.abbreviations(file);
        }
        Segmenter segmenter = (domain == null ? loader : byRecord ? loader.domainWhereShipped(domain)
                : loader.domain(domain)).load();
        return unmarked == null ? segmenter : segmenter.withUnmarked(unmarked);
    }

    static RuleLoader loader(@Nullable String language, List<Path> files, ReadOptions options) throws IOException {
        RuleLoader loader = new RuleLoader(options);
        for (Path file : files) {
            loader.rules(file);
        }
        return language == null ? loader : loader.language(language).orNearestLanguage();
    }

    /** For the commands that make the rules of one language. */
    static void checkIsNotAuto(@Nullable String language) {
        if (LanguageCodes.isAuto(language)) {
            throw new IllegalArgumentException("A rule file holds the rules of one language, so give --lang its code,"
                    + " or und, in place of auto.");
        }
    }

    static final class Codes implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Stream.concat(Segmenter.languages().stream(), Stream.of(LanguageCodes.AUTO)).iterator();
        }
    }
}
