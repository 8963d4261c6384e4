/**
 * Finds the text in records: a field of JSON Lines, or a column of a table. Start at
 * {@link org.teleia.records.FieldPath} and {@link org.teleia.records.ChosenColumn}.
 */
package org.teleia.records;
