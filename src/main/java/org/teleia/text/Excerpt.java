package org.teleia.text;

/** The text on both sides of a position, on one line, for showing a place to a person. */
public record Excerpt(String before, String after) {
    private static final int SIDE = 40;

    public static Excerpt at(String text, int position) {
        int start = Math.max(0, position - SIDE);
        int end = Math.min(text.length(), position + SIDE);
        while (start > 0 && start < position && Chars.is(text.charAt(start), Chars.EXTEND)) {
            start++;
        }
        while (end < text.length() && end > position && Chars.is(text.charAt(end), Chars.EXTEND)) {
            end--;
        }
        return new Excerpt(oneLine(text.substring(start, position)), oneLine(text.substring(position, end)));
    }

    /** The text, or as much of its start as fits together with an ellipsis. */
    public static String shortened(String text, int maxLength) {
        if (text.length() <= maxLength) {
            return text;
        }
        int end = maxLength - 1;
        while (end > 0 && Chars.is(text.charAt(end), Chars.EXTEND)) {
            end--;
        }
        return text.substring(0, end) + "…";
    }

    private static String oneLine(String text) {
        return text.replaceAll("\\r\\n|[\\p{Cc}\\u2028\\u2029]", " ");
    }

    @Override
    public String toString() {
        return before + "‖" + after;
    }
}
