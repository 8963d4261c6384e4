package org.teleia.tokens;

import java.text.BreakIterator;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import org.teleia.text.Chars;

/** Breaks a sentence into tokens with the JDK's word breaker, and mends where treebanks differ from it. */
public final class WordBreaks {
    private WordBreaks() {}

    /** The tokens, without readings. All but the sentence's whitespace is in them. */
    public static List<RewriteToken> of(String sentence) {
        BreakIterator breaker = BreakIterator.getWordInstance(Locale.ROOT);
        breaker.setText(sentence);
        BitSet breaks = new BitSet();
        for (int end = breaker.next(); end != BreakIterator.DONE; end = breaker.next()) {
            breaks.set(end);
        }
        int lastWord = sentence.length() - 1;
        while (lastWord > 0 && !Character.isLetterOrDigit(sentence.charAt(lastWord))) {
            lastWord--;
        }
        List<RewriteToken> tokens = new ArrayList<>();
        int start = 0;
        for (int i = 1; i <= sentence.length(); i++) {
            boolean space = i == sentence.length() || Chars.isSpace(sentence.charAt(i));
            if (Chars.isSpace(sentence.charAt(i - 1))) {
                start = i;
            } else if (space || breaksAt(sentence, i, breaks.get(i), i < lastWord)) {
                tokens.add(new RewriteToken(sentence.substring(start, i), List.of(), tokens.size(), space));
                start = i;
            }
        }
        return tokens;
    }

    private static boolean breaksAt(String text, int position, boolean proposed, boolean wordsFollow) {
        char before = text.charAt(position - 1);
        char after = text.charAt(position);
        if (Character.isLowSurrogate(after) || Chars.extendsGrapheme(text.codePointAt(position))
                || before == '\u200d' || (before == after && (after == '.' || after == '-'))) {
            return false;
        }
        if (after == '.' && Character.isLetter(before) && wordsFollow) {
            // It did not end the sentence, so it is an abbreviation's.
            return text.startsWith("..", position);
        }
        if (after == '$' && Character.isUpperCase(before)) {
            return false;
        }
        return proposed || (Character.isDigit(before) && (after == '%' || isCurrency(after)))
                || (isCurrency(before) && Character.isDigit(after));
    }

    private static boolean isCurrency(char c) {
        return Character.getType(c) == Character.CURRENCY_SYMBOL;
    }
}
