package org.teleia.srx;

import static org.teleia.io.BadInputException.quote;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.teleia.io.BadInputException;
import org.teleia.rules.LanguageCodes;
import org.teleia.rules.Shipped;

/**
 * The content of an SRX file, and the way from a language code to its rules.
 *
 * @param cascade whether a code takes the sets of all the maps that match it, not only of the first
 */
record SrxFile(String name, boolean cascade, Map<String, List<SrxRule>> sets, List<LanguageMap> maps) {
    /** LanguageTool asks for its rules with this after the code, to have blank lines end sentences. */
    private static final String PARAGRAPH_SUFFIX = "_two";
    /** And with this, to have every line break end one. */
    private static final String LINE_SUFFIX = "_one";
    private static final String NO_LANGUAGE = "xx";
    private static final String SAMPLE = "The day was over. Then the night came.";

    /** Gives a set of rules to the codes that the pattern matches whole. */
    record LanguageMap(Pattern pattern, String set, int line) {}

    /** The rules for a code. With no code, those that the file has for any language. */
    SrxLayer select(@Nullable String code, Consumer<String> warnings) throws BadInputException {
        if (code == null) {
            return selectForAnyLanguage();
        }
        List<LanguageMap> chosen = nearest(code.strip());
        SrxLayer layer = compile(chosen, "the code " + quote(code));
        String withParagraphs = LanguageCodes.languageOf(code) + PARAGRAPH_SUFFIX;
        if (chosen.equals(matching(Shipped.ANY_LANGUAGE)) && isMereRemainder(chosen, layer)) {
            warnings.accept("warning: " + name + " has only general rules for " + quote(code)
                    + ", and they do not break after a period. Its patterns are " + patterns(maps) + ".");
        } else if (isLanguageTools() && matching(withParagraphs).size() > chosen.size()) {
            warnings.accept("warning: " + name + " has more rules for " + quote(withParagraphs)
                    + ", the code with which LanguageTool ends a sentence at a blank line.");
        }
        return layer;
    }

    /** For its rules' patterns. The standard has Unicode classes, as Okapi does; LanguageTool 6.8 sets no flag. */
    int flags() throws BadInputException {
        return isLanguageTools() ? 0 : Pattern.UNICODE_CHARACTER_CLASS;
    }

    /** Only LanguageTool asks with these suffixes, so a file that tells them apart was written for it. */
    private boolean isLanguageTools() throws BadInputException {
        return !matching(NO_LANGUAGE + LINE_SUFFIX).equals(matching(NO_LANGUAGE + PARAGRAPH_SUFFIX));
    }

    private SrxLayer selectForAnyLanguage() throws BadInputException {
        List<LanguageMap> general = matching(Shipped.ANY_LANGUAGE);
        if (sets.size() == 1) {
            return compile(List.of(new LanguageMap(Pattern.compile(".*"), sets.keySet().iterator().next(), 0)),
                    "any language");
        }
        if (!general.isEmpty()) {
            SrxLayer layer = compile(general, "any language");
            if (!isMereRemainder(general, layer)) {
                return layer;
            }
        }
        throw new BadInputException(name, "its rules depend on the language",
                "Give a code (--lang, or Segmenter.loadSrx) that matches one of its patterns: " + patterns(maps));
    }

    /** Whether the rules are only what all languages share, and would leave plain sentences unsplit. */
    private boolean isMereRemainder(List<LanguageMap> chosen, SrxLayer layer) {
        return chosen.size() < maps.size() && layer.decisions(SAMPLE).isEmpty();
    }

    /** The maps for the nearest form of the code that has rules of its own, so that {@code .*} hides none. */
    private List<LanguageMap> nearest(String code) throws BadInputException {
        List<LanguageMap> general = matching(Shipped.ANY_LANGUAGE);
        boolean mapped = false;
        for (String form : forms(code)) {
            List<LanguageMap> found = matching(form);
            if (!found.isEmpty() && !found.equals(general)) {
                return found;
            }
            mapped |= !found.isEmpty();
        }
        return mapped ? general : matching(LanguageCodes.languageOf(code) + PARAGRAPH_SUFFIX);
    }

    /** The code with either separator, then with ever fewer parts: {@code zh_Hant_TW}, {@code zh-Hant}, {@code zh}. */
    private static Set<String> forms(String code) {
        Set<String> forms = new LinkedHashSet<>();
        for (int end = code.length(); end > 0; end--) {
            if (end == code.length() || "-_.@".indexOf(code.charAt(end)) >= 0) {
                String start = code.substring(0, end);
                Collections.addAll(forms, start, start.replace('_', '-'), start.replace('-', '_'));
            }
        }
        forms.add(LanguageCodes.languageOf(code));
        return forms;
    }

    /** In any case, as in OmegaT. Only between patterns that differ by case alone does the code's case decide. */
    private List<LanguageMap> matching(String code) throws BadInputException {
        List<LanguageMap> found = new ArrayList<>();
        List<LanguageMap> exact = new ArrayList<>();
        for (LanguageMap map : maps) {
            if (matches(map, map.pattern, code)) {
                exact.add(map);
                found.add(map);
            } else if (matches(map, Pattern.compile(map.pattern.pattern(), Pattern.CASE_INSENSITIVE), code)) {
                found.add(map);
            }
        }
        found.removeIf(map -> !exact.contains(map)
                && exact.stream().anyMatch(twin -> twin.pattern.pattern().equalsIgnoreCase(map.pattern.pattern())));
        return cascade || found.isEmpty() ? found : found.subList(0, 1);
    }

    private boolean matches(LanguageMap map, Pattern pattern, String code) throws BadInputException {
        try {
            return GuardedMatcher.matches(pattern, code);
        } catch (GuardedMatcher.MatchLimitException e) {
            throw new BadInputException(name, map.line, "the language pattern " + quote(pattern.pattern()) + " "
                    + e.getMessage(), GuardedMatcher.MatchLimitException.REMEDY);
        }
    }

    private SrxLayer compile(List<LanguageMap> chosen, String subject) throws BadInputException {
        List<SrxRule> rules = chosen.stream().map(LanguageMap::set).distinct()
                .flatMap(set -> sets.getOrDefault(set, List.of()).stream()).toList();
        if (rules.isEmpty()) {
            throw new BadInputException(name, "it has no rules for " + subject, maps.isEmpty()
                    ? "Add a languagemap, or give no language"
                    : "Give a code that matches one of its patterns: " + patterns(maps));
        }
        return new SrxLayer(name, rules, flags());
    }

    private static String patterns(List<LanguageMap> maps) {
        return maps.stream().map(map -> quote(map.pattern.pattern())).distinct().collect(Collectors.joining(", "));
    }
}
