package org.teleia.srx;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;

/** Turns a pattern of ICU, whose syntax SRX prescribes, into one of Java. */
final class IcuSyntax {
    private static final Pattern SET = Pattern.compile("\\[:\\^?[A-Za-z]{2,}:]|[\\]}]--(?:\\[|\\\\[pP])");
    private static final Pattern TOKEN = Pattern.compile(
            "(?s)\\\\(?:Q.*?(?:\\\\E|\\z)|U(?<code>\\p{XDigit}{8})|[pP]\\{(?<property>[\\w =-]++)}|.)|\\[\\^?]?|.");
    private static final Pattern COMMENT = Pattern.compile("\\(\\?#[^)]*+\\)");
    private static final Pattern FLAGS = Pattern.compile("\\(\\?([a-zA-Z]*+)(-[a-zA-Z]*+|)([:)])");
    /** Where Unicode sees no word boundary, as in "can't" and "3.14". The flag w asks for its boundaries. */
    private static final String NO_BOUNDARY = "(?U:(?<=\\w)(?=\\w)|(?<=\\h)(?=\\h)|(?=\\p{M})"
            + "|(?<=\\p{L}[.'’·])(?=\\p{L})|(?<=\\p{L})(?=[.'’·]\\p{L})|(?<=\\d[.,;'’])(?=\\d)|(?<=\\d)(?=[.,;'’]\\d))";
    /** Unicode's long names of general categories, each before the short one, which is all that Java knows. */
    private static final List<String> CATEGORIES = List.of(("uppercaseletter Lu lowercaseletter Ll titlecaseletter Lt"
            + " casedletter LC modifierletter Lm otherletter Lo mark M nonspacingmark Mn spacingmark Mc enclosingmark"
            + " Me number N decimalnumber Nd letternumber Nl othernumber No connectorpunctuation Pc dashpunctuation Pd"
            + " openpunctuation Ps closepunctuation Pe initialpunctuation Pi finalpunctuation Pf otherpunctuation Po"
            + " symbol S mathsymbol Sm currencysymbol Sc modifiersymbol Sk othersymbol So separator Z spaceseparator"
            + " Zs lineseparator Zl paragraphseparator Zp format Cf").split(" "));

    private final String pattern;
    private final StringBuilder java = new StringBuilder();
    /** For each open group, whether the flag w held before it. */
    private final Deque<Boolean> outerFlags = new ArrayDeque<>();
    private boolean unicodeWords;
    private int openClasses;

    private IcuSyntax(String pattern) {
        this.pattern = pattern;
    }

    static String toJava(String pattern, Consumer<String> warnings) {
        Matcher set = SET.matcher(pattern);
        if (set.find()) {
            warnings.accept("Java reads ICU's " + set.group() + " as plain characters; use \\p{...} and &&[^...]");
        }
        return new IcuSyntax(pattern).translate();
    }

    private String translate() {
        Matcher token = TOKEN.matcher(pattern);
        for (int position = 0; position < pattern.length() && token.find(position);) {
            position = openClasses == 0 && pattern.charAt(position) == '(' ? group(position) : add(token);
        }
        return java.toString();
    }

    /** Adds what opens a group, and returns its end. */
    private int group(int start) {
        Matcher comment = COMMENT.matcher(pattern).region(start, pattern.length());
        if (comment.lookingAt()) {
            return comment.end();
        }
        Matcher flags = FLAGS.matcher(pattern).region(start, pattern.length());
        boolean setsFlags = flags.lookingAt();
        if (!setsFlags || flags.group(3).equals(":")) {
            outerFlags.push(unicodeWords);
        }
        if (!setsFlags || !flags.group().contains("w")) {
            java.append(setsFlags ? flags.group() : "(");
        } else {
            unicodeWords = !flags.group(2).contains("w");
            java.append(flags.group().replace("w", "").replaceFirst("-(?=[:)])", "").replace("(?)", ""));
        }
        return setsFlags ? flags.end() : start + 1;
    }

    private int add(Matcher token) {
        String text = token.group();
        if (text.startsWith("[") || (text.equals("]") && openClasses > 0)) {
            openClasses += text.startsWith("[") ? 1 : -1;
        } else if (text.equals(")") && openClasses == 0 && !outerFlags.isEmpty()) {
            unicodeWords = outerFlags.pop();
        }
        if (token.group("code") != null) {
            java.append("\\x{").append(token.group("code")).append('}');
        } else if (token.group("property") != null) {
            java.append(text, 0, "\\p{".length()).append(property(token.group("property"))).append('}');
        } else if (unicodeWords && openClasses == 0 && text.equalsIgnoreCase("\\b")) {
            java.append(text.equals("\\b") ? "(?!" : "(?=").append(NO_BOUNDARY).append(')');
        } else {
            java.append(text);
        }
        return token.end();
    }

    /** ICU takes a script or a binary property by its bare name, and Java only after "Is". */
    private static String property(String name) {
        // ICU ignores case, spaces, hyphens and underscores in a name.
        String loose = name.replaceAll("[ _-]", "").toLowerCase(Locale.ROOT);
        String value = loose.replaceFirst("^(?:gc|generalcategory)=", "");
        int category = CATEGORIES.indexOf(value);
        String spelled = name.strip().replaceAll(" *= *", "=").replaceAll("[ -]", "_");
        return Stream.of(name, category >= 0 ? CATEGORIES.get(category + 1) : name, "Is" + spelled, spelled,
                value.isEmpty() ? name : Character.toUpperCase(value.charAt(0)) + value.substring(1), "Is" + value)
                .filter(IcuSyntax::isKnown).findFirst().orElse(name);
    }

    private static boolean isKnown(String property) {
        try {
            Pattern.compile("\\p{" + property + "}");
            return true;
        } catch (PatternSyntaxException e) {
            return false;
        }
    }
}
