/**
 * Tells the language of a text from its trigrams, for {@code --lang auto}. Start at
 * {@link org.teleia.identify.LanguageIdentifier}.
 */
package org.teleia.identify;
