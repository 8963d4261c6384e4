package org.teleia.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.teleia.Learner;
import org.teleia.Lesson;
import org.teleia.ReadOptions;
import org.teleia.Segmenter;
import org.teleia.io.AtomicFile;
import org.teleia.io.Folders;
import org.teleia.text.Plural;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "teach", description = "Make a rule file from raw text, by answering where its sentences end.",
        footer = {"  teleia teach news.txt --lang sq -o sq.csv",
                "  teleia teach reports/ --base en -o reports.csv --web"})
final class TeachCommand implements Subcommand {
    @Parameters(paramLabel = "RAW", arity = "1..*", description = "Files or folders of unmarked text.")
    List<Path> raw = new ArrayList<>();

    @Option(names = {"-o", "--output"}, paramLabel = "RULES.csv", required = true,
            description = "The rule file to write.")
    Path output = Path.of("-");

    @Option(names = "--lang", paramLabel = "CODE",
            description = "The language, any code. If a word list is shipped for it, the lesson starts with that.")
    String language = "";

    @Option(names = "--base", paramLabel = "CODE|FILE", description =
            "Start from these rules (default: the rules that all languages share).")
    @Nullable String base;

    @Option(names = "--answers", paramLabel = "FILE",
            description = "Where the answers are kept (default: RULES.answers.jsonl). If it is there, the lesson"
                    + " carries on.")
    @Nullable Path answers;

    @Option(names = "--unmarked", description = "Also ask about spaces, for sentences that end in no mark.")
    boolean unmarked;

    @Option(names = "--jsonl", description = "Print each question as JSON, and read y, n, s, u or q as a line.")
    boolean jsonl;

    @Option(names = "--web", description = "Serve a page to this machine alone, and print its address.")
    boolean web;

    @Option(names = "--port", paramLabel = "N", description = "With --web: the port (default: any free one).")
    int port;

    @Mixin
    InputOptions input = new InputOptions();

    @Override
    public int run(Console console) throws IOException {
        Path kept = answers != null ? answers : output.resolveSibling(
                String.valueOf(output.getFileName()).replaceFirst("(?i)\\.csv(\\.gz)?$", "") + ".answers.jsonl");
        check(kept);
        ReadOptions options = input.options(console);
        RuleOptions.checkIsNotAuto(language);
        Learner learner = LearnOptions.startFrom(base, Learner.forLanguage(language).reading(options)
                .raw(raw.toArray(new Path[0])), options);
        try (Lesson lesson = (unmarked ? learner.unmarked() : learner).teach(kept)) {
            if (lesson.answerCount() > 0) {
                console.accept("carrying on from " + answersIn(lesson, kept) + ".");
            }
            Thread atInterrupt = new Thread(() -> saveOrSay(lesson, kept, console));
            Runtime.getRuntime().addShutdownHook(atInterrupt);
            try {
                hold(lesson, options, console);
                save(lesson, kept, console);
            } finally {
                dismiss(atInterrupt);
            }
        }
        return 0;
    }

    private void hold(Lesson lesson, ReadOptions options, Console console) throws IOException {
        if (web) {
            LessonServer.serve(new LessonPage(lesson, raw, options, output), port, console);
            return;
        }
        try (Dialogue dialogue = jsonl ? new JsonDialogue(console) : new KeyDialogue(console)) {
            dialogue.hold(lesson, console);
        }
    }

    private void check(Path kept) throws IOException {
        if (jsonl && web) {
            throw new IllegalArgumentException("Give --jsonl or --web, not both.");
        }
        if (port != 0 && (!web || port < 0 || port > 0xFFFF)) {
            throw new IllegalArgumentException("--port needs --web, and a number up to 65535.");
        }
        if (Stream.concat(raw.stream(), Stream.of(output, kept)).anyMatch(path -> path.toString().equals("-"))) {
            throw new IllegalArgumentException("A lesson needs the standard streams for itself. Name files, not -.");
        }
        if (web && raw.stream().anyMatch(path -> Files.exists(path) && !Files.isRegularFile(path)
                && !Files.isDirectory(path))) {
            throw new IllegalArgumentException("--web reads the text again for a download. Name files, not pipes.");
        }
        if (AtomicFile.isSameFile(kept, output)) {
            throw new IllegalArgumentException("The rules would replace the answers. Name two files.");
        }
        Folders.checkIsOutside(output, raw);
        AtomicFile.checkIsNoInput(output, Stream.concat(raw.stream(),
                Stream.concat(Stream.of(kept), Stream.ofNullable(base).map(Path::of)).filter(Files::isRegularFile))
                .toList());
    }

    private synchronized void save(Lesson lesson, Path kept, Console console) throws IOException {
        Segmenter rules = lesson.segmenter();
        rules.save(output);
        console.err().print("Wrote " + Plural.of(rules.ruleCount(), "rule") + " to " + output + ", from "
                + answersIn(lesson, kept) + "\n");
    }

    private static String answersIn(Lesson lesson, Path kept) {
        return Plural.of(lesson.answerCount(), "answer") + " in " + kept;
    }

    private void saveOrSay(Lesson lesson, Path kept, Console console) {
        try {
            save(lesson, kept, console);
        } catch (IOException e) {
            console.accept(String.valueOf(e.getMessage()));
        }
    }

    private static void dismiss(Thread hook) {
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException e) {
            // It is running already.
        }
    }
}
