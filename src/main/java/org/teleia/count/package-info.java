/**
 * The paper's second step: one pass over a corpus counts N1 and N2 for each environment. Start at
 * {@link org.teleia.count.OnePassCounter}, which fills a {@link org.teleia.count.Tally}.
 */
package org.teleia.count;
