/** Reads text in which the sentences are marked, in each of the formats. Start at {@link org.teleia.corpus.Corpus}. */
package org.teleia.corpus;
