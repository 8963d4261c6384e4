package org.teleia.corpus;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.ToIntFunction;
import org.teleia.annotate.InitialAnnotator;
import org.teleia.annotate.MarkSet;
import org.teleia.io.BadInputException;
import org.teleia.text.Chars;

/** Tells prose that was wrapped at a margin from text with a sentence on each line. */
final class WrappedProseCheck {
    private static final int FEWEST_FULL_LINES = 4;
    private static final int NARROWEST = 20;

    private WrappedProseCheck() {}

    /** Refuses lines of which many stop near one width, without a mark. Some programs count that width in bytes. */
    static void check(String file, List<String> sample) throws BadInputException {
        InitialAnnotator annotator = new InitialAnnotator(MarkSet.plausible());
        List<String> lines = sample.stream().map(Chars::strip).filter(line -> !line.isEmpty()).toList();
        List<String> open = lines.stream().filter(line -> annotator.finalMark(line) < 0).toList();
        for (ToIntFunction<String> measure : List.<ToIntFunction<String>>of(String::length,
                line -> line.getBytes(StandardCharsets.UTF_8).length)) {
            // A few lines, such as addresses, may be too long to wrap.
            int width = lines.stream().mapToInt(measure).sorted().skip(lines.size() * 19L / 20).findFirst().orElse(0);
            List<String> full = open.stream().filter(line -> measure.applyAsInt(line) * 4 >= width * 3).toList();
            if (width >= NARROWEST && full.stream().distinct().count() >= FEWEST_FULL_LINES
                    && full.size() * 3 > lines.size() && full.size() * 2 > open.size()) {
                throw new BadInputException(file, sample.stream().map(Chars::strip).toList().indexOf(full.get(0)) + 1L,
                        "this looks like prose that is wrapped at about " + width + " columns, not a sentence on each"
                        + " line (" + full.size() + " of the first " + lines.size() + " lines stop at the margin,"
                        + " without a mark)", "Put one whole sentence on each line, or name the marker that follows"
                        + " each with --marker; give unmarked text with --raw");
            }
        }
    }
}
