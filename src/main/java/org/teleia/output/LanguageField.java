package org.teleia.output;

import java.util.function.Function;
import org.teleia.split.Splitter;

/**
 * The field or column that holds each record's language, in one run.
 *
 * @param splitters gives the splitter for a shipped language
 */
public record LanguageField(String name, Function<String, Splitter> splitters, LanguageFallbacks fallbacks) {}
