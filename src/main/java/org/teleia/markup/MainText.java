package org.teleia.markup;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;

/** Finds what a page's own markup says is no part of its content. It guesses nothing from names of classes. */
final class MainText {
    private static final Set<String> ELEMENTS = Set.of("nav", "aside", "form", "search");
    private static final Set<String> ROLES = Set.of("navigation", "banner", "contentinfo", "complementary", "search",
            "form");
    /** Inside these, a header or a footer is their own, and not the page's. */
    private static final Set<String> SECTIONS = Set.of("article", "section", "main", "blockquote", "figure");
    private static final Pattern HIDING = Pattern.compile(
            "(?i)(?:^|;)\\s*(?:display\\s*:\\s*none|visibility\\s*:\\s*hidden)");

    private final Predicate<Element> hasEndTag;
    private final Set<Node> omitted = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Set<Node> mains = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Set<Node> aroundMain = Collections.newSetFromMap(new IdentityHashMap<>());
    private final int pageLength;

    private MainText(Document page, Predicate<Element> hasEndTag) {
        this.hasEndTag = hasEndTag;
        this.pageLength = page.body().text().length();
        for (Element main : page.select("main, [role=main]")) {
            if (!isHidden(main) && main.hasText()) {
                mains.add(main);
                aroundMain.addAll(main.parents());
            }
        }
    }

    /** The outermost nodes to leave out. */
    static Set<Node> omitted(Document page, Predicate<Element> hasEndTag) {
        MainText text = new MainText(page, hasEndTag);
        page.children().forEach(root -> text.visit(root, text.mains.isEmpty(), false));
        return text.omitted;
    }

    private void visit(Node node, boolean inMain, boolean inSection) {
        boolean kept = mains.contains(node) || aroundMain.contains(node);
        if (!kept && (inMain ? node instanceof Element element && isNoContent(element, inSection)
                : node instanceof Element || (node instanceof TextNode text && !text.isBlank()))) {
            omitted.add(node);
            return;
        }
        for (Node child : node.childNodes()) {
            visit(child, inMain || mains.contains(node),
                    inSection || mains.contains(node) || SECTIONS.contains(node.normalName()));
        }
    }

    private boolean isNoContent(Element element, boolean inSection) {
        String name = element.normalName();
        String role = element.attr("role").strip().toLowerCase(Locale.ROOT);
        boolean marked = isHidden(element) || ROLES.contains(role)
                || (ELEMENTS.contains(name) && !role.startsWith("doc-") && !role.equals("note"))
                || ((name.equals("header") || name.equals("footer")) && !inSection);
        // One that lacks its end tag takes in all that follows, and some sites put the whole page into a form.
        return marked && hasEndTag.test(element) && !(name.equals("form")
                && (element.selectFirst("h1, article") != null || element.text().length() * 2 > pageLength));
    }

    /** What a search of the page would reveal is only folded away. */
    private static boolean isHidden(Element element) {
        return (element.hasAttr("hidden") && !element.attr("hidden").equalsIgnoreCase("until-found"))
                || element.attr("aria-hidden").equalsIgnoreCase("true") || HIDING.matcher(element.attr("style")).find();
    }
}
