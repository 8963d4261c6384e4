/**
 * Splits files and records to a stream, with offsets and in several threads. Start at
 * {@link org.teleia.output.Pipeline} for text, and at {@link org.teleia.output.FieldSplitter} for records.
 */
package org.teleia.output;
