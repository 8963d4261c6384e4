/** Asks questions about raw text, and makes rules of the answers. Start at {@link org.teleia.teach.ActiveLearner}. */
package org.teleia.teach;
