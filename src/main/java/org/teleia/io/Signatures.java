package org.teleia.io;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** What the first bytes of a file say about it. Bytes are given as the characters U+0000 to U+00FF. */
final class Signatures {
    static final String GZIP = "\u001f\u008b";

    private static final String[][] BYTE_ORDER_MARKS = {
        {"\u00ef\u00bb\u00bf", "UTF-8"},
        {"\u00ff\u00fe\0\0", "UTF-32LE"},
        {"\0\0\u00fe\u00ff", "UTF-32BE"},
        {"\u00ff\u00fe", "UTF-16LE"},
        {"\u00fe\u00ff", "UTF-16BE"},
    };

    private static final String[][] FILE_KINDS = {
        {"%PDF-", "a PDF file"},
        {"{\\rtf", "an RTF document"},
        {"\u00d0\u00cf\u0011\u00e0", "an old Word or Excel file"},
        {"PK\3\4", "a ZIP archive"},
        {"\u0089PNG", "a PNG image"},
        {"\u00ff\u00d8\u00ff", "a JPEG image"},
        {"BZh91AY", "a bzip2 archive"},
        {"\u00fd7zXZ", "an xz archive"},
        {"(\u00b5/\u00fd", "a Zstandard archive"},
    };

    record ByteOrderMark(Charset charset, int length) {}

    private Signatures() {}

    /** Whether more bytes could still turn these into a signature, so that a slow pipe must be awaited. */
    static boolean needsMore(String head) {
        for (String[][] table : new String[][][] {BYTE_ORDER_MARKS, FILE_KINDS}) {
            for (String[] entry : table) {
                if (entry[0].length() > head.length() && entry[0].startsWith(head)) {
                    return true;
                }
            }
        }
        return head.length() < GZIP.length();
    }

    static @Nullable ByteOrderMark byteOrderMark(String head) {
        for (String[] entry : BYTE_ORDER_MARKS) {
            if (head.startsWith(entry[0])) {
                return new ByteOrderMark(Charset.forName(entry[1]), entry[0].length());
            }
        }
        return null;
    }

    /** The kind of file, if it is a known one that holds no plain text. */
    static @Nullable String fileKind(String head) {
        for (String[] entry : FILE_KINDS) {
            if (head.startsWith(entry[0])) {
                return head.startsWith("PK") ? zipKind(head) : entry[1];
            }
        }
        return null;
    }

    private static String zipKind(String head) {
        if (head.contains("word/")) {
            return "a Word document";
        }
        if (head.contains("xl/")) {
            return "an Excel workbook";
        }
        if (head.contains("[Content_Types]")) {
            return "a Word or other Office document";
        }
        return head.contains("opendocument") ? "an OpenDocument file" : "a ZIP archive (as Word files are)";
    }

    /** Recognises UTF-16 without a mark: its spaces have a zero byte on one side, and its scripts a common one. */
    static @Nullable Charset unmarkedUtf16(String head) {
        int units = head.length() / 2;
        int[] zeros = new int[2];
        int[] small = new int[2];
        for (int i = 0; i < units * 2; i++) {
            char b = head.charAt(i);
            zeros[i & 1] += b == 0 ? 1 : 0;
            small[i & 1] += b <= 0x20 ? 1 : 0;
        }
        int high = zeros[1] > zeros[0] ? 1 : 0;
        if (zeros[high] < 2 || zeros[1 - high] * 8 > zeros[high] || small[high] * 10 < units * 9) {
            return null;
        }
        for (int i = 0; i < units * 2; i += 2) {
            if (head.charAt(i + high) == 0 && isStrayControl(head.charAt(i + 1 - high))) {
                return null;
            }
        }
        return high == 1 ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
    }

    static boolean isBinary(String head) {
        int controls = 0;
        for (int i = 0; i < head.length(); i++) {
            controls += isStrayControl(head.charAt(i)) ? 1 : 0;
        }
        // One stray NUL in a long text is dirt, and stays in the text.
        return controls * 25 > head.length() && (controls > 8 || head.indexOf(0) >= 0);
    }

    private static boolean isStrayControl(char b) {
        return b < '\t' || (b > '\r' && b < 0x1B);
    }
}
