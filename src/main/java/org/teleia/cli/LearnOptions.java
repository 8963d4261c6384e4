package org.teleia.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.teleia.Learner;
import org.teleia.ReadOptions;
import org.teleia.RuleLoader;
import org.teleia.Segmenter;
import picocli.CommandLine.Option;

/** The options that say how to learn. */
final class LearnOptions {
    @Option(names = "--method", paramLabel = "NAME", description = "one-pass (default), paper or tbl.")
    Learner.@Nullable Method method;

    @Option(names = "--marks", paramLabel = "CHARS",
            description = "The characters that may end a sentence (default: found in the corpus).")
    @Nullable String marks;

    @Option(names = "--base", paramLabel = "CODE|FILE|none",
            description = "Start from these shipped rules or this rule file, in place of the shared rules."
                    + " none starts from no rule and no word list.")
    @Nullable String base;

    @Option(names = "--raw", paramLabel = "FILE", arity = "1..*",
            description = "Unmarked text in which to find abbreviations and sentence starters.")
    List<Path> raw = new ArrayList<>();

    @Option(names = "--no-word-list", description = "Leave out the word list that is shipped for --lang.")
    boolean noWordList;

    @Option(names = "--paper-features", description = "With --method tbl: use the paper's features.")
    boolean paperFeatures;

    @Option(names = "--threshold", paramLabel = "N",
            description = "With --method tbl: stop when the best rule gains less (default: 2).")
    @Nullable Integer threshold;

    /** Whether any option is set that only matters when rules are learned. */
    boolean isUsed() {
        return method != null || base != null || !raw.isEmpty() || noWordList || paperFeatures || threshold != null;
    }

    /** The files that these options name. */
    List<Path> inputs() {
        return Stream.concat(raw.stream(), Stream.ofNullable(base).map(Path::of).filter(Files::isRegularFile)).toList();
    }

    Learner learner(@Nullable String language, List<Path> abbreviations, ReadOptions options) throws IOException {
        if (method != Learner.Method.TBL && (paperFeatures || threshold != null)) {
            throw new IllegalArgumentException("--paper-features and --threshold need --method tbl.");
        }
        RuleOptions.checkIsNotAuto(language);
        Learner learner = Learner.forLanguage(language == null ? "" : language).reading(options)
                .method(method == null ? Learner.Method.ONE_PASS : method).raw(raw.toArray(new Path[0]));
        Optional.ofNullable(marks).ifPresent(learner::marks);
        Optional.ofNullable(threshold).ifPresent(learner::threshold);
        if (noWordList) {
            learner.noWordList();
        }
        if (paperFeatures) {
            learner.paperFeatures();
        }
        for (Path file : abbreviations) {
            learner.wordList(file);
        }
        return startFrom(base, learner, options);
    }

    /** Follows {@code --base}. */
    static Learner startFrom(@Nullable String base, Learner learner, ReadOptions options) throws IOException {
        if (base == null) {
            return learner;
        }
        if (Files.isRegularFile(Path.of(base)) || !base.matches("none|[A-Za-z]{2,3}([-_][A-Za-z0-9]+)*")) {
            return learner.base(new RuleLoader(options).rules(Path.of(base)).withoutShippedRules().load());
        }
        return base.equals("none") ? learner.noBase() : learner.base(Segmenter.forLanguage(base));
    }
}
