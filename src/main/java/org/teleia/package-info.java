/**
 * Teleia's whole API. Start at {@link org.teleia.Segmenter} to split text, or at {@link org.teleia.Learner} to learn
 * rules; {@link org.teleia.MarkedCorpus} scores them. No parameter may be null, and no method returns null.
 */
package org.teleia;
