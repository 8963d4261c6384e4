package org.teleia;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.teleia.io.BadInputException;
import org.teleia.io.Inputs;
import org.teleia.rules.LanguageCodes;
import org.teleia.rules.LanguageLabels;
import org.teleia.rules.RuleCheck;
import org.teleia.rules.RuleFile;
import org.teleia.rules.RuleSet;
import org.teleia.rules.RuleSource;
import org.teleia.rules.Shipped;
import org.teleia.rules.SourceStack;
import org.teleia.srx.SrxCheck;

/**
 * Puts a {@link Segmenter} together from a language and files, as the command's options do. It is a builder: each
 * setting returns this loader, which is not thread-safe.
 *
 * <p>Files alone stand alone. With a language they lie over its shipped rules, unless one is SRX, for which the
 * language is the code to look up, or none are shipped. With neither, the rules for any language serve. With
 * {@code auto}, they lie over the rules of each text's language.
 */
public final class RuleLoader {
    private final Inputs inputs;
    private final List<RuleSource> files = new ArrayList<>();
    private final List<RuleSource> wordLists = new ArrayList<>();
    private @Nullable String language;
    private @Nullable String domain;
    private boolean domainRequired;
    private boolean alone;
    private boolean fallsBack;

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

    /**
     * Has a language without shipped rules {@link Segmenter#forLanguageOrNearest fall back}, with a warning. Files
     * that only mend other rules then lie over those; complete ones still stand alone.
     */
    public RuleLoader orNearestLanguage() {
        fallsBack = true;
        return this;
    }

    /** Takes the language's shipped rules for this {@link Segmenter#withDomain domain}. */
    public RuleLoader domain(String name) {
        domain = name;
        domainRequired = true;
        return this;
    }

    /** Likewise for texts in {@link Segmenter#withLanguage several languages}, of which only some have the domain. */
    public RuleLoader domainWhereShipped(String name) {
        domain = name;
        domainRequired = false;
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
        SourceStack shipped = shipped();
        LoadedRules rules = LoadedRules.of(shipped.plus(files).plus(wordLists), inputs.notes());
        if (!alone && !files.isEmpty() && shipped.sources().isEmpty() && isMerePatch(rules)) {
            if (language != null) {
                throw Shipped.unknown(language);
            }
            inputs.notes().accept("warning: " + files.get(0).name() + " stands alone, and so ends a sentence even"
                    + " inside 3.50. If it is meant to mend the shipped rules, name their language too, as in"
                    + " --lang en.");
        }
        return new Segmenter(rules);
    }

    /** Whether the rules were not learned, and lack what nearly any complete set has. */
    private static boolean isMerePatch(LoadedRules loaded) {
        return !RuleSource.hasSrx(loaded.stack().sources()) && loaded.rules().facts(RuleSet.Fact.METHOD).isEmpty()
                && loaded.rules().facts(RuleSet.Fact.LANGUAGE).isEmpty()
                && loaded.splitter().boundaries("It is 3.50 now").length > 1;
    }

    /** Returns, for each rule file, all its faults and the rules in it that can never fire. */
    public List<Report> check() throws IOException {
        RuleSet below = RuleSource.parseAll(shipped().sources());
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

    /** What lies under the files, which may be nothing. */
    private SourceStack shipped() {
        String tag = language == null ? Shipped.ANY_LANGUAGE : language;
        boolean known = LanguageCodes.isAuto(tag) || Shipped.has(tag);
        boolean usesNearest = !known && fallsBack && LanguageCodes.isWellFormed(tag);
        boolean mayStandAlone = domain == null && !files.isEmpty();
        boolean noneWanted = language == null || alone || RuleSource.hasSrx(files);
        if (mayStandAlone && (noneWanted || (!known && !(usesNearest && needsRulesBelow())))) {
            return new SourceStack(List.of(), language);
        }
        if (!known && !usesNearest) {
            throw Shipped.unknown(tag);
        }
        String code = known && !LanguageCodes.isAuto(tag) ? tag : LanguageCodes.nearest(tag);
        if (usesNearest) {
            inputs.notes().accept("no rules are shipped for " + BadInputException.quote(tag) + ", so those for "
                    + LanguageLabels.name(code) + " (" + code + ") are used.");
        }
        List<RuleSource> general = List.of(RuleSource.shipped(code));
        return domain == null ? new SourceStack(general, language)
                : new SourceStack(general, tag).withDomain(domain, domainRequired);
    }

    private boolean needsRulesBelow() {
        try {
            return isMerePatch(LoadedRules.of(new SourceStack(files, language), warning -> { }));
        } catch (IOException e) {
            // It may name a list of the rules below. Any other fault is reported when it is read over those.
            return true;
        }
    }
}
