package dev.symantics.serialize.internal.elaborate;

/** A decision that waits until more is known of some types. */
abstract class Pending {
    /** When a decision is forced, once the whole text has been seen. The earlier ones may settle the later. */
    enum Turn {
        /** What carries a type to where nothing is known: a conversion that may be needed, or a form that binds. */
        FLOW,
        OVERLOAD,
        LITERAL
    }

    boolean done;
    boolean woken;

    /** Decides if enough is known by now, and otherwise watches the types that are not. */
    abstract void reconsider();

    /** Decides with what is known. */
    abstract void force();
}
