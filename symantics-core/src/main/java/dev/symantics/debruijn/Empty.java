package dev.symantics.debruijn;

/** The environment of a closed term. */
public enum Empty {
    EMPTY
}
