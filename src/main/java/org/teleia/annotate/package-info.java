/**
 * The paper's first step: finds the candidates of a text, and measures their features. Start at
 * {@link org.teleia.annotate.InitialAnnotator}; {@link org.teleia.annotate.Feature} defines each feature.
 */
package org.teleia.annotate;
