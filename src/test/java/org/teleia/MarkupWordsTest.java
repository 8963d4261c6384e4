package org.teleia;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.commonmark.Extension;
import org.commonmark.ext.footnotes.FootnoteReference;
import org.commonmark.ext.footnotes.FootnotesExtension;
import org.commonmark.ext.gfm.strikethrough.StrikethroughExtension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Code;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Node;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;

/** Every word that commonmark or jsoup finds comes out, in order, unless the docs name its part as left out. */
class MarkupWordsTest {
    private static final Segmenter MARKDOWN = Segmenter.forLanguage("en").withMarkup(Markup.MARKDOWN);
    private static final Segmenter HTML = MARKDOWN.withMarkup(Markup.HTML);
    private static final List<Extension> EXTENSIONS =
            List.of(TablesExtension.create(), StrikethroughExtension.create(), FootnotesExtension.create());
    private static final Parser PARSER = Parser.builder().extensions(EXTENSIONS).build();
    private static final Pattern WORD = Pattern.compile("[Ww]\\d+z");
    private static final String LEFT_OUT = "script, style, template, svg, iframe, noembed, noframes, rt, rp";

    // In these, a space parts the tokens, _ is a space, @ a word, I what is inline and B a block.
    private static final List<String> HTML_INLINES = List.of("@", "@ . _ @", "@ _ I", "I _ I", "<b> I </b>",
            "<code> I </code>", "<tt> @ </tt>", "<kbd> @ </kbd>", "<sup> @ </sup>", "<a_href='x'> I </a>", "@ <br> @",
            "<ruby> @ <rt> @ </rt> </ruby>", "<svg> <text> @ </text> </svg>", "<math> <mi> @ </mi> </math>",
            "@ _ &amp; _ @", "$ @ $", "US$. _ @", "\\( @ \\)", "<!-- @ -->", "<select> <option> @ </select>",
            "<button> I </button>", "<nobr> I </nobr>");
    private static final List<String> HTML_BLOCKS = List.of("<p> I </p>", "<p> I", "B B", "B \n B", "<div> B </div>",
            "<h2> I </h2>", "<ul> <li> I </li> <li> B </ul>", "<table> <tr> <td> I </td> <td> B </tr> </table>",
            "<table> <caption> I </caption> </table>", "<pre> I \n I </pre>", "<script> @ </script>",
            "<textarea> @ </textarea>", "<title> @ </title>", "<template> B </template>", "<noscript> B </noscript>",
            "<form> B </form>", "<body> B </body>");
    private static final List<String> MARKDOWN_INLINES = List.of("@", "@ . _ @", "@ _ I", "I _ I", "I \n I", "** I **",
            "~~ I ~~", "` @ `", "[ I ](u)", "![ I ](u)", "<http://x.org/ @ >", "@ _ \\| _ @", "@ [^1]", "$ @ $",
            "$$ @ $$", "US$. _ @", "\\( @ \\)", "<code> I </code>", "<sup> I </sup>", "<b> I </b>", "@ <br> @",
            "& @ ;", "@ __\n @", "@ \\\n @", "[ @ ][a]");
    private static final List<String> MARKDOWN_BLOCKS = List.of("I \n\n", "B B", "B B", "#_ I \n", "I \n --- \n",
            "--- \n", ">_ I \n >_ B", "-_ I \n __ B", "1._ I \n", "-_[x]_ I \n", "``` \n I \n ``` \n", "____ I \n\n",
            "| I | I | \n |-|-| \n | I | I | \n\n", "[^1]:_ I \n\n", "[a]:_u \n\n", "<div> \n I \n </div> \n\n",
            "<pre> I </pre> \n", "<table> <tr> <td> \n\n I \n\n </td> <td> @ </table> \n\n");

    @Property(seed = "21", tries = 10_000)
    void ofHtml(@ForAll Random random) {
        String page = generate(random, HTML_BLOCKS, HTML_INLINES);
        assertComesOut(textOfHtml(page), HTML, page);
    }

    @Property(seed = "21", tries = 10_000)
    void ofMarkdown(@ForAll Random random) {
        String page = generate(random, MARKDOWN_BLOCKS, MARKDOWN_INLINES);
        assertComesOut(textOf(PARSER.parse(page)), MARKDOWN, page);
    }

    private static void assertComesOut(String parsed, Segmenter segmenter, String page) {
        List<Integer> printed = numbers(segmenter.split(page).stream().map(Sentence::prose)
                .collect(Collectors.joining(" ")));
        // An HTML parser may move text, but the words are numbered as they stand in the source.
        assertThat(printed).as(page).isSorted().doesNotHaveDuplicates().containsAll(numbers(parsed));
    }

    private static List<Integer> numbers(String text) {
        return WORD.matcher(text).results().map(MatchResult::group)
                .map(word -> Integer.valueOf(word.substring(1, word.length() - 1))).toList();
    }

    private static String textOfHtml(String html) {
        Document document = Jsoup.parse(html);
        document.select(LEFT_OUT).remove();
        return document.text();
    }

    private static String textOf(Node node) {
        StringBuilder text = new StringBuilder(node instanceof Text plain ? plain.getLiteral()
                : node instanceof Code code ? code.getLiteral()
                : node instanceof FencedCodeBlock code ? code.getLiteral()
                : node instanceof IndentedCodeBlock code ? code.getLiteral()
                : node instanceof HtmlBlock html ? textOfHtml(html.getLiteral()) : "");
        for (Node child = node.getFirstChild(); child != null && !(node instanceof FootnoteReference);
                child = child.getNext()) {
            text.append(textOf(child));
        }
        return text.toString();
    }

    /** A page, in which a few tokens may then be dropped, repeated or moved. */
    private static String generate(Random random, List<String> blocks, List<String> inlines) {
        List<String> tokens = new ArrayList<>();
        expand("B B", random, blocks, inlines, 0, tokens);
        for (int faults = random.nextInt(4); faults > 0 && tokens.size() > 1; faults--) {
            int here = random.nextInt(tokens.size());
            int there = random.nextInt(tokens.size());
            switch (random.nextInt(3)) {
                case 0 -> tokens.remove(here);
                case 1 -> tokens.add(here, tokens.get(there));
                default -> Collections.swap(tokens, here, there);
            }
        }
        StringBuilder page = new StringBuilder();
        for (int i = 0; i < tokens.size(); i++) {
            page.append(tokens.get(i).replace('_', ' ').replace("@", (random.nextBoolean() ? "W" : "w") + i + "z"));
        }
        return page.toString();
    }

    private static void expand(String form, Random random, List<String> blocks, List<String> inlines, int depth,
            List<String> tokens) {
        for (String token : form.split(" ")) {
            List<String> forms = token.equals("B") ? blocks : token.equals("I") ? inlines : List.of();
            if (forms.isEmpty()) {
                tokens.add(token);
            } else {
                expand(forms.get(depth > 4 ? 0 : random.nextInt(forms.size())), random, blocks, inlines, depth + 1,
                        tokens);
            }
        }
    }
}
