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
    private static final String NAME = "\\s*+=\\s*+[\"']?\\s*+([a-z][\\w.:-]*+)";
    private static final Pattern XML = Pattern.compile("<\\?xml[^>]*encoding" + NAME, Pattern.CASE_INSENSITIVE);
    private static final Pattern META =
            Pattern.compile("<!--.*?-->|<meta\\s[^<>]*?charset" + NAME, Pattern.CASE_INSENSITIVE | Pattern.DOTALL);
    /** Browsers read these as the larger code pages of Windows, and pages rely on it. */
    private static final Map<String, String> IN_BROWSERS = Map.of("iso-8859-1", "windows-1252", "us-ascii",
            "windows-1252", "iso-8859-9", "windows-1254", "tis-620", "x-windows-874", "shift_jis", "windows-31j",
            "gb2312", "GB18030", "gbk", "GB18030", "euc-kr", "x-windows-949");

    private DeclaredEncoding() {}

    /** Takes the first bytes of a file, one character each. */
    static @Nullable Charset in(String head) {
        Matcher xml = XML.matcher(head);
        if (xml.lookingAt()) {
            return codePage(xml.group(1));
        }
        for (Matcher meta = META.matcher(head); meta.find();) {
            if (meta.group(1) != null) {
                Charset named = codePage(meta.group(1));
                return named == null ? null
                        : codePage(IN_BROWSERS.getOrDefault(named.name().toLowerCase(Locale.ROOT), named.name()));
            }
        }
        return null;
    }

    /** The declaration was readable as ASCII, so it is wrong if it names an encoding in which it is not. */
    private static @Nullable Charset codePage(String name) {
        Charset charset = Charset.isSupported(name) ? Charset.forName(name) : null;
        return charset != null && !charset.equals(StandardCharsets.UTF_8)
                && new String(new byte[] {'<', 'a'}, charset).equals("<a") ? charset : null;
    }
}
