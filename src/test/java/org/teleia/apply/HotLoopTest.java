package org.teleia.apply;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * HotSpot copies any method of up to 325 bytes into its caller, even a rare one, until it has no room left for the
 * common ones. That slows splitting and its warm-up, so the ways out of the hot loop must stay longer than that.
 */
class HotLoopTest {
    private static final int LONGEST_INLINED = 325;

    @ParameterizedTest
    @CsvSource({"text.Chars, fill", "text.Word, measureInFull", "annotate.MarkRuns, findAny", "annotate.Gaps, find",
        "annotate.ListLabel, read", "annotate.Feature, valueAt", "apply.DecisionGraph, workOut"})
    void aRareMethodIsTooLongToBeInlined(String type, String method) {
        StringWriter listing = new StringWriter();
        ToolProvider.findFirst("javap").orElseThrow()
                .run(new PrintWriter(listing), new PrintWriter(listing), "-p", "-c",
                "-cp", System.getProperty("java.class.path"), "org.teleia." + type);
        String code = listing.toString().split(" " + method + "\\(", 2)[1].split("\\R\\R", 2)[0];
        assertThat(Pattern.compile("(?m)^ +(\\d+): [a-z]").matcher(code).results()
                .mapToInt(instruction -> Integer.parseInt(instruction.group(1))).max().orElseThrow())
                .isGreaterThanOrEqualTo(LONGEST_INLINED);
    }
}
