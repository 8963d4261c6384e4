/**
 * Reads and runs SRX rules, and exports CSV rules as SRX. Start at {@link org.teleia.srx.LayeredRules} to run them, or
 * at {@link org.teleia.srx.SrxExport}.
 */
package org.teleia.srx;
