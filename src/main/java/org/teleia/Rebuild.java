package org.teleia;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.teleia.evaluate.ShippedRulesFolders;

/**
 * Learns a whole set of rule files, as the shipped ones were learned.
 *
 * @deprecated This is a step of Teleia's own build. It keeps working, but use {@link Learner} to learn rules, or run
 *     {@code teleia rebuild}.
 */
@Deprecated
public final class Rebuild {
    private Rebuild() {}

    /**
     * Writes the files, each whole or not at all, and returns a table of their scores. Marked documents are taken from
     * a folder named {@code documents} beside the corpora; without any, the shipped rules for lines serve.
     *
     * @param corpora holds a folder of corpus files for each language code
     * @param progress hears of each file that has been written
     */
    public static String run(Path corpora, Path output, ReadOptions options, Consumer<Path> progress)
            throws IOException {
        return run(new ShippedRulesFolders(corpora, null, output), options, progress);
    }

    /** Does the same with the marked documents of this folder, in files named as {@code en-legal.jsonl}. */
    public static String run(Path corpora, Path documents, Path output, ReadOptions options, Consumer<Path> progress)
            throws IOException {
        return run(new ShippedRulesFolders(corpora, documents, output), options, progress);
    }

    private static String run(ShippedRulesFolders folders, ReadOptions options, Consumer<Path> progress)
            throws IOException {
        return folders.rebuild(paths -> options.corpus(paths.toArray(new Path[0])), options.inputs().notes(), progress);
    }
}
