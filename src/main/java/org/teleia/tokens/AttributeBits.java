package org.teleia.tokens;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;

/** Numbers the attributes and values that rules name, so that a reading is a row of bits. Filled while they compile. */
final class AttributeBits {
    /** The bits that one reading has. */
    record Bits(AttributeBits owner, BitSet held) {}

    private static final class Attribute {
        /** The bit that says that a reading has it at all. */
        final int present;
        final Map<String, Integer> values = new HashMap<>();

        Attribute(int present) {
            this.present = present;
        }
    }

    private final Map<String, Attribute> attributes = new HashMap<>();
    private int count;

    int present(String attribute) {
        return attribute(attribute).present;
    }

    int number(String attribute, String value) {
        return attribute(attribute).values.computeIfAbsent(value, key -> count++);
    }

    private Attribute attribute(String name) {
        return attributes.computeIfAbsent(name, key -> new Attribute(count++));
    }

    /** Takes names and values in turn. */
    Bits measure(String[] pairs) {
        BitSet held = new BitSet();
        for (int i = 0; i < pairs.length; i += 2) {
            Attribute attribute = attributes.get(pairs[i]);
            if (attribute != null) {
                held.set(attribute.present);
                held.set(attribute.values.getOrDefault(Spelling.composed(pairs[i + 1]), attribute.present));
            }
        }
        return new Bits(this, held);
    }
}
