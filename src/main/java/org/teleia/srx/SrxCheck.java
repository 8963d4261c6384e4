package org.teleia.srx;

import static org.teleia.io.BadInputException.quote;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.teleia.io.BadInputException;
import org.teleia.rules.RuleSource;

/**
 * The faults of an SRX file in all its languages, and its rules that can never fire.
 *
 * @param problems one message each
 */
public record SrxCheck(int ruleCount, List<String> problems) {
    /** With a language, it is also a problem if the file has no rules for it. */
    public static SrxCheck of(RuleSource source, @Nullable String language, Consumer<String> warnings)
            throws IOException {
        List<String> problems = new ArrayList<>();
        int ruleCount = 0;
        try {
            SrxFile file = SrxReader.read(source.name(), source.text(), warnings);
            int flags = file.flags();
            for (List<SrxRule> set : file.sets().values()) {
                ruleCount += set.size();
                checkSet(set, flags, problems);
            }
            checkMaps(file, problems);
            if (language != null) {
                file.select(language, warnings);
            }
        } catch (BadInputException fault) {
            problems.add(String.valueOf(fault.getMessage()));
        }
        return new SrxCheck(ruleCount, problems.stream().distinct().toList());
    }

    private static void checkSet(List<SrxRule> set, int flags, List<String> problems) {
        Map<List<String>, SrxRule> earlier = new HashMap<>();
        for (SrxRule rule : set) {
            for (boolean before : new boolean[] {true, false}) {
                try {
                    SrxLayer.compile(rule, before, flags);
                } catch (BadInputException fault) {
                    problems.add(String.valueOf(fault.getMessage()));
                }
            }
            for (List<String> sides : List.of(List.of(rule.before(), rule.after()), List.of(rule.before(), ""),
                    List.of("", rule.after()), List.of("", ""))) {
                SrxRule hiding = earlier.get(sides);
                if (hiding != null) {
                    problems.add(String.valueOf(rule.fault("it can never fire, since the rule on line " + hiding.line()
                            + " matches first wherever it does", "Move it up, or take it out").getMessage()));
                    break;
                }
            }
            earlier.putIfAbsent(List.of(rule.before(), rule.after()), rule);
        }
    }

    private static void checkMaps(SrxFile file, List<String> problems) {
        boolean allTaken = false;
        for (SrxFile.LanguageMap map : file.maps()) {
            if (allTaken) {
                problems.add(file.name() + ", line " + map.line() + ": the map for " + quote(map.pattern().pattern())
                        + " is never reached, since '.*' stands before it. Move it up, or set cascade to yes.");
            }
            allTaken |= !file.cascade() && map.pattern().pattern().equals(".*");
        }
    }
}
