package org.teleia.io;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mozilla.universalchardet.UniversalDetector;

/**
 * Names the legacy code page of bytes that are not UTF-8, but only when there is little doubt.
 *
 * <p>The statistical detector tells scripts apart, yet calls every Latin text Western. So a Latin code page is
 * accepted only if it alone turns the bytes into the letters of one alphabet.
 */
final class CodePages {
    private static final int FEWEST_BYTES_FOR_STATISTICS = 40;
    private static final List<String> LATIN = List.of("windows-1252", "windows-1250", "ISO-8859-2", "windows-1254",
            "windows-1257");
    private static final List<String> ALPHABETS = List.of(
            "äöüßé", "àâæçéèêëîïôœùûü", "áéíñóúüªº", "áàâãçéêíóôõúüªº", "àèéìíòóùú", "àçéèíïòóúü", "æøåéü", "åäöéü",
            "áéèëïóöü", "áðéíóúýþæö", "äöõüšž", "ąćęłńóśźż", "áčďéěíňóřšťúůýž", "áäčďéíĺľňóôŕšťúýž", "áéíóöőúüű",
            "ăâîşţ", "čćđšž", "âçğıiîöşûü", "ąčęėįšųūž", "āčēģīķļņšūž");
    private static final Pattern WHOLLY_ACCENTED =
            Pattern.compile("(?<!\\p{L})[\\p{L}&&\\P{ASCII}]{2,}+(?!\\p{L})");
    private static final String USUAL_SIGNS = "\u00a0\u00ad‘’‚“”„«»‹›–—―…•·€£¥§©®™°±×¿¡½¼²³№";

    private CodePages() {}

    static @Nullable Charset detect(byte[] sample) {
        try {
            Charset other = otherScript(sample);
            return other != null ? other : latin(sample);
        } catch (NoClassDefFoundError e) {
            // A program that only splits may leave the detector out, and then no code page is beyond doubt.
            return null;
        }
    }

    private static @Nullable Charset otherScript(byte[] sample) {
        int high = 0;
        for (byte b : sample) {
            high += b < 0 ? 1 : 0;
        }
        UniversalDetector detector = new UniversalDetector();
        detector.handleData(sample, 0, sample.length);
        detector.dataEnd();
        String name = detector.getDetectedCharset();
        if (high < FEWEST_BYTES_FOR_STATISTICS || name == null || name.startsWith("UTF")) {
            return null;
        }
        // Sister code pages differ in a few letters, which the detector misses.
        List<String> names = switch (name) {
            case "ISO-8859-7", "WINDOWS-1253" -> List.of("windows-1253", "ISO-8859-7");
            case "MACCYRILLIC" -> List.of("windows-1251", "x-MacCyrillic");
            case "KOI8-R" -> List.of("KOI8-R", "KOI8-U");
            case "SHIFT_JIS" -> List.of("windows-31j");
            default -> List.of(name);
        };
        for (String candidate : names) {
            String text = Charset.isSupported(candidate) ? decode(sample, Charset.forName(candidate)) : null;
            if (text != null && isPlausible(text) && isOtherScript(text)) {
                return Charset.forName(candidate);
            }
        }
        return null;
    }

    private static @Nullable Charset latin(byte[] sample) {
        Map<String, Charset> readings = new LinkedHashMap<>();
        for (String name : LATIN) {
            String text = decode(sample, Charset.forName(name));
            if (text != null && isPlausible(text) && fitsOneAlphabet(text)) {
                readings.putIfAbsent(text, Charset.forName(name));
            }
        }
        return readings.size() == 1 ? readings.values().iterator().next() : null;
    }

    private static @Nullable String decode(byte[] sample, Charset charset) {
        CharBuffer text = CharBuffer.allocate(sample.length * 2);
        boolean failed = charset.newDecoder().decode(ByteBuffer.wrap(sample), text, false).isError();
        return failed ? null : text.flip().toString();
    }

    /** A wrong code page shows as odd signs, or as signs and capitals inside words. */
    private static boolean isPlausible(String text) {
        int beyondAscii = 0;
        int odd = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c < 0x80) {
                continue;
            }
            beyondAscii++;
            boolean afterLower = i > 0 && Character.isLowerCase(text.charAt(i - 1));
            boolean beforeLower = i + 1 < text.length() && Character.isLowerCase(text.charAt(i + 1));
            if (Character.isLetter(c) || Character.getType(c) == Character.NON_SPACING_MARK) {
                odd += afterLower && Character.isUpperCase(c) ? 1 : 0;
            } else if (c < 0x3000 && USUAL_SIGNS.indexOf(c) < 0) {
                odd += 100;
            } else if (beforeLower && (afterLower ? "’–—…·\u00a0\u00ad".indexOf(c) < 0 : c == '’')) {
                odd += afterLower || text.charAt(i + 1) >= 0x80 ? 100 : 0;
            }
        }
        return odd * 200L <= beyondAscii;
    }

    private static boolean isOtherScript(String text) {
        int foreign = 0;
        int besideLatin = 0;
        for (int i = 1; i < text.length(); i++) {
            char c = text.charAt(i);
            char before = text.charAt(i - 1);
            if (c >= 0x370 && Character.isLetter(c)) {
                foreign++;
                besideLatin += before < 0x80 && Character.isLetter(before) ? 1 : 0;
            }
        }
        return foreign > besideLatin * 20;
    }

    private static boolean fitsOneAlphabet(String text) {
        int[] accented = text.chars().filter(c -> c >= 0x80 && Character.isLetter(c)).map(Character::toLowerCase)
                .toArray();
        // Another script read as Latin has whole words of accented letters.
        if (WHOLLY_ACCENTED.matcher(text).results().mapToInt(word -> word.group().length())
                .sum() * 2 > accented.length) {
            return false;
        }
        for (String alphabet : ALPHABETS) {
            int strangers = 0;
            for (int letter : accented) {
                strangers += alphabet.indexOf(letter) < 0 ? 1 : 0;
            }
            // Real text has a few foreign names.
            if (strangers * 50 <= accented.length) {
                return true;
            }
        }
        return false;
    }
}
