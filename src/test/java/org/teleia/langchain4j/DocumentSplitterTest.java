package org.teleia.langchain4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.langchain4j.data.document.Document;
import dev.langchain4j.data.document.Metadata;
import dev.langchain4j.data.embedding.Embedding;
import dev.langchain4j.data.message.ChatMessage;
import dev.langchain4j.data.segment.TextSegment;
import dev.langchain4j.model.TokenCountEstimator;
import dev.langchain4j.model.embedding.EmbeddingModel;
import dev.langchain4j.model.output.Response;
import dev.langchain4j.store.embedding.EmbeddingSearchRequest;
import dev.langchain4j.store.embedding.EmbeddingStoreIngestor;
import dev.langchain4j.store.embedding.inmemory.InMemoryEmbeddingStore;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.teleia.Markup;
import org.teleia.Segmenter;

class DocumentSplitterTest {
    private static final Segmenter ENGLISH = Segmenter.forLanguage("en");

    private static final class Words implements TokenCountEstimator {
        @Override
        public int estimateTokenCountInText(String text) {
            return text.split("\\s+").length;
        }

        @Override
        public int estimateTokenCountInMessage(ChatMessage message) {
            throw new UnsupportedOperationException();
        }

        @Override
        public int estimateTokenCountInMessages(Iterable<ChatMessage> messages) {
            throw new UnsupportedOperationException();
        }
    }

    private static final class KnowsFees implements EmbeddingModel {
        @Override
        public Response<List<Embedding>> embedAll(List<TextSegment> segments) {
            return Response.from(segments.stream().map(each -> Embedding.from(new float[] {each.text().contains("free")
                    ? 1 : 0, 1})).toList());
        }
    }

    @Test
    void anIngestorStoresSegmentsWithMetadataOffsetsAndHeadings() {
        String text = "# Mill\n\nDr. Lee runs it.\n\n## Fees\n\nEntry is free.";
        Document document = Document.from(text, Metadata.from("file_name", "mill.md"));
        InMemoryEmbeddingStore<TextSegment> store = new InMemoryEmbeddingStore<>();
        EmbeddingStoreIngestor.builder()
                .documentSplitter(new TeleiaDocumentSplitter(ENGLISH.withMarkup(Markup.MARKDOWN), 200, 0))
                .embeddingModel(new KnowsFees()).embeddingStore(store).build().ingest(document);
        TextSegment found = store.search(EmbeddingSearchRequest.builder().queryEmbedding(Embedding.from(new float[] {1,
                1}))
                .maxResults(1).build()).matches().get(0).embedded();
        assertThat(found.text()).isEqualTo(text.substring(26));
        assertThat(found.metadata().toMap()).isEqualTo(Map.of("file_name", "mill.md", "index", "1", "start_offset", 26,
                "end_offset", text.length(), "headings", "Mill > Fees"));
        assertThat(document.metadata().toMap()).hasSize(1);
    }

    @Test
    void sizeAndOverlapCountTokens() {
        assertThat(new TeleiaDocumentSplitter(ENGLISH, 4, 2, new Words())
                .split(Document.from("One two. Three four. Five six.")))
                .map(TextSegment::text).containsExactly("One two. Three four.", "Three four. Five six.");
        assertThatThrownBy(() -> new TeleiaDocumentSplitter(ENGLISH, 4, 4)).hasMessageContaining("overlap");
    }

    @Test
    void theBuilderGivesProseThatFits() {
        String page = "<script>track();</script><nav>Home</nav><h1>Mill</h1><p>It is <b>very old</b>, and its wheel"
                + " still"
                + " turns in the stream.</p>";
        List<TextSegment> segments = TeleiaDocumentSplitter.builder().markup(Markup.HTML).mainText(true).maxSize(7)
                .size(new Words()::estimateTokenCountInText).build().split(Document.from(page));
        assertThat(segments).map(TextSegment::text)
                .containsExactly("Mill\n\nIt is very old,", "and its wheel still turns in the", "stream.");
        assertThat(segments.get(2).metadata().getInteger("start_offset")).isEqualTo(page.indexOf("stream"));
    }

    @Test
    void aKeyOfTheMetadataGivesTheLanguage() {
        TeleiaDocumentSplitter splitter = TeleiaDocumentSplitter.builder().language("en").languageKey("lang")
                .maxSize(6).hardLimit(false).build();
        assertThat(splitter.splitAll(List.of(Document.from("Im 3. Stock.", Metadata.from("lang", "deu")),
                Document.from("Im 3. Stock.")))).map(TextSegment::text)
                .containsExactly("Im 3. Stock.", "Im 3.", "Stock.");
    }
}
