package org.teleia.srx;

import static org.teleia.io.BadInputException.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.teleia.io.BadInputException;
import org.teleia.rules.Shipped;

/**
 * The content of an SRX file, and the way from a language code to its rules.
 *
 * @param cascade whether a code takes the sets of all the maps that match it, not only of the first
 */
record SrxFile(String name, boolean cascade, Map<String, List<SrxRule>> sets, List<LanguageMap> maps) {
    /** LanguageTool asks for its rules with this after the code, to have blank lines end sentences. */
    private static final String PARAGRAPH_SUFFIX = "_two";
    private static final String SAMPLE = "The day was over. Then the night came.";

    /** Gives a set of rules to the codes that the pattern matches whole. */
    record LanguageMap(Pattern pattern, String set, int line) {}

    /** The rules for a code. With no code, those that the file has for any language. */
    SrxTier select(@Nullable String code, Consumer<String> warnings) throws BadInputException {
        if (code == null) {
            return selectForAnyLanguage();
        }
        List<LanguageMap> chosen = matching(code, false);
        if (chosen.isEmpty()) {
            return compile(nearest(code), "the code " + quote(code));
        }
        SrxTier tier = compile(chosen, "the code " + quote(code));
        List<LanguageMap> anyCase = matching(code, true);
        if (!anyCase.equals(chosen)) {
            anyCase.removeAll(chosen);
            warnings.accept("warning: " + name + ": " + quote(code) + " misses " + patterns(anyCase)
                    + " by its case alone. Give the code in that case to use those rules.");
        } else if (chosen.equals(matching(Shipped.ANY_LANGUAGE, false)) && isMereRemainder(chosen, tier)) {
            warnings.accept("warning: " + name + " has only general rules for " + quote(code)
                    + ", and they do not break after a period. Its patterns are " + patterns(maps) + ".");
        } else if (!code.contains("_") && matching(code + PARAGRAPH_SUFFIX, false).size() > chosen.size()) {
            warnings.accept("warning: " + name + " has more rules for " + quote(code + PARAGRAPH_SUFFIX)
                    + ", the code with which LanguageTool ends a sentence at a blank line.");
        }
        return tier;
    }

    private SrxTier selectForAnyLanguage() throws BadInputException {
        List<LanguageMap> general = matching(Shipped.ANY_LANGUAGE, false);
        if (sets.size() == 1) {
            return compile(List.of(new LanguageMap(Pattern.compile(".*"), sets.keySet().iterator().next(), 0)),
                    "any language");
        }
        if (!general.isEmpty()) {
            SrxTier tier = compile(general, "any language");
            if (!isMereRemainder(general, tier)) {
                return tier;
            }
        }
        throw new BadInputException(name, "its rules depend on the language",
                "Give a code (--lang, or Segmenter.loadSrx) that matches one of its patterns: " + patterns(maps));
    }

    /** Whether the rules are only what all languages share, and would leave plain sentences unsplit. */
    private boolean isMereRemainder(List<LanguageMap> chosen, SrxTier tier) {
        return chosen.size() < maps.size() && tier.decisions(SAMPLE).isEmpty();
    }

    /** What other tools would make of a code that matches no pattern as it stands. */
    private List<LanguageMap> nearest(String code) throws BadInputException {
        String language = Shipped.languageOf(code);
        for (String variant : List.of(code, code.replace('_', '-'), code.replace('-', '_'), language,
                language + PARAGRAPH_SUFFIX)) {
            List<LanguageMap> found = matching(variant, true);
            if (!found.isEmpty()) {
                return found;
            }
        }
        return List.of();
    }

    private List<LanguageMap> matching(String code, boolean anyCase) throws BadInputException {
        List<LanguageMap> found = new ArrayList<>();
        for (LanguageMap map : maps) {
            Pattern pattern = anyCase ? Pattern.compile(map.pattern.pattern(), Pattern.CASE_INSENSITIVE) : map.pattern;
            try {
                if ((cascade || found.isEmpty()) && GuardedMatcher.matches(pattern, code)) {
                    found.add(map);
                }
            } catch (GuardedMatcher.Runaway e) {
                throw new BadInputException(name, map.line, "the language pattern " + quote(pattern.pattern()) + " "
                        + e.getMessage(), GuardedMatcher.Runaway.REMEDY);
            }
        }
        return found;
    }

    private SrxTier compile(List<LanguageMap> chosen, String subject) throws BadInputException {
        List<SrxRule> rules = chosen.stream().map(LanguageMap::set).distinct()
                .flatMap(set -> sets.getOrDefault(set, List.of()).stream()).toList();
        if (rules.isEmpty()) {
            throw new BadInputException(name, "it has no rules for " + subject, maps.isEmpty()
                    ? "Add a languagemap, or give no language"
                    : "Give a code that matches one of its patterns: " + patterns(maps));
        }
        return new SrxTier(name, rules);
    }

    private static String patterns(List<LanguageMap> maps) {
        return maps.stream().map(map -> quote(map.pattern.pattern())).distinct().collect(Collectors.joining(", "));
    }
}
