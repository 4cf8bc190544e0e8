package dev.symantics.staging;

import static java.lang.invoke.MethodType.methodType;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.LLOAD;

import java.lang.invoke.MethodType;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * How compiled code holds a value. Any value may be held as an {@code OBJECT}, so a type that inference leaves open
 * costs a box and nothing else.
 */
enum Rep {
    INT(long.class),
    BOOL(boolean.class),
    FUNCTION(Closure.class),
    /** The value as Java sees it. */
    OBJECT(Object.class);

    final Class<?> javaClass;

    Rep(Class<?> javaClass) {
        this.javaClass = javaClass;
    }

    /** The best for the values of a type, given its class if that is known. */
    static Rep of(@Nullable Class<?> type) {
        return type == Long.class ? INT : type == Boolean.class ? BOOL : type == Function.class ? FUNCTION : OBJECT;
    }

    /** That of a parameter or result of a Java method. */
    static Rep heldAs(Class<?> declared) {
        return declared == long.class
                ? INT
                : declared == boolean.class ? BOOL : declared == Closure.class ? FUNCTION : OBJECT;
    }

    /** The type of a method, with each part as compiled code would hold it. */
    static MethodType erase(MethodType method) {
        return methodOf(
                heldAs(method.returnType()),
                method.parameterList().stream().map(Rep::heldAs).toList());
    }

    static MethodType methodOf(Rep result, List<Rep> parameters) {
        Class<?>[] classes = new Class<?>[parameters.size()];
        Arrays.setAll(classes, i -> parameters.get(i).javaClass);
        return methodType(result.javaClass, classes);
    }

    /** How it passes to and from a closure. The two boxes of a {@code Bool} exist already, and cost nothing. */
    Rep inClosureCall() {
        return this == INT ? INT : OBJECT;
    }

    int slots() {
        return this == INT ? 2 : 1;
    }

    /** The instruction for such values, given that for an {@code int}: a load, a store or a return. */
    int opcode(int forInt) {
        return this == BOOL ? forInt : this == INT ? forInt + LLOAD - ILOAD : forInt + ALOAD - ILOAD;
    }
}
