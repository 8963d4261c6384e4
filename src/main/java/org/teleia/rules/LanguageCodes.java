package org.teleia.rules;

import java.util.List;
import java.util.Locale;
import java.util.MissingResourceException;

/** Reads what BCP 47, ISO 639 and locales call a language. */
public final class LanguageCodes {
    /** The first code of each row, and the others that its rules serve: old and library codes, and members. */
    private static final List<String> ALIASES = List.of(
            "ar arb arz apc ajp acm ary arq aeb afb apd ars ayl acw acq acx ayn ayh", "cs cze", "cy wel", "de ger",
            "el gre", "et ekk vro", "eu baq", "fa per pes prs", "fr fre", "he iw", "hy arm hyw", "id in", "is ice",
            "iu ike ikt", "jv jw", "ka geo", "lv lvs ltg", "nb no nor", "nl dut", "ps pbu pbt pst", "ro rum mo mol",
            "sk slo", "sr sh hbs cnr scc", "hr scr", "uz uzn uzs",
            "zh chi cmn yue wuu nan hak gan hsn cjy cdo cpx czh czo mnp lzh cnp csp");

    private LanguageCodes() {}

    /** The language of a tag such as {@code pt-BR}, {@code EN}, {@code en_US.UTF-8} or {@code deu}, as it is called. */
    public static String languageOf(String tag) {
        String lower = tag.strip().toLowerCase(Locale.ROOT);
        int end = 0;
        while (end < lower.length() && lower.charAt(end) >= 'a' && lower.charAt(end) <= 'z') {
            end++;
        }
        String code = lower.substring(0, end);
        return code.length() == 3 && !code.equals(Shipped.ANY_LANGUAGE) ? twoLetterCode(code) : code;
    }

    /** The code under which rules for the tag's language are shipped, if any are. */
    public static String resolve(String tag) {
        String code = languageOf(tag);
        String lower = tag.strip().toLowerCase(Locale.ROOT).replace('_', '-');
        // Java and older tags name Nynorsk as a variant of Norwegian.
        if (code.equals("no") && (lower.endsWith("-ny") || lower.endsWith("-nyn") || lower.endsWith("-nynorsk"))) {
            return "nn";
        }
        for (String row : ALIASES) {
            if (!code.isEmpty() && (row + " ").contains(" " + code + " ")) {
                return row.substring(0, 2);
            }
        }
        return code;
    }

    private static String twoLetterCode(String threeLetters) {
        for (String code : Locale.getISOLanguages()) {
            try {
                if (Locale.forLanguageTag(code).getISO3Language().equals(threeLetters)) {
                    return code;
                }
            } catch (MissingResourceException e) {
                return threeLetters;
            }
        }
        return threeLetters;
    }
}
