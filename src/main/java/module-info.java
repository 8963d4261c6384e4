/** Finds where sentences end. Only {@code org.teleia} is API; every other package is internal and may change. */
@org.jspecify.annotations.NullMarked
module org.teleia {
    requires com.fasterxml.jackson.core;
    requires com.github.albfernandez.juniversalchardet;
    requires com.opencsv;
    requires java.xml;
    requires org.apache.commons.text;
    requires org.commonmark;
    requires org.commonmark.ext.footnotes;
    requires org.commonmark.ext.gfm.strikethrough;
    requires org.commonmark.ext.gfm.tables;
    requires org.eclipse.collections.api;
    requires org.eclipse.collections.impl;
    requires org.jsoup;
    requires static info.picocli;
    requires static jdk.httpserver;
    requires static me.tongfei.progressbar;
    requires static org.jline.terminal;
    requires static org.jspecify;

    exports org.teleia;
}
