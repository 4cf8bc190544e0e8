package dev.symantics.benchmarks;

import java.util.OptionalDouble;

/**
 * One line of a table: the time of a subject, divided by that of another.
 *
 * @param goal the largest ratio that will do, if there is one
 */
record Row(String work, Subject subject, Subject against, OptionalDouble goal) {
    Row(String work, Subject subject, Subject against, double goal) {
        this(work, subject, against, OptionalDouble.of(goal));
    }

    Row(String work, Subject subject, Subject against) {
        this(work, subject, against, OptionalDouble.empty());
    }

    /** What a filter is matched against. */
    String text() {
        return work + ": " + subject.name() + " against " + against.name();
    }
}
