/**
 * Rule sets, the CSV file that holds them, and word lists. Start at {@link org.teleia.rules.RuleSet};
 * {@link org.teleia.rules.RuleFile} reads and writes one.
 */
package org.teleia.rules;
