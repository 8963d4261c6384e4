/**
 * Markdown and HTML: finds the prose, has it split, and maps the sentences back into the source. Start at
 * {@link org.teleia.markup.ProseSplitter}; {@link org.teleia.markup.Syntax} chooses the parser.
 */
package org.teleia.markup;
