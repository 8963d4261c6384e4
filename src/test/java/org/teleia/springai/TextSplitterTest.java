package org.teleia.springai;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.springframework.ai.document.Document;
import org.springframework.ai.document.DocumentTransformer;
import org.springframework.ai.tokenizer.JTokkitTokenCountEstimator;
import org.teleia.Markup;
import org.teleia.Segmenter;

class TextSplitterTest {
    private static final Segmenter ENGLISH = Segmenter.forLanguage("en");

    @Test
    void aTransformerGivesDocumentsWithMetadataOffsetsAndHeadings() {
        String text = "# Mill\n\nDr. Lee runs it.\n\n## Fees\n\nEntry is free.";
        Document page = new Document("p1", text, Map.of("source", "mill.md"));
        DocumentTransformer splitter = new TeleiaTextSplitter(ENGLISH.withMarkup(Markup.MARKDOWN), 200, 0);
        List<Document> parts = splitter.transform(List.of(new Document("First."), new Document(" "), page));
        assertThat(parts).map(Document::getText).containsExactly("First.", text.substring(0, 24), text.substring(26));
        assertThat(parts.get(2).getMetadata()).isEqualTo(Map.of("source", "mill.md", "parent_document_id", "p1",
                "chunk_index", 1, "total_chunks", 2, "start_offset", 26, "end_offset", text.length(), "headings",
                "Mill > Fees"));
        assertThat(page.getMetadata()).hasSize(1);
    }

    @Test
    void theBuilderGivesProseThatFitsAndJoinsSmallSections() {
        assertThat(TeleiaTextSplitter.builder().markup(Markup.MARKDOWN).maxSize(20).minSize(10).build()
                .split(new Document("# A\n\n*Go.*\n\n# B\n\nStop.\n\n# C\n\n```\nline one\nline two\nline six\n```")))
                .map(Document::getText).containsExactly("A\n\nGo.\n\nB\n\nStop.", "C\n\nline one\nline two",
                "line six");
    }

    @Test
    void aKeyOfTheMetadataGivesTheLanguage() {
        TeleiaTextSplitter splitter = TeleiaTextSplitter.builder().language("en").languageKey("lang").maxSize(6)
                .hardLimit(false).build();
        assertThat(splitter.split(List.of(new Document("Im 3. Stock.", Map.of("lang", "German")),
                new Document("Im 3. Stock.")))).map(Document::getText)
                .containsExactly("Im 3. Stock.", "Im 3.", "Stock.");
    }

    @Test
    void sizeAndOverlapCountTokens() {
        assertThat(new TeleiaTextSplitter(ENGLISH, 6, 3, new JTokkitTokenCountEstimator())
                .split(new Document("One two. Three four. Five six."))).map(Document::getText)
                .containsExactly("One two. Three four.", "Three four. Five six.");
    }
}
