package org.teleia.srx;

import static org.teleia.srx.Regex.members;
import static org.teleia.srx.Regex.oneOf;

import java.util.EnumMap;
import java.util.Map;
import org.teleia.annotate.LeftSide;
import org.teleia.annotate.FeatureValues.Script;
import org.teleia.text.Chars;
import org.teleia.text.Sign;

/**
 * The character classes of {@link Chars}, as members of a class in a pattern. They are spelled out because engines
 * disagree on the shorthands for spaces, digits and words.
 */
final class CharClasses {
    private static final String HAN_AND_KANA = "々-ヿ㐀-\\u9FFF\\uFF66-\\uFF9D";

    /** A whole class, unlike most below. */
    static final String ANY = "[\\s\\S]";
    static final String BLANK = "\\t\\p{Zs}";
    static final String NEWLINE = "\\n-\\r\\u0085\\u2028\\u2029";
    static final String SPACE = "\\t-\\r\\u0085\\p{Z}";
    static final String DIGIT = "\\p{Nd}";
    static final String UPPER = "\\p{Lu}\\p{Lt}";
    static final String LOWER = "[\\p{Ll}ªº&&[^ა-ჿ]]";
    static final String IDEOGRAPH = "[\\p{L}&&[" + HAN_AND_KANA + "]]";
    static final String CASELESS = "[\\p{Lo}\\p{Lm}ა-ჿ&&[^ªº" + HAN_AND_KANA + "]]";
    static final String ALPHANUMERIC = "\\p{L}\\p{Nd}";
    /** Combining marks and invisible characters. */
    static final String EXTEND = "\\p{M}\\p{Cf}";
    /** What words are made of, ideographs aside. */
    static final String BASE = "[" + ALPHANUMERIC + "&&[^" + HAN_AND_KANA + "]]";
    static final String PART = "[" + ALPHANUMERIC + EXTEND + "&&[^" + HAN_AND_KANA + "]]";
    static final String NO_VOWEL = DIGIT + flagged(Chars.LOWER | Chars.UPPER, Chars.VOWEL);
    static final String TERMINAL = flagged(Chars.TERMINAL, 0);
    /** What may be attached to one letter or sign. */
    static final String EXTENDERS = oneOf(EXTEND) + "{0,4}";

    private static final Map<Sign, String> SIGNS = signs();

    private CharClasses() {}

    static String of(Sign... signs) {
        StringBuilder all = new StringBuilder();
        for (Sign sign : signs) {
            all.append(SIGNS.get(sign));
        }
        return all.toString();
    }

    /** A whole class: the letters of the script. */
    static String lettersOf(Script script) {
        String blocks = members(c -> LeftSide.scriptOfBlock((char) c) == script);
        return script == Script.HAN ? IDEOGRAPH : "[\\p{L}&&[" + blocks + "]&&[^" + HAN_AND_KANA + "]]";
    }

    private static Map<Sign, String> signs() {
        Map<Sign, String> signs = new EnumMap<>(Sign.class);
        for (Sign sign : Sign.values()) {
            signs.put(sign, switch (sign) {
                case OTHER -> "";
                case OPEN_BRACKET -> "[\\p{Ps}&&[^" + listed(Sign.OPEN_QUOTE) + "]]";
                case CLOSE_BRACKET -> "[\\p{Pe}&&[^" + listed(Sign.CLOSE_QUOTE) + "]]";
                case DASH -> "\\p{Pd}";
                case EMOJI -> listed(sign) + "\\x{1F000}-\\x{1FBFF}";
                default -> listed(sign);
            });
        }
        return signs;
    }

    private static String listed(Sign sign) {
        return members(c -> Chars.sign((char) c) == sign);
    }

    private static String flagged(int with, int without) {
        return members(c -> Chars.is((char) c, with) && !Chars.is((char) c, without));
    }
}
