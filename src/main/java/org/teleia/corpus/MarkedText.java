package org.teleia.corpus;

import static org.teleia.io.BadInputException.quote;

import java.io.IOException;
import org.teleia.io.BadInputException;
import org.teleia.io.Limits;
import org.teleia.io.LineReader;

/** Running text with a marker after each sentence, as in the paper. A blank line ends a sentence too. */
record MarkedText(String marker) implements Format {
    @Override
    public void read(LineReader lines, FileSink sentences) throws IOException {
        StringBuilder open = new StringBuilder();
        long firstLine = 1;
        boolean found = false;
        for (LineReader.Line line = lines.nextPart(); line != null; line = lines.nextPart()) {
            if (line.text().isBlank() && !line.partial()) {
                sentences.add(open, firstLine);
                open.setLength(0);
                continue;
            }
            firstLine = open.length() <= 1 ? line.number() : firstLine;
            int searchFrom = Math.max(0, open.length() - marker.length());
            open.append(line.text()).append(line.partial() ? "" : "\n");
            int start = 0;
            for (int end = open.indexOf(marker, searchFrom); end >= 0; end = open.indexOf(marker, start)) {
                sentences.add(open.subSequence(start, end), firstLine);
                start = end + marker.length();
                firstLine = line.number();
                found = true;
            }
            open.delete(0, start);
            if (open.length() > Limits.LINE) {
                throw missingMarker(lines.name(), firstLine, " in the next " + Limits.LINE + " characters");
            }
        }
        sentences.add(open, firstLine);
        if (!found && sentences.count() > 0) {
            throw missingMarker(lines.name(), 1, "");
        }
    }

    private BadInputException missingMarker(String file, long line, String where) {
        return new BadInputException(file, line, "the marker " + quote(marker) + " does not occur" + where,
                "Put it after each sentence, or name the right one with --marker");
    }
}
