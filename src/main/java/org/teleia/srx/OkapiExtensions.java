package org.teleia.srx;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.xml.sax.Attributes;

/** What Okapi writes into SRX files that must be translated, or warned of. */
final class OkapiExtensions {
    static final String OKAPI = "http://okapi.sf.net/srx-extensions";

    private static final String NO_AUTO = "[noauto]";
    /** The characters by which Okapi stands in for markup. Plain text has none. */
    private static final String INLINE_CODE = "[\\uE101-\\uE103]";
    private static final Pattern ESCAPE = Pattern.compile("(?s)\\\\(?:Q.*?(?:\\\\E|\\z)|.)");
    private static final String TRIMMED = "sentences never begin or end with whitespace";
    private static final Map<String, String> UNHONOURED = Map.of(
            "useicu4jbreakrules=yes", "ICU's own breaks are not added, so text may be split too little",
            "usejavaregex=no", "patterns are read as Java's, not ICU's",
            "onesegmentincludesall=yes", TRIMMED,
            "trimleadingwhitespaces=no", TRIMMED,
            "trimtrailingwhitespaces=no", TRIMMED);

    private OkapiExtensions() {}

    static String toJava(String pattern, Consumer<String> warnings) {
        String bare = pattern.endsWith(NO_AUTO) ? pattern.substring(0, pattern.length() - NO_AUTO.length()) : pattern;
        return IcuSyntax.toJava(ESCAPE.matcher(bare).replaceAll(escape -> Matcher.quoteReplacement(
                escape.group().equals("\\Y") ? INLINE_CODE : escape.group())), warnings);
    }

    /** A warning for each thing that Okapi's {@code options} ask for in vain. */
    static List<String> unhonouredOptions(Attributes options) {
        List<String> warnings = new ArrayList<>();
        for (String effect : UNHONOURED.values().stream().distinct().sorted().toList()) {
            List<String> asked = new ArrayList<>();
            for (int i = 0; i < options.getLength(); i++) {
                String option = options.getLocalName(i) + "=" + options.getValue(i);
                if (effect.equals(UNHONOURED.get(option.toLowerCase(Locale.ROOT)))) {
                    asked.add(option);
                }
            }
            if (!asked.isEmpty()) {
                warnings.add(String.join(" and ", asked) + " cannot be honoured: " + effect);
            }
        }
        return warnings;
    }
}
