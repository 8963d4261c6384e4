package org.teleia.io;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The code page that an XML declaration or HTML's {@code <meta>} names. Unicode is detected without them. */
final class DeclaredEncoding {
    /** How many bytes are searched. Styles and scripts often stand before the declaration. */
    private static final int REACH = 1 << 16;
    private static final String NAME = "\\s*+=\\s*+[\"']?\\s*+([a-z][\\w.:-]*+)(?!\\z)";
    private static final Pattern XML =
            Pattern.compile("\\s*+<\\?xml[^>]*encoding" + NAME, Pattern.CASE_INSENSITIVE);
    private static final Pattern META =
            Pattern.compile("<!--.*?(?:-->|\\z)|<meta\\s[^<>]*+", Pattern.CASE_INSENSITIVE | Pattern.DOTALL);
    private static final Pattern CHARSET = Pattern.compile("charset" + NAME, Pattern.CASE_INSENSITIVE);
    /** A value of content that is no media type, such as a page's description, declares nothing. */
    private static final Pattern OTHER_CONTENT = Pattern.compile(
            "content\\s*+=\\s*+(?![\"']\\s*+(?:\\w++/|charset))(?:\"[^\"]*+\"|'[^']*+')", Pattern.CASE_INSENSITIVE);
    /** Names that pages use, and Java does not know. */
    private static final Map<String, String> LABELS = Map.of("iso-8859-8-i", "ISO-8859-8", "macintosh", "x-MacRoman",
            "mac", "x-MacRoman", "x-mac-roman", "x-MacRoman", "x-mac-cyrillic", "x-MacCyrillic", "x-gbk", "GBK",
            "koi8-ru", "KOI8-U", "windows-949", "x-windows-949");
    /** Browsers read these as the larger code pages of Windows, and pages rely on it. */
    private static final Map<String, String> IN_BROWSERS = Map.of("iso-8859-1", "windows-1252", "us-ascii",
            "windows-1252", "iso-8859-9", "windows-1254", "tis-620", "x-windows-874", "shift_jis", "windows-31j",
            "gb2312", "GB18030", "gbk", "GB18030", "euc-kr", "x-windows-949");

    /** The first bytes of the file, one character each. */
    private final StringBuilder head = new StringBuilder();

    /** Takes the next bytes of the file, and tells what it has declared so far. A pipe gives a few at a time. */
    @Nullable Charset after(byte[] bytes, int start, int count) {
        if (head.length() == REACH) {
            return null;
        }
        head.append(new String(bytes, start, Math.min(count, REACH - head.length()), StandardCharsets.ISO_8859_1));
        Matcher xml = XML.matcher(head);
        Charset ofXml = xml.lookingAt() ? codePage(xml.group(1)) : null;
        if (ofXml != null || !head.toString().stripLeading().startsWith("<")) {
            return ofXml;
        }
        for (Matcher meta = META.matcher(head); meta.find();) {
            // The sign after the tag shows that the name is whole.
            String tag = head.substring(meta.start(), Math.min(meta.end() + 1, head.length()));
            Matcher charset = CHARSET.matcher(OTHER_CONTENT.matcher(tag).replaceAll(""));
            Charset named = !tag.startsWith("<!") && charset.find() ? codePage(charset.group(1)) : null;
            if (named != null) {
                return codePage(IN_BROWSERS.getOrDefault(named.name().toLowerCase(Locale.ROOT), named.name()));
            }
        }
        return null;
    }

    /** The declaration was readable as ASCII, so it is wrong if it names an encoding in which it is not. */
    private static @Nullable Charset codePage(String label) {
        String lower = label.toLowerCase(Locale.ROOT);
        String name = LABELS.getOrDefault(lower, lower).replaceFirst("^(?:x-cp|cp-|win-?)(?=125\\d$)", "windows-");
        Charset charset = Charset.isSupported(name) ? Charset.forName(name) : null;
        return charset != null && !charset.equals(StandardCharsets.UTF_8)
                && new String(new byte[] {'<', 'a'}, charset).equals("<a") ? charset : null;
    }
}
