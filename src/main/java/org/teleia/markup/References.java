package org.teleia.markup;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The labels of links and footnotes in Markdown that arrives in pieces. Their definitions act on the whole text, so
 * those that have passed are repeated before the rest, and those that may come are tried out.
 */
final class References {
    private static final int MOST_TRIED_ALONE = 8;
    private static final Pattern WHITESPACE = Pattern.compile("\\s+");

    private final Set<String> defined = new HashSet<>();

    void define(List<String> labels) {
        labels.forEach(label -> defined.add(key(label)));
    }

    /** Markdown to stand before a part of a text, which defines the labels that it needs, and these. */
    String lead(String part, List<String> supposed) {
        StringBuilder lead = new StringBuilder("\n");
        Stream.concat(labels(part).filter(label -> defined.contains(key(label))), supposed.stream())
                .forEach(label -> lead.append('[').append(label).append("]: x\n\n"));
        // This ends any footnote.
        return lead.append("***\n\n").toString();
    }

    /** The sets of the part's labels that are worth supposing to be defined later: all, and each alone. */
    List<List<String>> possibilities(String part, List<String> definedThere) {
        Set<String> own = definedThere.stream().map(References::key).collect(Collectors.toSet());
        List<String> all = labels(part).toList();
        List<String> others = all.stream().filter(label -> !NoteMarks.isLabel(label)).toList();
        List<String> open = all.stream().filter(label -> !defined.contains(key(label)) && !own.contains(key(label))
                && !isOnlyNote(label, others, part)).toList();
        return Stream.concat(Stream.of(open), open.stream().skip(Math.max(0, open.size() - MOST_TRIED_ALONE))
                .map(List::of))
                .filter(labels -> !labels.isEmpty()).distinct().toList();
    }

    /** A note's label makes no link, unless it touches the brackets of other text. */
    private static boolean isOnlyNote(String label, List<String> others, String part) {
        return NoteMarks.isLabel(label) && others.stream()
                .noneMatch(other -> part.contains(other + "][" + label) || part.contains(label + "][" + other));
    }

    /** All that stands between two brackets. */
    private static Stream<String> labels(String text) {
        List<String> labels = new ArrayList<>();
        int opener = -1;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == ']' && opener >= 0 && !text.substring(opener, i).isBlank()) {
                labels.add(text.substring(opener, i).transform(References::withSingleSpaces));
            }
            opener = c == '[' ? i + 1 : c == ']' ? -1 : opener;
            i += c == '\\' ? 1 : 0;
        }
        return labels.stream().distinct();
    }

    private static String key(String label) {
        return label.strip().toLowerCase(Locale.ROOT).toUpperCase(Locale.ROOT).transform(References::withSingleSpaces);
    }

    private static String withSingleSpaces(String label) {
        return WHITESPACE.matcher(label).replaceAll(" ");
    }
}
