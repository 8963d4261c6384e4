/**
 * Token rules, which split, join and tag the words of a sentence. Start at {@link org.teleia.tokens.CompiledTokenRules}
 * to run them, or at {@link org.teleia.tokens.TokenRuleLearner} to learn them.
 */
package org.teleia.tokens;
