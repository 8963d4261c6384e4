package org.teleia;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.teleia.cli.Run;

class SubtitlesTest {
    private static final String SRT = """
            1
            00:00:01,000 --> 00:00:03,000
            {\\an8}We went to see Dr.

            2
            00:00:03,000 --> 00:00:05,000 X1:10 X2:20
            <i>Lée at home.</i> She was
            out

            3
            00:00:09,000 --> 00:00:11,000
            - Where to
            - Back

            4
            00:00:11,000 --> 00:00:12,000
            [door slams]
            1984
            """;
    private static final List<String> EXPECTED = List.of("1000-4000 We went to see Dr. Lée at home.",
            "4083-5000 She was out", "9000-10333 Where to", "10333-11000 Back", "11000-11750 [door slams]",
            "11750-12000 1984");

    @TempDir
    Path folder;

    private static List<String> timed(Markup markup, String text) {
        return Segmenter.forLanguage("en").withMarkup(markup).split(text).stream().map(each -> each.startTime().get()
                .toMillis() + "-" + each.endTime().get().toMillis() + " " + each.prose()).toList();
    }

    @Test
    void cuesAreJoinedAndASentenceInsideOneGetsItsShareOfTheTime() {
        assertThat(timed(Markup.SRT, SRT)).isEqualTo(EXPECTED);
    }

    @Test
    void filesAsEditorsSaveThemGiveTheSame() throws IOException {
        List<String> clean = Run.teleia("split", "--lang", "en", Files.writeString(folder.resolve("a.srt"), SRT))
                .lines();
        assertThat(clean).isEqualTo(EXPECTED.stream().map(each -> each.split(" ", 2)[1]).toList());
        for (String text : List.of(SRT.replace("\n", "\r\n"), SRT.replace("\n", "\r"), SRT.replace("\n", "\r\r\n"),
                SRT.replace("\n", "\n\n"), SRT.replace("\n\n", "\n\n\n \n"), SRT.replace("\n\n", "\n"), SRT.strip(),
                "\ufeff\n" + SRT, SRT.replace("\n", " \n"), SRT.replace(",000", ".000"), SRT.replace(" --> ", "-->"))) {
            assertThat(timed(Markup.SRT, text)).as(text).isEqualTo(EXPECTED);
        }
        for (String encoding : List.of("UTF-16", "windows-1252")) {
            Path file = Files.write(folder.resolve("b.SRT"), SRT.getBytes(encoding));
            assertThat(Run.teleia("split", "--lang", "en", file).lines()).isEqualTo(clean);
        }
    }

    @Test
    void inWebVttNotesSettingsAndTagsAreMarkup() {
        String text = """
                WEBVTT - A talk
                Kind: captions

                STYLE
                ::cue { color: red. }

                NOTE Check this. It is
                not spoken.

                opening
                00:01.000 --> 00:02.000 align:start
                <v.loud Ann>Salt &amp; <c.red>pepper</c>

                00:02.000 --> 00:03.000
                <v Ann>are <00:02.500>here

                01:00:03.000 --> 01:00:04.000
                <v Ann>good</v> <v Bob>fine</v>

                01:00:04.000 --> 01:00:05.000
                <v Li>今天
                下雨。
                """;
        assertThat(timed(Markup.VTT, text)).containsExactly("1000-3000 Salt & pepper are here",
                "3603000-3603444 good", "3603556-3604000 fine", "3604000-3605000 今天下雨。");
        assertThat(timed(Markup.VTT, text.replace("\n", "\r\n"))).isEqualTo(timed(Markup.VTT, text));
    }

    @Test
    void aFaultyCueIsKeptAsTextWithAWarning() {
        Run run = Run.withInput(SRT.replace("00:00:09,000 -->", "00:00:xx ->"), "split", "--markup", "srt", "--format",
                "jsonl");
        assertThat(run.err().lines()).singleElement().asString().contains("standard input, line 11: a cue should have");
        assertThat(run.lines()).anyMatch(line -> line.contains("00:00:xx")).anyMatch(line -> line.contains("Where to"))
                .first().asString().endsWith("\"kind\":\"prose\",\"start_time\":1.000,\"end_time\":4.000}");
    }

    @Test
    void chunksAndTablesHaveTimesToo() {
        assertThat(Run.withInput(SRT, "split", "--markup", "srt", "--format", "csv", "--chunk", 50).lines().subList(0,
                2))
                .satisfiesExactly(header -> assertThat(header).endsWith(",headings,start_time,end_time"),
                        row -> assertThat(row).startsWith("We went").endsWith(",1.000,5.000"));
    }
}
