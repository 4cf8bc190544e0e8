package dev.symantics.form;

import dev.symantics.Depth;
import dev.symantics.Problem;
import dev.symantics.ProblemKind;
import dev.symantics.SymanticsException;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/**
 * The meaning of a form: its method in the syntax's {@code Meaning} class, as every engine calls it. An interpreter needs
 * only {@link #apply}, {@link #isPure} and {@link #function}. The rest is plumbing for a compiler that calls the method
 * itself.
 */
public final class Denotation {
    private static final int MESSAGE_LENGTH = 300;
    private static final String NOT_INITIALIZED = "a static initializer threw an exception";

    /** Causes may form a ring, so only so many are looked at. */
    private static final int MAX_CAUSES = 16;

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

    /**
     * What a meaning takes for a binder of so many variables: a {@code Function}, a {@code BiFunction}, and so on. It
     * fails with a problem if it is given null.
     */
    public static Object function(int variables, Function<List<Object>, Object> body) {
        return JavaArguments.function(variables, body);
    }

    /**
     * Plumbing: what every engine throws when the method has thrown. The library's own exception passes through. So does a
     * limit or an interrupt that the method has wrapped in another exception, since a failure may be caught and ignored.
     */
    public SymanticsException failure(Throwable thrown) {
        if (thrown instanceof SymanticsException own) {
            return own;
        }
        Throwable cause = thrown;
        for (int i = 0; cause != null && i < MAX_CAUSES; i++) {
            if (cause instanceof SymanticsException own
                    && (own.kind() == ProblemKind.LIMIT || own.kind() == ProblemKind.INTERRUPTED)) {
                return own;
            } else if (cause instanceof StackOverflowError) {
                return new SymanticsException(Depth.exhausted(), thrown);
            } else if (cause instanceof InterruptedException) {
                Thread.currentThread().interrupt();
                return new SymanticsException(Problem.of(ProblemKind.INTERRUPTED, "the run was interrupted"), thrown);
            }
            cause = cause.getCause();
        }
        String message = "the form '" + form + "' failed: " + reason(thrown);
        return new SymanticsException(Problem.of(ProblemKind.FAILURE, message), thrown);
    }

    /**
     * A failure must read the same each time. But the JVM drops the message from its own exceptions once they are
     * frequent, and reports a failed initializer in one way at first and in another ever after.
     */
    private static String reason(Throwable thrown) {
        String name = thrown.getClass().getSimpleName();
        String message = thrown.getMessage();
        return switch (thrown) {
            case ArithmeticException e when e.getStackTrace().length == 0 && message == null -> name + " '/ by zero'";
            case ExceptionInInitializerError ignored -> NOT_INITIALIZED;
            case NoClassDefFoundError ignored
            when message != null && message.startsWith("Could not initialize") -> NOT_INITIALIZED;
            case NullPointerException ignored -> name;
            case ArrayIndexOutOfBoundsException ignored -> name;
            case ClassCastException ignored -> name;
            default -> message == null ? name : name + " " + Problem.quote(message, MESSAGE_LENGTH);
        };
    }

    /** Plumbing: what every engine throws when the method has returned null. */
    public SymanticsException returnedNull() {
        return Problem.of(ProblemKind.FAILURE, "the form '" + form + "' failed: its meaning returned null")
                .exception();
    }

    /** Plumbing: the method, for its parameter types. */
    public Method method() {
        return Arrays.stream(owner.getDeclaredMethods())
                .filter(method -> method.getName().equals(methodName))
                .findFirst()
                .orElseThrow();
    }

    /** Plumbing: a handle on the method, which works from any module or class loader. */
    public MethodHandle handle() {
        try {
            return lookup.unreflect(method());
        } catch (IllegalAccessException e) {
            throw new LinkageError("the meaning of '" + form + "' has become private: compile its syntax again", e);
        }
    }
}
