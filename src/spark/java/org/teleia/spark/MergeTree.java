package org.teleia.spark;

import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import org.apache.spark.Partitioner;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.teleia.count.Tally;
import scala.Tuple2;

/**
 * Merges packed tallies, a few neighbours at a time. Spark's {@code treeReduce} would pack the sum anew for each one
 * added, and take them in the order in which the tasks happened to end.
 */
final class MergeTree {
    private static final int BRANCHES = 8;

    private MergeTree() {}

    /** Returns the sum of the parts, of which each partition holds one at most. */
    static Tally sum(JavaRDD<byte[]> parts, byte[] blank) throws IOException {
        JavaRDD<byte[]> level = parts;
        while (level.getNumPartitions() > BRANCHES) {
            JavaRDD<Tuple2<Integer, byte[]>> numbered = level.mapPartitionsWithIndex((index, part) ->
                    (part.hasNext() ? List.of(new Tuple2<>(index, part.next())) : List.<Tuple2<Integer, byte[]>>of())
                            .iterator(), false);
            level = JavaPairRDD.fromJavaRDD(numbered)
                    .repartitionAndSortWithinPartitions(new Neighbours(level.getNumPartitions())).values()
                    .mapPartitions(group -> List.of(merge(group, blank).pack()).iterator());
        }
        return merge(level.collect().iterator(), blank).finish();
    }

    private static PartialTally merge(Iterator<byte[]> parts, byte[] blank) throws IOException {
        PartialTally sum = PartialTally.unpack(parts.hasNext() ? parts.next() : blank);
        while (parts.hasNext()) {
            sum.merge(PartialTally.unpack(parts.next()));
        }
        return sum;
    }

    private static final class Neighbours extends Partitioner {
        private static final long serialVersionUID = 1;

        private final int parts;

        Neighbours(int parts) {
            this.parts = parts;
        }

        @Override
        public int numPartitions() {
            return (parts + BRANCHES - 1) / BRANCHES;
        }

        @Override
        public int getPartition(Object index) {
            return (Integer) index / BRANCHES;
        }
    }
}
