/**
 * The paper's third step: selects rules from a tally, and sets them among the priors. Start at
 * {@link org.teleia.select.RuleLearner}; each method is a {@link org.teleia.select.Selection}.
 */
package org.teleia.select;
