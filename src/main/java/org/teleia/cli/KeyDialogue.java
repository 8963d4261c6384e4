package org.teleia.cli;

import java.io.BufferedReader;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.EnumSet;
import java.util.Optional;
import org.jline.terminal.Attributes;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.jspecify.annotations.Nullable;
import org.teleia.Lesson;
import org.teleia.Question;
import org.teleia.text.Plural;

/** Questions for a person. On a terminal one key answers; elsewhere, a line. */
final class KeyDialogue implements Dialogue {
    private static final int SIDE = 110;
    private static final int END_OF_INPUT = 4;
    private static final int ESCAPE = 27;
    private static final long SEQUENCE_MILLIS = 20;

    private final Console console;
    private final BufferedReader lines;
    private final @Nullable Terminal terminal;

    KeyDialogue(Console console) throws IOException {
        this.console = console;
        this.lines = new BufferedReader(new InputStreamReader(console.in(), StandardCharsets.UTF_8));
        this.terminal = console.in() instanceof FileInputStream && Progress.isTerminal(0) && Progress.isTerminal(2)
                ? open() : null;
    }

    /** JLine puts the terminal back as it was, at Ctrl-C too. */
    private static Terminal open() throws IOException {
        Terminal opened = TerminalBuilder.builder().system(true).provider(TerminalBuilder.PROP_PROVIDER_EXEC).dumb(true)
                .nativeSignals(false).encoding(StandardCharsets.UTF_8).build();
        Attributes keys = opened.getAttributes();
        keys.setLocalFlags(EnumSet.of(Attributes.LocalFlag.ICANON, Attributes.LocalFlag.ECHO), false);
        keys.setControlChar(Attributes.ControlChar.VMIN, 1);
        keys.setControlChar(Attributes.ControlChar.VTIME, 0);
        opened.setAttributes(keys);
        return opened;
    }

    @Override
    public Reply ask(Question question, Lesson lesson) throws IOException {
        String before = question.before();
        String after = question.after();
        int from = before.offsetByCodePoints(before.length(), -Math.min(SIDE, before.codePointCount(0,
                before.length())));
        int to = after.offsetByCodePoints(0, Math.min(SIDE, after.codePointCount(0, after.length())));
        long doubts = lesson.doubtfulPlaces();
        console.err().print("\n" + lesson.answerCount() + " answered, " + Plural.of(doubts, "place") + " in doubt. "
                + (doubts == 0 ? "It is time to quit: further answers will seldom change a rule.\n" : "") + "In "
                + shown(question.file()) + ":\n\n" + shown(before.substring(from))
                + (terminal == null || System.getenv("NO_COLOR") != null ? "‖" : "\u001b[7m‖\u001b[0m")
                + shown(after.substring(0, to)) + "\n\n");
        Optional<Reply> reply = Optional.empty();
        while (reply.isEmpty()) {
            console.err().print("Does a sentence end at ‖? [y]es [n]o [s]kip [u]ndo [q]uit ");
            console.err().flush();
            reply = terminal == null ? Dialogue.read(lines, console) : Optional.of(key(terminal));
        }
        console.err().print("> " + Commands.spelling(reply.get()) + "\n");
        if (reply.get() == Reply.UNDO) {
            console.err().print(lesson.lastAnswer().map(last -> "Took back: " + shown(last))
                    .orElse("There is no answer to take back.") + "\n");
        }
        return reply.get();
    }

    private static Reply key(Terminal terminal) throws IOException {
        for (int key = terminal.reader().read(); key >= 0 && key != END_OF_INPUT; key = terminal.reader().read()) {
            // An arrow or a function key sends letters and digits too.
            while (key == ESCAPE && terminal.reader().peek(SEQUENCE_MILLIS) >= 0) {
                terminal.reader().read();
            }
            Optional<Reply> reply = Reply.of(Character.toString(key));
            if (reply.isPresent()) {
                return reply.get();
            }
        }
        return Reply.QUIT;
    }

    /** The text must not steer the terminal. */
    private static String shown(String text) {
        return text.replaceAll("\\R", "⏎").replace('\t', '→').replaceAll("\\p{Cc}", "\ufffd");
    }

    @Override
    public void close() throws IOException {
        if (terminal != null) {
            terminal.close();
        }
    }
}
