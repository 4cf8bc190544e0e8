package dev.symantics.testkit;

/** What one term says about one law. */
sealed interface Verdict {
    record Holds() implements Verdict {}

    record Undecided(String reason) implements Verdict {}

    /** The law ran to its end, and gave something else than it should. */
    record Differs(Object expected, Object found) implements Verdict {}

    record Crashes(Throwable thrown) implements Verdict {}

    default boolean isBroken() {
        return this instanceof Differs || this instanceof Crashes;
    }
}
