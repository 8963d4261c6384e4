/**
 * The splitters of other papers, with which {@code compare} compares learned rules. Start at
 * {@link org.teleia.baseline.Baseline}.
 */
package org.teleia.baseline;
