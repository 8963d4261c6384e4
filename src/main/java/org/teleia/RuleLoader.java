package org.teleia;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.teleia.io.BadInputException;
import org.teleia.io.Inputs;
import org.teleia.rules.RuleCheck;
import org.teleia.rules.RuleFile;
import org.teleia.rules.RuleSet;
import org.teleia.rules.RuleSource;
import org.teleia.rules.Shipped;
import org.teleia.srx.SrxCheck;

/**
 * Puts a {@link Segmenter} together from a language and files, as the command's options do. It is a builder: each
 * setting returns this loader, which is not thread-safe.
 *
 * <p>Files alone stand alone. With a language they lie over its shipped rules, unless one is SRX, for which the
 * language is the code to look up, or none are shipped. With neither, the rules for any language serve.
 */
public final class RuleLoader {
    private final Inputs inputs;
    private final List<RuleSource> files = new ArrayList<>();
    private final List<RuleSource> wordLists = new ArrayList<>();
    private @Nullable String language;
    private @Nullable String domain;
    private boolean alone;

    /**
     * What {@link #check} found in one file.
     *
     * @param file its name
     * @param rules how many it has
     * @param problems each with its line and its remedy
     */
    public record Report(String file, int rules, List<String> problems) {}

    /** Makes a loader that reads files so. */
    public RuleLoader(ReadOptions options) {
        inputs = options.inputs();
    }

    /** Returns the newest version of the rule file's format that this release reads. */
    public static int formatVersion() {
        return RuleFile.VERSION;
    }

    /** Returns whether a file starts as CSV or SRX rules do. */
    public static boolean isRuleFile(Path file) {
        return RuleSource.isRuleFile(file);
    }

    /** Sets the language. */
    public RuleLoader language(String code) {
        language = code;
        return this;
    }

    /** Takes the language's shipped rules for this {@link Segmenter#withDomain domain}. */
    public RuleLoader domain(String name) {
        domain = name;
        return this;
    }

    /** Reads a rule file, CSV or SRX, which overrides those before it. */
    public RuleLoader rules(Path file) throws IOException {
        files.add(RuleSource.rules(file, inputs));
        return this;
    }

    RuleLoader rules(List<Path> all) throws IOException {
        files.addAll(RuleSource.rules(all, inputs));
        return this;
    }

    /** Reads a word list, which overrides all rule files. */
    public RuleLoader abbreviations(Path file) throws IOException {
        wordLists.add(RuleSource.words(file, inputs));
        return this;
    }

    /** Has the rule files stand alone, even with a language. */
    public RuleLoader withoutShippedRules() {
        alone = true;
        return this;
    }

    /** Returns the segmenter. */
    public Segmenter load() throws IOException {
        List<RuleSource> shipped = shipped();
        List<RuleSource> sources = new ArrayList<>(shipped);
        sources.addAll(files);
        sources.addAll(wordLists);
        Segmenter segmenter = Segmenter.of(sources, language, inputs.notes());
        if (!alone && !files.isEmpty() && shipped.isEmpty() && isMerePatch(segmenter)) {
            if (language != null) {
                throw Shipped.unknown(language);
            }
            inputs.notes().accept("warning: " + files.get(0).name() + " stands alone, and so ends a sentence even"
                    + " inside 3.50. If it is meant to mend the shipped rules, name their language too, as in"
                    + " --lang en.");
        }
        return segmenter;
    }

    /** Whether the rules were not learned, and lack what nearly any complete set has. */
    private static boolean isMerePatch(Segmenter segmenter) {
        return !segmenter.hasSrx() && segmenter.about(RuleSet.Fact.METHOD).isEmpty()
                && segmenter.about(RuleSet.Fact.LANGUAGE).isEmpty()
                && segmenter.boundaries("It is 3.50 now").length > 1;
    }

    /** Returns, for each rule file, all its faults and the rules in it that can never fire. */
    public List<Report> check() throws IOException {
        RuleSet below = RuleSource.parseAll(shipped());
        List<Report> reports = new ArrayList<>();
        for (RuleSource file : files) {
            if (file.kind() == RuleSource.Kind.SRX) {
                SrxCheck check = SrxCheck.of(file, language, inputs.notes());
                reports.add(new Report(file.name(), check.ruleCount(), check.problems()));
                continue;
            }
            List<BadInputException> faults = new ArrayList<>();
            RuleSet rules = RuleFile.parse(file.name(), file.text(), below, faults);
            below = below.then(rules);
            reports.add(new Report(file.name(), rules.rules().size(), Stream.concat(
                    faults.stream().map(fault -> String.valueOf(fault.getMessage())),
                    RuleCheck.check(rules.rules(), below.marks()).stream().map(finding ->
                            file.name() + ", line " + finding.rule().line() + ": " + finding.problem() + "."))
                    .toList()));
        }
        return reports;
    }

    private List<RuleSource> shipped() {
        if (domain != null) {
            return List.of(Shipped.domain(language == null ? Shipped.ANY_LANGUAGE : language, domain));
        }
        return files.isEmpty() || (language != null && !alone && !RuleSource.hasSrx(files)
                && Shipped.has(language))
                ? List.of(RuleSource.shipped(language == null ? Shipped.ANY_LANGUAGE : language)) : List.of();
    }
}
