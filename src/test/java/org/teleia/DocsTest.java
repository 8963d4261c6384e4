package org.teleia;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.teleia.annotate.Feature;
import org.teleia.rules.RuleFile;
import org.teleia.split.Splitter;

class DocsTest {
    /** A block of commands, and the block of output that may follow it. */
    private static final Pattern EXAMPLE = Pattern.compile("(?s)```sh\n(.*?)```\n(?:\n```text\n(.*?)```)?");
    /** A row of the feature table: the feature, its example condition, and a text with ‖ at the place it matches. */
    private static final Pattern FEATURE_ROW =
            Pattern.compile("(?m)^\\| `([a-z.1-3-]+)` \\|.*\\| `(.+)` \\| `(.*‖.*)` \\|$");

    @TempDir
    Path folder;

    static List<String> pages() {
        return Effort.choose(List.of("README.md", "docs/rule-files.md"), List.of("README.md", "docs/guide.md",
                "docs/rule-files.md", "docs/commands.md", "docs/languages.md", "docs/documents.md",
                "docs/retrieval.md", "docs/speech.md", "docs/tokens.md"));
    }

    @ParameterizedTest
    @MethodSource("pages")
    @DisabledOnOs(OS.WINDOWS)
    @Tag(Effort.SAMPLED)
    void theCommandsPrintWhatThePageSays(String page) throws IOException, InterruptedException {
        Files.createSymbolicLink(folder.resolve("corpora"), Path.of("corpora").toAbsolutePath());
        Files.writeString(folder.resolve("teleia"),
                "#!/bin/sh\nexec \"$JAVA\" -XX:TieredStopAtLevel=1 -XX:+UseSerialGC org.teleia.cli.Main \"$@\"\n");
        assertThat(folder.resolve("teleia").toFile().setExecutable(true)).isTrue();
        List<MatchResult> examples = EXAMPLE.matcher(Files.readString(Path.of(page))).results()
                .filter(example -> !example.group(1).startsWith("mvn")).toList();
        assertThat(examples).isNotEmpty();
        for (MatchResult example : examples) {
            Path script = Files.writeString(folder.resolve("example.sh"), example.group(1));
            ProcessBuilder shell = new ProcessBuilder("sh", "-e", script.toString()).directory(folder.toFile())
                    .redirectOutput(folder.resolve("out").toFile()).redirectError(folder.resolve("err").toFile());
            shell.environment().put("JAVA", Path.of(System.getProperty("java.home"), "bin", "java").toString());
            shell.environment().put("CLASSPATH", System.getProperty("java.class.path"));
            assertThat(shell.start().waitFor()).as("%s%s", example.group(1), Files.readString(folder.resolve("err")))
                    .isZero();
            if (example.group(2) != null) {
                assertThat(Files.readString(folder.resolve("out"))).as(example.group(1)).isEqualTo(example.group(2));
            }
        }
    }

    @Test
    void everyFeatureHasAnExampleThatMatches() throws IOException {
        List<MatchResult> rows = FEATURE_ROW.matcher(Files.readString(Path.of("docs/rule-files.md"))).results()
                .toList();
        assertThat(rows).map(row -> row.group(1))
                .containsExactlyInAnyOrderElementsOf(Feature.ALL.stream().map(Feature::toString).toList());
        for (MatchResult row : rows) {
            String rules = "mark,action,when\n,marks,. ? ! line space\nany,remove,always\nline|space,remove,always\n"
                    + (Feature.named(row.group(1)).orElseThrow().isForSpaces() ? "space"
                    : "period|question|exclamation|line") + ",insert," + row.group(2).replace("\\|", "|");
            String text = row.group(3).replace('⏎', '\n').replace('→', '\t');
            assertThat(Splitter.of(RuleFile.parse("docs", rules)).boundaries(text.replace("‖", "")))
                    .as(row.group()).startsWith(row.group(3).indexOf('‖')).hasSize(2);
        }
    }
}
