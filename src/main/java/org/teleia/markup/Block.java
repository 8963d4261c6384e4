package org.teleia.markup;

import org.jspecify.annotations.Nullable;
import org.teleia.split.SentenceKind;

/**
 * A paragraph, a heading, a table's row or cell, or a unit such as a code block. Its end ends a sentence.
 *
 * @param from where it starts in what the rules see
 * @param whole whether it is one unit, which no rule looks into
 * @param kind null if it is no part of the main text
 * @param level that of a heading, from 1; or else 0
 * @param table the same number for all blocks of one table, from 1; or else 0
 * @param row likewise for its rows
 */
public record Block(int from, int to, boolean whole, @Nullable SentenceKind kind, int level, int table,
        int row) {}
