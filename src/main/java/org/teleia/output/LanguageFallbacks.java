package org.teleia.output;

import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.teleia.io.BadInputException;
import org.teleia.rules.LanguageLabels;

/** Counts the records whose field for languages names none that is known, for one note at the end. */
public final class LanguageFallbacks {
    private static final int NAMED = 5;

    private final String field;
    private final String fallback;
    private final SortedSet<String> someUnknown = new TreeSet<>();
    private long records;
    private long missing;
    private long unknown;

    /** The fallback is the language that such records get, as the note names it. */
    public LanguageFallbacks(String field, String fallback) {
        this.field = field;
        this.fallback = fallback;
    }

    /** Counts so many records with this label. Returns their shipped language, or null if they fall back. */
    public synchronized @Nullable String add(@Nullable String label, long count) {
        records += count;
        String code = LanguageLabels.shippedCode(label).orElse(null);
        if (label == null || (code == null && LanguageLabels.isMissing(label))) {
            missing += count;
        } else if (code == null) {
            unknown += count;
            // The first in the alphabet are kept, so that the order of threads does not matter.
            someUnknown.add(BadInputException.quote(label));
            if (someUnknown.size() > NAMED + 1) {
                someUnknown.remove(someUnknown.last());
            }
        }
        return code;
    }

    /** Empty if no record fell back. */
    public synchronized Optional<String> note() {
        if (missing + unknown == 0) {
            return Optional.empty();
        }
        String values = String.join(", ", someUnknown.stream().limit(NAMED).toList())
                + (someUnknown.size() > NAMED ? " and more" : "");
        return Optional.of((missing + unknown) + " of " + records + " records fell back on " + fallback + ": "
                + BadInputException.quote(field) + (missing > 0 ? " is missing in " + missing : "")
                + (missing > 0 && unknown > 0 ? ", and" : "")
                + (unknown > 0 ? " names no known language in " + unknown + " (" + values + ")" : "") + ".");
    }
}
