package org.teleia.cli;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;

/** Goes through the usual commands once, so that the launcher's class-data archive holds what they load. */
final class WarmUpRun {
    private static final String PROSE = "# Dr. Lée\n\nShe is <b>in</b> &amp; *well*. Knock (twice).\n- Wait\n";

    private WarmUpRun() {}

    public static void main(String[] args) {
        run(PROSE, "split --format jsonl --offsets bytes");
        run(PROSE, "split --lang en --domain legal --unmarked --format csv --threads 2 --quotes keep");
        run(PROSE, "split --lang en --markup markdown --strip-markup --chunk 20 --format jsonl");
        run(PROSE, "split --lang en --markup html --min-length 5 --line-breaks every");
        run(PROSE, "split --lang en --chunk 20 --overlap 5 --encoding ISO-8859-1");
        run("{\"text\":\"It rains. We stay.\"}\n", "split --lang en --field text");
        run("id,text\n1,\"It rains. We \"\"stay\"\".\"\n", "split --lang en --column text");
        run("{\"text\":\"It rains.\",\"l\":null}\n", "split --lang auto --field text --lang-field l");
        run("{\"text\":\"It rains. We stay.\"}\n", "split --lang en --field text --per-record");
        run(PROSE, "explain --lang en");
    }

    private static void run(String input, String command) {
        Main.run(command.split(" ", -1), new Console(new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)),
                Console.system().out(), Console.system().err()));
    }
}
