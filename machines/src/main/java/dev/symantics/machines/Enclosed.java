package dev.symantics.machines;

import dev.symantics.internal.Uses;

/** A body that is written inside another: that of a binder, or an argument on demand. */
interface Enclosed {
    Body body();

    /** How many variables are in scope around it, which is also the level of the first that it binds. */
    int level();

    /** Which of those variables a closure of it keeps. */
    Uses kept();
}
