/**
 * Puts a segmenter in the place of OpenNLP's sentence detector. Start at
 * {@link org.teleia.opennlp.TeleiaSentenceDetector}.
 */
package org.teleia.opennlp;
