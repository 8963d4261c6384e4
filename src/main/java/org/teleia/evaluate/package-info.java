/**
 * Scores rules, compares systems, and builds the shipped rules. Start at {@link org.teleia.evaluate.Score},
 * {@link org.teleia.evaluate.ComparisonRun} or {@link org.teleia.evaluate.ShippedRulesBuilder}.
 */
package org.teleia.evaluate;
