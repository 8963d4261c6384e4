/** Learns rules and splits tables on a Spark cluster. Start at {@link org.teleia.spark.TeleiaSpark}. */
package org.teleia.spark;
