package org.teleia.rules;

import java.util.List;
import java.util.Locale;
import java.util.MissingResourceException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads what BCP 47, ISO 639 and locales call a language. */
public final class LanguageCodes {
    /** Stands for the language that each text turns out to be in. */
    public static final String AUTO = "auto";

    /** The first code of each row, and the others that its rules serve: old and library codes, and members. */
    private static final List<String> ALIASES = List.of(
            "ar arb arz apc ajp acm ary arq aeb afb apd ars ayl acw acq acx ayn ayh", "az azj", "bo tib", "cs cze",
            "cy wel", "de ger", "el gre", "et ekk vro", "eu baq", "fa per pes prs", "ff fuv fuc fuf ffm fub fuh",
            "fil tl", "fr fre", "he iw", "hmn mww hnj", "hy arm hyw", "id in", "is ice", "iu ike ikt", "jv jw",
            "ka geo", "ku kmr", "lv lvs ltg", "mg plt", "mi mao", "mk mac", "mn khk", "ms zsm zlm may", "my bur",
            "nb no nor", "ne npi", "nl dut", "om gaz", "ps pbu pbt pst", "ro rum mo mol", "sk slo", "sq als aln alb",
            "sr sh hbs cnr scc", "hr scr", "sw swh swc", "uz uzn uzs",
            "zh chi cmn wuu nan hak gan hsn cjy cdo cpx czh czo mnp lzh cnp csp");
    /** Likewise, languages without rules that are akin to the first, and are written and punctuated much as it is. */
    private static final List<String> RELATIVES = List.of(
            "am tig gez", "bn as or ory bpy syl", "ca oc", "ckb sdh hac", "cs hsb dsb", "de gsw bar nds ksh pfl swg",
            "el grc pnt", "en sco pcm jam", "es an ast ext lad", "fa azb mzn glk lrc haz", "fi krl olo vep fit fkv",
            "fil ceb ilo hil war bcl pam pag", "fr wa pcd frp nrf ht", "ga gv", "he yi ydd", "hi bho bh mai mag awa"
            + " hne raj mwr bgc doi sa", "id min su ban bjn mad ace bug", "it co scn nap vec lmo lij pms fur sc eml",
            "ka xmf", "kk kaa", "kn tcy", "mn bua bxr xal", "mr kok gom", "nd nr", "ne dty new", "nl fy li vls zea",
            "pl szl csb", "pt mwl kea", "ro rup", "rw rn", "tn st", "tr gag crh", "uk rue", "ur pnb skr ks hno");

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
        return firstOfRow(ALIASES, code);
    }

    /** The shipped language that the tag names; or else its nearest shipped relative; or else {@code und}. */
    public static String nearest(String tag) {
        String code = firstOfRow(RELATIVES, resolve(tag));
        return Shipped.has(code) ? code : Shipped.ANY_LANGUAGE;
    }

    public static boolean isAuto(@Nullable String tag) {
        return tag != null && languageOf(tag).equals(AUTO);
    }

    /** Whether it is two or three letters, and perhaps further parts as in {@code pt-BR} and {@code en_US.UTF-8}. */
    public static boolean isWellFormed(String tag) {
        return tag.strip().matches("[A-Za-z]{2,3}([-_.@][A-Za-z0-9]{1,12}){0,8}");
    }

    /** The codes that stand in these tables. */
    static List<String> listed() {
        return Stream.concat(ALIASES.stream(), RELATIVES.stream()).flatMap(row -> Stream.of(row.split(" ", -1)))
                .toList();
    }

    private static String firstOfRow(List<String> rows, String code) {
        for (String row : rows) {
            if (!code.isEmpty() && (row + " ").contains(" " + code + " ")) {
                return row.substring(0, row.indexOf(' '));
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
