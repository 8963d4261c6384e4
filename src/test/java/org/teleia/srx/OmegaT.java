package org.teleia.srx;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A model of OmegaT, which Maven Central lacks. It takes the sets of all maps that match in any case, searches for
 * each side of a rule on its own, and lets the first rule whose sides meet at a position decide it.
 */
record OmegaT(List<SrxRule> rules) {
    /** The maps of each file stand above those of the next. */
    static OmegaT of(String code, String... files) throws IOException {
        List<SrxRule> rules = new ArrayList<>();
        for (String text : files) {
            SrxFile file = SrxReader.read("omegat.srx", text, warning -> { });
            for (SrxFile.LanguageMap map : file.maps()) {
                if (Pattern.compile(map.pattern().pattern(), Pattern.CASE_INSENSITIVE).matcher(code).matches()) {
                    rules.addAll(file.sets().get(map.set()));
                }
            }
        }
        return new OmegaT(rules);
    }

    int[] boundaries(String text) {
        Map<Integer, Boolean> decisions = new HashMap<>();
        for (SrxRule rule : rules) {
            Set<Integer> afters = find(rule.after(), text).map(MatchResult::start).collect(Collectors.toSet());
            find(rule.before(), text).map(MatchResult::end).filter(afters::contains)
                    .forEach(position -> decisions.putIfAbsent(position, rule.breaks()));
        }
        return Agreement.ends(text, decisions.keySet().stream().filter(decisions::get).mapToInt(Integer::intValue));
    }

    private static Stream<MatchResult> find(String pattern, String text) {
        return Pattern.compile(pattern, Pattern.DOTALL).matcher(text).results();
    }
}
