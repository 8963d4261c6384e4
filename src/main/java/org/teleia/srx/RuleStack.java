package org.teleia.srx;

import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.teleia.rules.RuleSource;
import org.teleia.rules.SourceStack;

/**
 * Only for reading a {@code Segmenter} that was serialized in form 1, whose stream names these three types and their
 * components. None may be moved or renamed.
 */
public record RuleStack(List<Source> sources, @Nullable String language) implements Serializable {
    public enum Kind { CSV, SRX, WORDS }

    public record Source(Kind kind, String name, String text) implements Serializable {}

    public List<RuleSource> asSources() {
        return SourceStack.sourcesOf(sources.stream().flatMap(file -> Stream.of(file.kind.name(), file.name, file.text))
                .toArray(String[]::new));
    }
}
