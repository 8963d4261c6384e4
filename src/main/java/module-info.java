/** Finds where sentences end. Only the exported packages are API; every other is internal and may change. */
@org.jspecify.annotations.NullMarked
module org.teleia {
    requires com.fasterxml.jackson.core;
    requires com.github.albfernandez.juniversalchardet;
    requires java.xml;
    requires org.commonmark;
    requires org.commonmark.ext.footnotes;
    requires org.commonmark.ext.gfm.strikethrough;
    requires org.commonmark.ext.gfm.tables;
    requires org.eclipse.collections.api;
    requires org.eclipse.collections.impl;
    requires org.jsoup;
    requires static org.jspecify;
    // What is used of these two is built into the jar.
    requires static com.opencsv;
    requires static org.apache.commons.text;
    // The adapters' frameworks.
    requires static langchain4j.core;
    requires static org.apache.opennlp.tools;
    requires static spring.ai.commons;
    // The command's libraries.
    requires static info.picocli;
    requires static jdk.httpserver;
    requires static me.tongfei.progressbar;
    requires static org.jline.terminal;

    exports org.teleia;
    exports org.teleia.langchain4j;
    exports org.teleia.opennlp;
    exports org.teleia.springai;
}
