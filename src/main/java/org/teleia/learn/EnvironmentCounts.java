package org.teleia.learn;

import java.io.Serializable;
import org.eclipse.collections.impl.list.mutable.FastList;
import org.eclipse.collections.impl.list.mutable.primitive.LongArrayList;
import org.eclipse.collections.impl.map.mutable.primitive.ObjectIntHashMap;
import org.teleia.annotate.Environment;

/** N1 and N2 for each environment. Rows keep the order in which they came, since memory is read fastest that way. */
final class EnvironmentCounts implements Serializable {
    private static final long serialVersionUID = 1;

    interface Visitor {
        void visit(Environment environment, long n1, long n2);
    }

    private final ObjectIntHashMap<Environment> rows = new ObjectIntHashMap<>(1 << 12);
    private final FastList<Environment> environments = new FastList<>();
    private final LongArrayList n1 = new LongArrayList();
    private final LongArrayList n2 = new LongArrayList();

    void add(Environment environment, long notEnding, long ending) {
        int row = rows.getIfAbsentPut(environment, size());
        if (row == size()) {
            environments.add(environment);
            n1.add(notEnding);
            n2.add(ending);
        } else {
            n1.set(row, n1.get(row) + notEnding);
            n2.set(row, n2.get(row) + ending);
        }
    }

    int size() {
        return environments.size();
    }

    void forEach(Visitor visitor) {
        for (int row = 0; row < size(); row++) {
            visitor.visit(environments.get(row), n1.get(row), n2.get(row));
        }
    }
}
