package org.teleia.annotate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.teleia.Segmenter;
import org.teleia.Sentence;

public class QuotationsTest {
    private static final String SAID = "他走了。|\"你好。\"|她说。";

    /** Each has a bar at each boundary. */
    public static List<String> texts() {
        return List.of(SAID,
                "屏幕是5\"的。|\n\n" + SAID,
                "屏幕是5\"的。|\r\n\r\n" + SAID,
                "屏幕是5\"的。|" + SAID,
                "屏幕是5\" 的。|" + SAID,
                "在2020\"两会\"期间。|" + SAID,
                "这是\"没有关的。|\n\n" + SAID,
                "他说：\"走吧。\"|" + SAID + "|\n\n这是\"没有关的。",
                "这是\"" + "很".repeat(300) + "长。\"|" + SAID,
                "Sie sagte „nichts.|\n\nEr ging.| “ Gut");
    }

    @ParameterizedTest
    @MethodSource("texts")
    void aQuoteElsewhereMovesNoBoundary(String marked) {
        assertSplit(marked);
    }

    @Test
    void itDoesNotMatterWhereTheReachEnds() {
        for (int length = 200; length < 260; length++) {
            assertSplit("这是\"很长的\"" + "话".repeat(length) + "。|" + SAID);
        }
    }

    @Test
    void withNoSurePlaceInReachAQuotePairsWithItsNearestNeighbour() {
        assertSplit((SAID + "|").repeat(100));
    }

    private static void assertSplit(String marked) {
        assertThat(Segmenter.forLanguage("zh").split(marked.replace("|", ""))).map(Sentence::text)
                .isEqualTo(Stream.of(marked.split("\\|")).map(String::strip).toList());
    }
}
