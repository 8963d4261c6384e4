package org.teleia.tokens;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.teleia.io.BadInputException;
import org.teleia.io.Limits;
import org.teleia.io.LineReader;
import org.teleia.tokens.XmlSentence.Element;

/** Reads the paper's XML a sentence at a time. It loads no DTD and expands no entity that one declares. */
final class XmlReader implements TokenSentence.Source {
    private static final Pattern ENCODING =
            Pattern.compile("^(<\\?xml[^>]*encoding\\s*=\\s*[\"'])(?!(?i)utf-8[\"'])[^\"']*");
    private static final Pattern ENTITY = Pattern.compile("&(?!#|(?:amp|lt|gt|quot|apos);)[^;]*;");
    private static final Pattern TYPICAL = Pattern.compile("<\\?xml|<(?:sentence|word)[\\s>/]");
    private static final int LONGEST_PROLOGUE = 40;

    private final String name;
    private final XmlText text;
    private final XMLStreamReader parser;
    /** What stood before the current tag, and the tag. The end of {@code <a/>} has neither. */
    private String before = "";
    private String tag = "";
    private long length;
    private boolean started;
    private boolean ended;

    XmlReader(String name, Reader source) throws IOException {
        this.name = name;
        this.text = new XmlText(name, source);
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        // Each &amp; counts towards this, however long the file.
        factory.setProperty("jdk.xml.totalEntitySizeLimit", 0);
        factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
        try {
            parser = factory.createXMLStreamReader(text);
        } catch (XMLStreamException e) {
            throw malformed(e);
        }
    }

    static boolean isTypical(LineReader lines) throws IOException {
        StringBuilder head = new StringBuilder();
        for (int i = 0; i < LONGEST_PROLOGUE && (head.isEmpty() || head.charAt(0) == '<'); i++) {
            LineReader.Line line = lines.peek(i);
            head.append(line == null ? "" : line.text().strip()).append(head.isEmpty() ? "" : " ");
            if (head.indexOf("<") == 0 && TYPICAL.matcher(head).find()) {
                return true;
            }
        }
        return false;
    }

    @Override
    public @Nullable XmlSentence next() throws IOException {
        if (ended) {
            return null;
        }
        length = 0;
        if (!advance()) {
            ended = true;
            return new XmlSentence(name, List.of(), List.of(), text.rest());
        }
        if (isStart("word")) {
            throw fault("a word stands outside any sentence", "Put <sentence> and </sentence> around the words");
        }
        return isStart("sentence") ? sentence() : new XmlSentence(name, List.of(), List.of(), before + tag);
    }

    private XmlSentence sentence() throws IOException {
        String place = name + ", line " + parser.getLocation().getLineNumber();
        List<Element> elements = new ArrayList<>();
        List<RewriteToken> tokens = new ArrayList<>();
        StringBuilder between = new StringBuilder(before).append(tag);
        for (int depth = 1; depth > 0 && advance(); ) {
            between.append(before);
            if (isStart("word")) {
                elements.add(word(between.toString(), tokens));
                between.setLength(0);
            } else {
                between.append(tag);
                depth += parser.isStartElement() ? 1 : -1;
            }
        }
        return new XmlSentence(place, elements, tokens, between.toString());
    }

    private Element word(String lead, List<RewriteToken> tokens) throws IOException {
        String surface = attribute("name");
        if (surface.isEmpty()) {
            throw fault("the word's name is empty", "Give its surface, as in <word name=\"casa\">");
        }
        String opening = tag;
        StringBuilder source = new StringBuilder(tag);
        StringBuilder others = new StringBuilder();
        List<Reading> readings = new ArrayList<>();
        String indent = null;
        while (advance() && parser.isStartElement()) {
            others.append(before.stripTrailing());
            source.append(before);
            String space = before.substring(before.stripTrailing().length());
            if (isStart("class")) {
                indent = indent == null ? space : indent;
                readings.add(reading());
                source.append(readings.get(readings.size() - 1).source());
            } else {
                String element = whole(new HashMap<>());
                others.append(space).append(element);
                source.append(element);
            }
        }
        tokens.add(new RewriteToken(surface, readings, tokens.size(), true));
        return new Element(lead, source.append(before).append(tag).toString(), opening, indent,
                others.append(before.stripTrailing()).toString());
    }

    private Reading reading() throws IOException {
        Map<String, String> attributes = new LinkedHashMap<>();
        String lemma = parser.getAttributeValue(null, "root");
        if (lemma != null) {
            attributes.put(Reading.LEMMA, lemma);
        }
        String source = whole(attributes);
        return new Reading(attributes, source);
    }

    /** Reads the element that has just started, and collects the pairs in it. */
    private String whole(Map<String, String> pairs) throws IOException {
        StringBuilder source = new StringBuilder(tag);
        for (int depth = 1; depth > 0 && advance(); depth += parser.isStartElement() ? 1 : -1) {
            source.append(before).append(tag);
            if (isStart("id")) {
                pairs.putIfAbsent(attribute("atrib"), attribute("value"));
            }
        }
        return source.toString();
    }

    private String attribute(String attribute) throws BadInputException {
        String value = parser.getAttributeValue(null, attribute);
        if (value == null) {
            throw fault("<" + parser.getLocalName() + "> has no " + attribute, "Write <word name=\"…\">, and in its"
                    + " <class root=\"…\"> each <id atrib=\"…\" value=\"…\"/>");
        }
        return value;
    }

    private boolean isStart(String element) {
        return parser.isStartElement() && parser.getLocalName().equals(element);
    }

    /** Goes to the next start or end of an element, if there is one. */
    private boolean advance() throws IOException {
        try {
            int event;
            do {
                event = parser.next();
            } while (event != XMLStreamConstants.END_DOCUMENT && !parser.isStartElement() && !parser.isEndElement());
            if (event == XMLStreamConstants.END_DOCUMENT) {
                return false;
            }
        } catch (XMLStreamException e) {
            throw malformed(e);
        }
        boolean closedAlready = tag.endsWith("/>");
        before = closedAlready ? "" : text.beforeTag();
        tag = closedAlready ? "" : text.tag();
        // The output is UTF-8 whatever the input was.
        before = started ? before : ENCODING.matcher(before).replaceFirst("$1UTF-8");
        started = true;
        // Where a DTD is named, the parser would drop such an entity in silence.
        if (tag.indexOf('&') >= 0 && ENTITY.matcher(tag).find()) {
            throw fault("an entity is used that only a DTD could declare", "Write its text in its place");
        }
        length += before.length() + tag.length();
        if (length > Limits.RECORD) {
            throw fault("the sentence is longer than the limit of " + Limits.RECORD + " characters", "Divide it");
        }
        return true;
    }

    private BadInputException fault(String cause, String remedy) {
        return new BadInputException(name, parser.getLocation().getLineNumber(), cause, remedy);
    }

    private IOException malformed(XMLStreamException failure) {
        if (failure.getNestedException() instanceof IOException unreadable) {
            return unreadable;
        }
        String reason = String.valueOf(failure.getMessage()).replaceFirst("(?s)^.*?Message: ", "")
                .replaceFirst("[.]$", "");
        return new BadInputException(name, failure.getLocation() == null ? 1 : failure.getLocation().getLineNumber(),
                "the XML is faulty: " + reason,
                "Mend it; it needs one element around all sentences, and no entities of its own");
    }
}
