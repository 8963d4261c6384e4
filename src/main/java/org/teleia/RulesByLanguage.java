package org.teleia;

import java.io.UncheckedIOException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.teleia.apply.CompiledRules;
import org.teleia.io.IoSupplier;
import org.teleia.rules.SourceStack;

/** One stack of files over the shipped rules of each language. Each is loaded when it is first asked for. */
final class RulesByLanguage {
    private final SourceStack stack;
    private final Consumer<String> warnings;
    private final Map<String, LoadedRules> loaded = new ConcurrentHashMap<>();

    RulesByLanguage(SourceStack stack, Consumer<String> warnings) {
        this.stack = stack;
        this.warnings = warnings;
    }

    /** Has the default options. A file that does not fit the language gives an {@link UncheckedIOException}. */
    LoadedRules loaded(String code) {
        LoadedRules rules = loaded.get(code);
        return rules != null ? rules : loaded.computeIfAbsent(code,
                key -> IoSupplier.unchecked(() -> LoadedRules.of(stack.inLanguage(code), warnings)));
    }

    CompiledRules compiled(String code) {
        return loaded(code).splitter().rules();
    }
}
