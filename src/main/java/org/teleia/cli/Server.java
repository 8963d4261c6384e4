package org.teleia.cli;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Runs one command after another for the Python package, until its input ends. This is internal, and may change.
 *
 * <p>A request is three fields: a key, the arguments with a NUL between them, and the command's input. The answer is
 * the exit status and two fields: the output and the messages. A field is its length and its bytes. Numbers take four
 * bytes, the highest first. A {@code split} with the same key and arguments as an earlier one keeps its rules.
 */
final class Server implements Subcommand {
    static final String NAME = "--serve";

    private static final int MOST_KEPT = 200;

    private final Map<String, SplitCommand> kept = new HashMap<>();

    @Override
    public int run(Console console) throws IOException {
        DataInputStream in = new DataInputStream(new BufferedInputStream(console.in()));
        while (true) {
            try {
                console.results().write(answer(text(field(in)), text(field(in)), field(in)));
            } catch (EOFException e) {
                return 0;
            }
        }
    }

    private byte[] answer(String key, String arguments, byte[] input) throws IOException {
        String[] args = arguments.split("\0", -1);
        if (kept.size() == MOST_KEPT) {
            kept.clear();
        }
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = Main.run(args, kept.computeIfAbsent(key + "\0" + arguments, unused -> QuickSplit.parse(args)),
                new Console(new ByteArrayInputStream(input), out, new PrintStream(err, true, StandardCharsets.UTF_8)));
        ByteArrayOutputStream answer = new ByteArrayOutputStream();
        DataOutputStream fields = new DataOutputStream(answer);
        fields.writeInt(status);
        for (ByteArrayOutputStream field : List.of(out, err)) {
            fields.writeInt(field.size());
            field.writeTo(fields);
        }
        return answer.toByteArray();
    }

    private static byte[] field(DataInputStream in) throws IOException {
        byte[] field = new byte[in.readInt()];
        in.readFully(field);
        return field;
    }

    private static String text(byte[] field) {
        return new String(field, StandardCharsets.UTF_8);
    }
}
