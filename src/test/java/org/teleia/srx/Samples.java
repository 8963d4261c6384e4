package org.teleia.srx;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.teleia.SharedData;
import org.teleia.corpus.Joining;
import org.teleia.rules.RuleSource;
import org.teleia.rules.RuleSource.Kind;
import org.teleia.rules.Shipped;
import org.teleia.split.Splitter;

/** Texts and rule files for the SRX tests. */
public final class Samples {
    /** Whether to compare with Segment on whole corpora, which takes minutes, and not only on their starts. */
    static final boolean WHOLE = Boolean.getBoolean("wholeCorpora");

    /** Of each file, for the text in all languages together. */
    private static final int SHARE_OF_FILE = 30_000;

    private Samples() {}

    /** An SRX 2.0 file that gives these rules to any language. The first rule stands on line 2. */
    public static String srx(String... rules) {
        return "<srx xmlns=\"http://www.lisa.org/srx20\" version=\"2.0\">"
                + "<header segmentsubflows=\"yes\" cascade=\"no\"/>"
                + "<body><languagerules><languagerule languagerulename=\"Main\">\n" + String.join("\n", rules)
                + "\n</languagerule></languagerules><maprules><languagemap languagepattern=\".*\""
                + " languagerulename=\"Main\"/></maprules></body></srx>";
    }

    public static String rule(String breaks, String before, String after) {
        return "<rule break=\"" + breaks + "\"><beforebreak>" + escaped(before) + "</beforebreak><afterbreak>"
                + escaped(after) + "</afterbreak></rule>";
    }

    /** Okapi reads a CDATA section as empty. */
    private static String escaped(String pattern) {
        return pattern.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }

    public static String languageTool() throws IOException {
        try (InputStream in = Samples.class.getResourceAsStream("/org/languagetool/resource/segment.srx")) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    static Splitter splitter(String srx, String code) throws IOException {
        return new Stack(List.of(new RuleSource(Kind.SRX, "test.srx", srx)), code).finder(warning -> { });
    }

    static Stack shipped(String language) {
        return new Stack(List.of(RuleSource.shipped(language)), language);
    }

    /** The starts of a language's corpus files, a sentence a line; for {@code und}, those of all languages. */
    static String corpus(Path corpora, String language, int mostOfFile) throws IOException {
        boolean all = language.equals(Shipped.ANY_LANGUAGE);
        List<String> parts = new ArrayList<>();
        try (Stream<Path> files = Files.walk(all ? corpora : SharedData.textIn(corpora, language))) {
            for (Path file : files.filter(path -> path.toString().endsWith(".txt")).sorted().toList()) {
                String text = Files.readString(file);
                int most = all ? Math.min(mostOfFile, SHARE_OF_FILE) : mostOfFile;
                parts.add(text.length() <= most ? text : text.substring(0, text.lastIndexOf('\n', most) + 1));
            }
        }
        return String.join("\n", parts);
    }

    static String onOneLine(String corpus) {
        return corpus.lines().filter(line -> !line.isBlank()).map(line -> line + Joining.gapAfter(line))
                .collect(Collectors.joining());
    }

    /** With the corpus's paragraphs, of at most five sentences, wrapped at about 70 columns. */
    static String inParagraphs(String corpus) {
        return Stream.of(corpus.replaceAll("((?:.+\n){5})(?=.)", "$1\n").split("\n\n+"))
                .map(paragraph -> onOneLine(paragraph).strip().replaceAll("(.{70}[^ \n]*) ", "$1\n"))
                .collect(Collectors.joining("\n\n"));
    }
}
