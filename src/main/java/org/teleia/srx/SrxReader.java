package org.teleia.srx;

import static org.teleia.io.BadInputException.quote;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.teleia.io.BadInputException;
import org.teleia.io.Limits;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;
import org.xml.sax.helpers.LocatorImpl;

/** Reads SRX 1.0 and 2.0. It takes what real tools write, valid or not, and loads nothing from outside the text. */
final class SrxReader extends DefaultHandler {
    /** For each element that decides how text splits, those that it may stand in. */
    private static final Map<String, List<String>> PARENTS = Map.of("header", List.of("srx"), "body", List.of("srx"),
            "languagerules", List.of("body"), "languagerule", List.of("languagerules"),
            "rule", List.of("languagerule"), "beforebreak", List.of("rule"), "afterbreak", List.of("rule"),
            "maprules", List.of("body"), "maprule", List.of("maprules"),
            "languagemap", List.of("maprules", "maprule"));
    private static final String FOREIGN = "";

    private final String file;
    private final Consumer<String> warnings;
    private final Map<String, List<SrxRule>> sets = new LinkedHashMap<>();
    private final List<SrxFile.LanguageMap> maps = new ArrayList<>();
    private final Deque<String> open = new ArrayDeque<>();
    private final StringBuilder content = new StringBuilder();
    private Locator locator = new LocatorImpl();
    private String namespace = "";
    private boolean cascade;
    private int mapRules;
    private int ruleCount;

    private String set = "";
    private int number;
    private int ruleLine;
    private boolean breaks;
    private boolean active;
    private String before = "";
    private String after = "";

    private SrxReader(String file, Consumer<String> warnings) {
        this.file = file;
        this.warnings = warnings;
    }

