package org.teleia;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** Real corpora and SRX files, which may not be part of the project. Tests that need them are skipped without. */
public final class SharedData {
    private static final Path ROOT = Path.of("..", "shared");

    private SharedData() {}

    public static Path path(String name) {
        assumeTrue(Files.exists(ROOT.resolve(name)), "needs " + ROOT.resolve(name));
        return ROOT.resolve(name);
    }

    /** The folder of a language's corpora; or its news, if it has none. */
    public static Path textIn(Path corpora, String language) {
        return Files.exists(corpora.resolve(language)) ? corpora.resolve(language)
                : corpora.resolveSibling("news").resolve(language + ".txt");
    }
}
