/**
 * Opens and decodes input, reads and writes CSV, and writes files whole or not at all. Start at
 * {@link org.teleia.io.Inputs}.
 */
package org.teleia.io;