    static SrxFile read(String file, String text, Consumer<String> warnings) throws IOException {
        SrxReader reader = new SrxReader(file, warnings);
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultNSInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setFeature("http://xml.org/sax/features/external-general-entities", false);
            factory.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
            factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
            factory.newSAXParser().parse(new InputSource(new StringReader(text)), reader);
        } catch (SAXException e) {
            if (e.getException() instanceof BadInputException fault) {
                throw fault;
            }
            int line = e instanceof SAXParseException place ? place.getLineNumber() : reader.line();
            throw new BadInputException(file, Math.max(1, line), "this is not well-formed XML: "
                    + String.valueOf(e.getMessage()).replaceFirst("\\.$", ""),
                    "Mend it; in a pattern, write < as &lt; and & as &amp;");
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException(e);
        }
        return reader.result();
    }

    private SrxFile result() throws BadInputException {
        if (sets.isEmpty()) {
            throw new BadInputException(file, "it holds no rules", "Add a languagerule with at least one rule");
        }
        for (SrxFile.LanguageMap map : maps) {
            if (!sets.containsKey(map.set())) {
                throw new BadInputException(file, map.line(), "no languagerule is named " + quote(map.set()),
                        "Use one of " + String.join(", ", sets.keySet()));
            }
        }
        return new SrxFile(file, cascade, sets, maps);
    }

    @Override
    public void setDocumentLocator(Locator documentLocator) {
        locator = documentLocator;
    }

    @Override
    public void skippedEntity(String name) throws SAXException {
        if (!name.startsWith("%") && !name.equals("[dtd]")) {
            throw fault("the entity " + quote(name) + " lies outside the file, and is not loaded",
                    "Write its text in its place");
        }
    }

    @Override
    public void startElement(String uri, String name, String qualified, Attributes attributes) throws SAXException {
        String parent = open.peek();
        if (parent == null) {
            startRoot(uri, name, attributes);
        } else if (!uri.equals(namespace) || parent.equals(FOREIGN) || parent.equals("header")) {
            if (name.equals("options")) {
                OkapiExtensions.unhonouredOptions(attributes).forEach(this::warn);
            }
            content.setLength(name.equals("rangeRule") ? 0 : content.length());
            open.push(FOREIGN);
            return;
        } else if (PARENTS.getOrDefault(name, List.of()).contains(parent)) {
            start(name, attributes);
        } else {
            throw fault("SRX has no <" + name + "> inside <" + parent + ">", "Mend its name, or move it");
        }
        open.push(name);
        content.setLength(0);
    }

    private void startRoot(String uri, String name, Attributes attributes) throws SAXException {
        if (!name.equals("srx")) {
            throw fault("this XML is <" + name + ">, not <srx>", "Give an SRX or a CSV rule file");
        }
        namespace = uri;
        String version = attributes.getValue("version");
        // SRX 2.0 requires the attribute. OmegaT's own file lacks it, and OmegaT always cascades.
        cascade = "2.0".equals(version) || (version == null && uri.equals(SrxExport.NAMESPACE));
        if (version != null && !version.equals("1.0") && !version.equals("2.0")) {
            warn("SRX " + quote(version) + " is unknown, and is read as 2.0");
        }
    }

    private void start(String name, Attributes attributes) throws SAXException {
        switch (name) {
            case "header" -> cascade = isYes(attributes, "cascade", cascade);
            case "languagerule" -> {
                set = required(attributes, "languagerulename");
                number = 0;
                if (sets.put(set, new ArrayList<>()) != null) {
                    warn("a second languagerule named " + quote(set) + " replaces the first");
                }
            }
            case "rule" -> {
                if (++ruleCount > Limits.RULES) {
                    throw fault("there are more than " + Limits.RULES + " rules", "Join some of them with |");
                }
                number++;
                ruleLine = line();
                breaks = isYes(attributes, "break", true);
                active = !"no".equals(attributes.getValue(OkapiExtensions.OKAPI, "active"));
                before = "";
                after = "";
            }
            case "maprule" -> {
                if (++mapRules == 2) {
                    warn("only the first maprule is used");
                }
            }
            case "languagemap" -> addMap(attributes);
            default -> { }
        }
    }

    private void addMap(Attributes attributes) throws SAXException {
        String pattern = required(attributes, "languagepattern");
        try {
            if (mapRules <= 1) {
                maps.add(new SrxFile.LanguageMap(Pattern.compile(pattern), required(attributes, "languagerulename"),
                        line()));
            }
        } catch (PatternSyntaxException e) {
            throw fault("the language pattern " + quote(pattern) + " is faulty: " + e.getDescription(),
                    "Write a Java regular expression, such as en.*");
        }
    }

    @Override
    public void characters(char[] chars, int start, int length) {
        content.append(chars, start, length);
    }

    @Override
    public void endElement(String uri, String name, String qualified) {
        switch (open.pop()) {
            case "beforebreak" -> before = OkapiExtensions.toJava(content.toString(), this::warnOfRule);
            case "afterbreak" -> after = OkapiExtensions.toJava(content.toString(), this::warnOfRule);
            case "rule" -> {
                if (active) {
                    sets.computeIfAbsent(set, key -> new ArrayList<>())
                            .add(new SrxRule(breaks, before, after, file, ruleLine, set, number));
                }
            }
            default -> {
                if (name.equals("rangeRule") && !content.toString().isBlank()) {
                    warn("Okapi's rangeRule is not applied");
                }
            }
        }
    }

    private boolean isYes(Attributes attributes, String name, boolean missing) throws SAXException {
        String value = attributes.getValue(name);
        if (value == null || value.isEmpty()) {
            return missing;
        }
        if (!value.equals("yes") && !value.equals("no")) {
            throw fault(name + " is " + quote(value), "Write yes or no");
        }
        return value.equals("yes");
    }

    private String required(Attributes attributes, String name) throws SAXException {
        String value = attributes.getValue(name);
        if (value == null) {
            throw fault("the attribute " + name + " is missing", "Add it");
        }
        return value;
    }

    private int line() {
        return locator.getLineNumber();
    }

    private SAXException fault(String cause, String remedy) {
        return new SAXException(new BadInputException(file, line(), cause, remedy));
    }

    private void warnOfRule(String warning) {
        warn("rule " + number + " of " + quote(set) + ": " + warning);
    }

    private void warn(String warning) {
        warnings.accept("warning: " + file + ", line " + line() + ": " + warning + ".");
    }
}
