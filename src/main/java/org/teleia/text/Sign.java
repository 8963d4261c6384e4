package org.teleia.text;

/** The part that a character other than a letter, digit or space can play around a sentence end. */
public enum Sign {
    OTHER,
    OPEN_BRACKET,
    CLOSE_BRACKET,
    OPEN_QUOTE,
    CLOSE_QUOTE,
    /** A quote that opens in one language and closes in another, or both in the same. */
    QUOTE,
    INVERTED,
    DASH,
    COMMA,
    COLON,
    SUPERSCRIPT,
    EMOJI,
    /** Asterisks and daggers: footnote marks, or emphasis in plain text. */
    STAR,
    BULLET;

    public boolean isQuote() {
        return this == OPEN_QUOTE || this == CLOSE_QUOTE || this == QUOTE;
    }

    public static Sign classify(char c) {
        return switch (c) {
            case '"', '\'', '`', '“', '‘', '«', '»', '‹', '›', '＂', '＇' -> QUOTE;
            case '„', '‚', '「', '『', '｢', '〝' -> OPEN_QUOTE;
            case '”', '’', '」', '』', '｣', '〞', '〟' -> CLOSE_QUOTE;
            case '¿', '¡' -> INVERTED;
            case ',', ';', '\u037e', '、', '，', '；', '،', '؛', '፣', '፤', '՝' -> COMMA;
            case ':', '：' -> COLON;
            case '⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹', '⁻' -> SUPERSCRIPT;
            case '*', '_', '†', '‡' -> STAR;
            case '•', '◦', '‣', '▪', '●', '■', '►', '○' -> BULLET;
            default -> isEmoji(c) ? EMOJI : byCategory(c);
        };
    }

    private static boolean isEmoji(char c) {
        boolean leadsPictograph = c >= 0xD83C && c <= 0xD83E;
        return leadsPictograph || (c >= 0x2600 && c <= 0x2767) || c == 0x2B50;
    }

    private static Sign byCategory(char c) {
        return switch (Character.getType(c)) {
            case Character.START_PUNCTUATION -> OPEN_BRACKET;
            case Character.END_PUNCTUATION -> CLOSE_BRACKET;
            case Character.DASH_PUNCTUATION -> DASH;
            default -> OTHER;
        };
    }
}
