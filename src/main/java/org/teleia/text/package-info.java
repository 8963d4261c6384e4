/**
 * Characters, words, and the part of a text that one decision may read. Start at {@link org.teleia.text.Window}, and
 * at {@link org.teleia.text.Chars} for the kinds of character.
 */
package org.teleia.text;
