package org.teleia.rules;

/** What a rule does to the boundary at a candidate that it matches. */
public enum Action {
    REMOVE,
    INSERT;

    @Override
    public String toString() {
        return this == REMOVE ? "remove" : "insert";
    }
}
