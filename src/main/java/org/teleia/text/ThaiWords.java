package org.teleia.text;

import java.text.BreakIterator;
import java.util.Locale;

/**
 * Finds the words in a run of Thai letters, which has no spaces between them. It uses Java's dictionary, from the
 * module {@code jdk.localedata}; without that, each run is one word.
 */
public final class ThaiWords {
    private static final ThreadLocal<ThaiWords> OF_THREAD = ThreadLocal.withInitial(ThaiWords::new);

    private final BreakIterator breaks = BreakIterator.getWordInstance(Locale.forLanguageTag("th"));
    // The run after one space is the run before the next, so the last result is kept.
    private String run = "";
    private String first = "";
    private String last = "";

    private ThaiWords() {}

    /** The first word of a run that starts with a Thai letter; or else nothing. */
    public static String first(String key) {
        return !key.isEmpty() && isThai(key.charAt(0)) ? OF_THREAD.get().read(key).first : "";
    }

    /** The last word of a run that ends in Thai; or else nothing. */
    public static String last(String key) {
        return !key.isEmpty() && isThai(key.charAt(key.length() - 1)) ? OF_THREAD.get().read(key).last : "";
    }

    private static boolean isThai(char c) {
        return c >= 0xE01 && c <= 0xE4E;
    }

    private ThaiWords read(String key) {
        if (!key.equals(run)) {
            run = key;
            breaks.setText(key);
            int start = breaks.first();
            int end = breaks.next();
            first = key.substring(start, end);
            while (end < key.length()) {
                start = end;
                end = breaks.next();
            }
            last = key.substring(start);
        }
        return this;
    }
}
