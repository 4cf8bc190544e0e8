package dev.symantics.machines;

import dev.symantics.internal.Uses;

/** A body of linear code. It prints as its address. What it uses is known only when the bodies in it are written too. */
final class Block implements Enclosed {
    private final Label start = new Label();
    private final int level;
    private final boolean appliedAtOnce;
    private Uses uses = Uses.NONE;

    /**
     * A body that is still to be written.
     *
     * @param appliedAtOnce whether it is that of a {@code let}, whose closure is gone too soon to be worth trimming
     */
    Block(int level, boolean appliedAtOnce) {
        this.level = level;
        this.appliedAtOnce = appliedAtOnce;
    }

    void use(Uses variables) {
        uses = uses.and(variables.outside(level));
    }

    /** The outer variables that it uses. */
    Uses uses() {
        return uses;
    }

    @Override
    public Label body() {
        return start;
    }

    @Override
    public int level() {
        return level;
    }

    @Override
    public Uses kept() {
        return appliedAtOnce ? Uses.ANY : uses;
    }

    @Override
    public String toString() {
        return start.toString();
    }
}
