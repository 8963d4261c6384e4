/** Splits LangChain4j's documents at sentence ends. Start at {@link org.teleia.langchain4j.TeleiaDocumentSplitter}. */
package org.teleia.langchain4j;
