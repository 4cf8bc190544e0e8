package dev.symantics.cel;

import dev.symantics.ProblemKind;
import dev.symantics.SymanticsException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Asks a supplier at the first need, and keeps its value or its failure for every later one. */
final class Once<A> implements Supplier<A> {
    private final Supplier<A> source;
    private @Nullable A value;
    private @Nullable SymanticsException failure;

    Once(Supplier<A> source) {
        this.source = source;
    }

    @Override
    public A get() {
        if (failure != null) {
            throw failure;
        }
        if (value == null) {
            try {
                value = source.get();
            } catch (SymanticsException e) {
                failure = e.kind() == ProblemKind.FAILURE ? e : null;
                throw e;
            }
        }
        return value;
    }
}
