/** Splits Spring AI's documents at sentence ends. Start at {@link org.teleia.springai.TeleiaTextSplitter}. */
package org.teleia.springai;
