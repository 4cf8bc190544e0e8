package dev.symantics.benchmarks;

/** A rule on three integers. */
@FunctionalInterface
public interface Rule {
    long of(long a, long b, long c);
}
