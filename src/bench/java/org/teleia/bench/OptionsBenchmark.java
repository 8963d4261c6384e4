package org.teleia.bench;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.teleia.Markup;
import org.teleia.Segmenter;

/** One operation splits English in paragraphs with one option. The larger text is the smaller ten times over. */
@State(Scope.Thread)
// A heap that is still growing would slow only the larger text.
@Fork(value = 1, jvmArgsAppend = {"-Xms1g", "-Xmx1g", "-XX:+AlwaysPreTouch"})
@Warmup(iterations = 6, time = 1)
@Measurement(iterations = 4, time = 1)
public class OptionsBenchmark {
    private static final int SENTENCES = 3000;
    private static final int PARAGRAPH = 5;

    @Param({"none", "unmarked", "legal", "markdown", "html"})
    public String option = "";
    @Param({"1", "10"})
    public int times;

    private Segmenter segmenter = Segmenter.forLanguage("en");
    private String text = "";

    static String text(String option, int times) throws IOException {
        List<String> all = Texts.sentences("en");
        List<String> sentences = all.subList(Math.max(0, all.size() - SENTENCES), all.size());
        StringBuilder text = new StringBuilder();
        for (int i = 0; i + PARAGRAPH <= sentences.size(); i += PARAGRAPH) {
            String first = sentences.get(i);
            String rest = String.join(" ", sentences.subList(i + 1, i + PARAGRAPH));
            text.append(option.equals("html") ? "<p><b>" + first + "</b> " + rest + "</p>"
                    : option.equals("markdown") ? "**" + first + "** " + rest : first + " " + rest).append("\n\n");
        }
        return text.toString().repeat(times);
    }

    @Setup
    public void prepare() throws IOException {
        text = text(option, times);
        segmenter = switch (option) {
            case "unmarked" -> segmenter.withUnmarked(true);
            case "legal" -> segmenter.withDomain("legal");
            default -> segmenter.withMarkup(Markup.valueOf(option.toUpperCase(Locale.ROOT)));
        };
    }

    @Benchmark
    public int[] withOption() {
        return segmenter.boundaries(text);
    }
}
