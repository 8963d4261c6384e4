package org.teleia.cli;

import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.teleia.Lesson;
import org.teleia.Question;

/** The prose of a lesson for the web page, as JSON: page by page, and by search. */
final class LessonText {
    /** Characters shown at once. */
    private static final int PAGE = 2500;
    /** How far past that a page goes to end at a space. */
    private static final int SLACK = 50;
    private static final String WHITESPACE = "(?U)\\s+";

    private final Lesson lesson;

    private record Match(int number, int file, int from, int to) {}

    LessonText(Lesson lesson) {
        this.lesson = lesson;
    }

    /** The page of a file that holds the character before a position, with each place on it. */
    String pageAt(int file, int position) throws IOException {
        String prose = proseOf(file, position);
        int page = Math.max(0, position - 1) / PAGE;
        return page(file, page > 0 && position <= edge(prose, page) ? page - 1 : page);
    }

    /** A page by its number from 0, or the last if there are fewer. */
    String page(int file, int number) throws IOException {
        String prose = proseOf(file, 0);
        int whole = prose.length() / PAGE;
        int pages = Math.max(1, edge(prose, whole) < prose.length() ? whole + 1 : whole);
        int page = Math.min(number, pages - 1);
        int from = edge(prose, page);
        int to = edge(prose, page + 1);
        Set<Integer> surveyed = lesson.placesInProse(file, from, to, false).stream().map(Question::positionInProse)
                .collect(Collectors.toSet());
        return LessonJson.object(json -> {
            json.writeNumberField("file", file);
            json.writeNumberField("number", page);
            json.writeNumberField("pages", pages);
            json.writeNumberField("from", from);
            json.writeStringField("text", prose.substring(from, to));
            json.writeArrayFieldStart("places");
            for (Question place : lesson.placesInProse(file, from, to, true)) {
                json.writeStartObject();
                json.writeNumberField("position", place.positionInProse());
                json.writeBooleanField("ends", lesson.endsSentence(place));
                json.writeBooleanField("isSpace", !surveyed.contains(place.positionInProse()));
                json.writeEndObject();
            }
            json.writeEndArray();
        });
    }

    /** Markup that a reader does not see may put two places at one position. The one that ends a sentence counts. */
    Question placeAt(int file, int position) {
        proseOf(file, position);
        return lesson.placesInProse(file, Math.max(0, position - 1), position, true).stream()
                .max(Comparator.comparing(lesson::endsSentence))
                .orElseThrow(() -> new IllegalArgumentException("No sentence can end at " + position + "."));
    }

    /** How often some words stand in all files, in any case, and the first match from a position on, or the first. */
    String search(String words, int file, int position) throws IOException {
        Pattern wanted = Pattern.compile(Arrays.stream(words.strip().split(WHITESPACE, -1)).map(Pattern::quote)
                .collect(Collectors.joining(WHITESPACE)), Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
        int files = words.isBlank() ? 0 : lesson.files().size();
        return LessonJson.object(json -> {
            int count = 0;
            Match match = new Match(0, 0, 0, 0);
            boolean reached = false;
            for (int i = 0; i < files; i++) {
                for (Matcher found = wanted.matcher(lesson.prose(i)); found.find();) {
                    count++;
                    if (!reached) {
                        reached = i > file || (i == file && found.start() >= position);
                        match = reached || count == 1 ? new Match(count, i, found.start(), found.end()) : match;
                    }
                }
            }
            json.writeNumberField("count", count);
            json.writeNumberField("number", match.number);
            json.writeNumberField("file", match.file);
            json.writeNumberField("from", match.from);
            json.writeNumberField("to", match.to);
        });
    }

    private String proseOf(int file, int position) {
        if (file >= lesson.files().size() || position > lesson.prose(file).length()) {
            throw new IllegalArgumentException("The lesson has no such place.");
        }
        return lesson.prose(file);
    }

    /** Where a page starts: between words if there is a space near, and never inside a character. */
    private static int edge(String text, int page) {
        int start = Math.min(text.length(), page * PAGE);
        if (page == 0 || start == text.length()) {
            return start;
        }
        int end = Math.min(text.length(), start + SLACK);
        return IntStream.range(start, end).filter(i -> Character.isWhitespace(text.charAt(i - 1))).findFirst()
                .orElse(Character.isLowSurrogate(text.charAt(start)) ? start + 1 : start);
    }
}
