package org.teleia.text;

import java.text.BreakIterator;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * Finds the words in a run of Thai letters, which has no spaces between them. It uses Java's dictionary, from the
 * module {@code jdk.localedata}; without that, each run is one word.
 */
public final class ThaiWords {
    private static final ThreadLocal<ThaiWords> OF_THREAD = ThreadLocal.withInitial(ThaiWords::new);

    private record Run(String key, String first, String last) {}

    private final BreakIterator breaks = BreakIterator.getWordInstance(Locale.forLanguageTag("th"));
    // The run after one space is the run before the next, so the last two are kept.
    private Run newer = new Run("", "", "");
    private Run older = newer;

    private ThaiWords() {}

    /** The first word of a run that starts with a Thai letter; or else nothing. */
    public static String first(String key) {
        return !key.isEmpty() && isThai(key.charAt(0)) ? OF_THREAD.get().run(key).first : "";
    }

    /** The last word of a run that ends in Thai; or else nothing. */
    public static String last(String key) {
        return !key.isEmpty() && isThai(key.charAt(key.length() - 1)) ? OF_THREAD.get().run(key).last : "";
    }

    /** Where each word of a run starts. */
    public static List<Integer> starts(String run) {
        BreakIterator breaks = OF_THREAD.get().breaks;
        breaks.setText(run);
        List<Integer> starts = new ArrayList<>();
        for (int start = breaks.first(); start < run.length(); start = breaks.next()) {
            starts.add(start);
        }
        return starts;
    }

    public static boolean isThai(char c) {
        return c >= 0xE01 && c <= 0xE4E;
    }

    private Run run(String key) {
        if (key.equals(older.key)) {
            return older;
        }
        if (!key.equals(newer.key)) {
            breaks.setText(key);
            int start = breaks.first();
            int end = breaks.next();
            String first = key.substring(start, end);
            while (end < key.length()) {
                start = end;
                end = breaks.next();
            }
            older = newer;
            newer = new Run(key, first, key.substring(start));
        }
        return newer;
    }
}
