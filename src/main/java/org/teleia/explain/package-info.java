/** Says why each place of a text is a boundary, or is none. Start at {@link org.teleia.explain.Explainer}. */
package org.teleia.explain;
