package org.teleia.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teleia.annotate.MarkSet;
import org.teleia.corpus.Corpus;
import org.teleia.io.Inputs;
import org.teleia.learn.Method;
import org.teleia.learn.RawText;
import org.teleia.learn.Recipe;
import org.teleia.rules.RuleFile;
import org.teleia.rules.RuleSet;
import org.teleia.rules.Shipped;
import org.teleia.srx.RuleStack;
import picocli.CommandLine.Option;

/** The options that say how to learn. */
final class LearnOptions {
    @Option(names = "--method", paramLabel = "NAME", description = "one-pass (default), paper or tbl.")
    @Nullable Method method;

    @Option(names = "--marks", paramLabel = "CHARS",
            description = "The characters that may end a sentence (default: found in the corpus).")
    @Nullable MarkSet marks;

    @Option(names = "--base", paramLabel = "CODE|FILE",
            description = "Start from these shipped rules or this rule file; und suits a new language.")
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

    Recipe recipe(@Nullable String language, List<Path> abbreviations, Inputs inputs) throws IOException {
        if (method != Method.TBL && (paperFeatures || threshold != null)) {
            throw new IllegalArgumentException("--paper-features and --threshold need --method tbl.");
        }
        Recipe recipe = new Recipe().method(method == null ? Method.ONE_PASS : method).marks(marks)
                .language(language == null ? "" : language).shippedWordList(!noWordList).paperFeatures(paperFeatures)
                .threshold(threshold == null ? Recipe.USUAL_THRESHOLD : threshold)
                .raw(RawText.tally(new Corpus(raw, inputs, null, null)));
        if (base != null) {
            recipe.base(readBase(base, inputs));
        }
        for (Path file : abbreviations) {
            recipe.userList(RuleStack.Source.words(file, inputs).wordList());
        }
        return recipe;
    }

    private static RuleSet readBase(String name, Inputs inputs) throws IOException {
        if (name.matches("[A-Za-z]{2,3}([-_][A-Za-z0-9]+)*") && !Files.isRegularFile(Path.of(name))) {
            return Shipped.rules(name);
        }
        RuleStack.Source file = RuleStack.Source.rules(Path.of(name), inputs);
        if (file.kind() == RuleStack.Kind.SRX) {
            throw new IllegalArgumentException("Learning cannot start from SRX rules; give --base a CSV rule file.");
        }
        return RuleFile.parse(file.name(), file.text());
    }
}
