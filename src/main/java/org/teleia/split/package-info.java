/**
 * From the applier's decisions to sentences and chunks, with the options that shape them. Start at
 * {@link org.teleia.split.Splitter}. Strings, readers and feeds all go through one {@link org.teleia.split.SplitRun}.
 */
package org.teleia.split;
