package org.teleia.rules;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads what data sets call a language: a code, fastText's {@code __label__de}, or a name such as {@code German}. */
public final class LanguageLabels {
    private static final String FASTTEXT = "__label__";
    /** A column of the wrong kind has ever new values, which must not fill the memory. */
    private static final int MOST_REMEMBERED = 10_000;
    private static final int LONGEST = 60;
    private static final Map<String, Optional<String>> REMEMBERED = new ConcurrentHashMap<>();

    private LanguageLabels() {}

    /** The shipped language that the label names, or its nearest relative. Empty if there is none, or for "und". */
    public static Optional<String> shippedCode(@Nullable String label) {
        if (label == null || label.length() > LONGEST) {
            return Optional.empty();
        }
        Optional<String> code = REMEMBERED.get(label);
        if (code == null) {
            code = Optional.of(LanguageCodes.nearest(tagOf(label.strip())))
                    .filter(nearest -> !nearest.equals(Shipped.ANY_LANGUAGE));
            if (REMEMBERED.size() < MOST_REMEMBERED) {
                REMEMBERED.put(label, code);
            }
        }
        return code;
    }

    /** Whether the value stands for no value, as NaN does in a table that Python wrote. */
    public static boolean isMissing(@Nullable String label) {
        return label == null || label.isBlank() || label.strip().equalsIgnoreCase("nan");
    }

    /** The English name of a language. */
    public static String name(String code) {
        return code.equals(Shipped.ANY_LANGUAGE) ? "any language" : code.equals("bn") ? "Bengali"
                : Locale.forLanguageTag(code).getDisplayLanguage(Locale.ENGLISH);
    }

    private static String tagOf(String label) {
        String bare = label.startsWith(FASTTEXT) ? label.substring(FASTTEXT.length()) : label;
        if (isMissing(bare) || LanguageCodes.isWellFormed(bare)) {
            return isMissing(bare) ? "" : bare;
        }
        // As in "Chinese (Simplified)" and "Brazilian Portuguese".
        String name = key(bare.split("[(,;]", -1)[0]);
        String code = English.CODES.getOrDefault(name, English.CODES.get(name.substring(name.indexOf(' ') + 1)));
        return code != null ? code : Native.CODES.getOrDefault(name, "");
    }

    private static String key(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFC).replace('_', ' ').strip().toLowerCase(Locale.ROOT);
    }

    /** Java's names, and those in use that it lacks. */
    private static final class English {
        static final Map<String, String> CODES = new HashMap<>();

        static {
            Stream.of(Shipped.languages(), List.of(Locale.getISOLanguages()), LanguageCodes.listed())
                    .flatMap(List::stream).forEach(code -> CODES.putIfAbsent(key(name(code)), code));
            for (String pair : ("bangla=bn bokmål=nb bokmal=nb castilian=es chichewa=ny farsi=fa flemish=nl fula=ff"
                    + " fulfulde=ff gaelic=gd kirghiz=ky kurmanji=ku mandarin=zh myanmar=my ndebele=nd nynorsk=nn"
                    + " oriya=or panjabi=pa pushto=ps sepedi=nso setswana=tn sinhalese=si slovene=sl sorani=ckb"
                    + " swazi=ss tagalog=fil").split(" ", -1)) {
                CODES.put(pair.substring(0, pair.indexOf('=')), pair.substring(pair.indexOf('=') + 1));
            }
        }
    }

    /** What each language calls itself. These take long to load, so they are tried last. */
    private static final class Native {
        static final Map<String, String> CODES = new HashMap<>();

        static {
            for (String code : Shipped.languages()) {
                Locale locale = Locale.forLanguageTag(code);
                CODES.putIfAbsent(key(locale.getDisplayLanguage(locale)), code);
            }
        }
    }
}
