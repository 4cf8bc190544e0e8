package dev.symantics.staging;

import static java.lang.invoke.MethodType.methodType;

import java.lang.invoke.MethodType;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A function value of compiled code. Java calls {@link #apply}. The program's own calls go to the other methods, and a
 * generated subclass overrides the one that needs no box.
 */
abstract class Closure implements Function<Object, Object> {
    private final Runs runs;

    Closure(Runs runs) {
        this.runs = runs;
    }

    static String nameOf(Rep gives) {
        return gives == Rep.INT ? "callForInt" : "call";
    }

    static MethodType typeOf(Rep takes, Rep gives) {
        return methodType(gives.javaClass, takes.javaClass, Meter.class);
    }

    /** A closure of another program has limits of its own, and so is called as Java would call it. */
    @SuppressWarnings("ReferenceEquality")
    static Closure fromJava(Object function, Runs runs) {
        return function instanceof Closure closure && closure.runs == runs
                ? closure
                : new Foreign(Erased.cast(function), runs);
    }

    static Object toJava(Closure closure) {
        return closure instanceof Foreign foreign ? foreign.function : closure;
    }

    /** The meter is null in a program that counts nothing. */
    abstract Object call(Object argument, @Nullable Meter meter);

    Object call(long argument, @Nullable Meter meter) {
        return call(Long.valueOf(argument), meter);
    }

    long callForInt(Object argument, @Nullable Meter meter) {
        return (Long) call(argument, meter);
    }

    long callForInt(long argument, @Nullable Meter meter) {
        return (Long) call(Long.valueOf(argument), meter);
    }

    @Override
    public final Object apply(Object argument) {
        if (runs.metered) {
            return runs.enter(meter -> call(argument, meter));
        }
        try {
            return call(argument, null);
        } catch (StackOverflowError e) {
            throw Runs.exhausted();
        }
    }

    @Override
    public final String toString() {
        return "<function>";
    }

    /** A function that came from Java. What it throws passes through. */
    private static final class Foreign extends Closure {
        private final Function<Object, Object> function;

        Foreign(Function<Object, Object> function, Runs runs) {
            super(runs);
            this.function = function;
        }

        @Override
        Object call(Object argument, @Nullable Meter meter) {
            return function.apply(argument);
        }
    }
}
