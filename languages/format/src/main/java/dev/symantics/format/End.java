package dev.symantics.format;

/** The end of a list of {@link Arg}s. */
public enum End {
    END
}
