package dev.symantics.form;

import dev.symantics.Problem;
import dev.symantics.ProblemKind;
import dev.symantics.SymanticsException;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/** The meaning of a form: its method in the syntax's {@code Meaning} class, as every engine calls it. */
public final class Denotation {
    private static final int MESSAGE_LENGTH = 300;

    private final String form;
    private final MethodHandles.Lookup lookup;
    private final Class<?> owner;
    private final String methodName;
    private final boolean pure;
    private final Derivation.MeaningCall call;

    Denotation(
            String form,
            MethodHandles.Lookup lookup,
            Class<?> owner,
            String methodName,
            boolean pure,
            Derivation.MeaningCall call) {
        this.form = form;
        this.lookup = lookup;
        this.owner = owner;
        this.methodName = methodName;
        this.pure = pure;
        this.call = call;
    }

    /** Whether the method is marked {@link dev.symantics.Pure}. */
    public boolean isPure() {
        return pure;
    }

    /**
     * Calls the method. Each value is what its parameter takes: a plain value, a {@code Supplier}, a {@code List}, or a
     * {@link #function}.
     *
     * @throws SymanticsException if the method throws, or returns null
     */
    public Object apply(Object... values) {
        try {
            Object result = call.apply(new Values(values));
            if (result == null) {
                throw returnedNull();
            }
            return result;
        } catch (VirtualMachineError e) {
            throw e;
        } catch (Throwable e) {
            throw failure(e);
        }
    }

    /** What a meaning takes for a binder of so many variables: a {@code Function}, a {@code BiFunction}, and so on. */
    public static Object function(int variables, Function<List<Object>, Object> body) {
        return JavaArguments.function(variables, body);
    }

    /** What every engine throws when the method has thrown. The library's own exception passes through. */
    public SymanticsException failure(Throwable thrown) {
        if (thrown instanceof SymanticsException own) {
            return own;
        }
        if (thrown instanceof InterruptedException) {
            Thread.currentThread().interrupt();
            return new SymanticsException(Problem.of(ProblemKind.INTERRUPTED, "the run was interrupted"), thrown);
        }
        String message = "the form '" + form + "' failed: " + reason(thrown);
        return new SymanticsException(Problem.of(ProblemKind.FAILURE, message), thrown);
    }

    /** The JVM drops the message from its own exceptions once they are frequent, yet a failure must read the same. */
    private static String reason(Throwable thrown) {
        String name = thrown.getClass().getSimpleName();
        String message = thrown.getMessage();
        return switch (thrown) {
            case ArithmeticException e when e.getStackTrace().length == 0 && message == null -> name + " '/ by zero'";
            case NullPointerException ignored -> name;
            case ArrayIndexOutOfBoundsException ignored -> name;
            case ClassCastException ignored -> name;
            default -> message == null ? name : name + " " + Problem.quote(message, MESSAGE_LENGTH);
        };
    }

    /** What every engine throws when the method has returned null. */
    public SymanticsException returnedNull() {
        return Problem.of(ProblemKind.FAILURE, "the form '" + form + "' failed: its meaning returned null")
                .exception();
    }

    /** The method, for a compiler that would read it. */
    public Method method() {
        return Arrays.stream(owner.getDeclaredMethods())
                .filter(method -> method.getName().equals(methodName))
                .findFirst()
                .orElseThrow();
    }

    /** A handle on the method, which works from any module or class loader. */
    public MethodHandle handle() {
        try {
            return lookup.unreflect(method());
        } catch (IllegalAccessException e) {
            throw new LinkageError("the meaning of '" + form + "' has become private: compile its syntax again", e);
        }
    }
}
