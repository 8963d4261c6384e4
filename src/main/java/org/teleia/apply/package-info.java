/**
 * The paper's last step: compiled rules decide each candidate. Start at {@link org.teleia.apply.Applier}.
 */
package org.teleia.apply;
