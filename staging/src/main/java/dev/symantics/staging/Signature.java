package dev.symantics.staging;

import static java.lang.invoke.MethodType.methodType;

import dev.symantics.Depth;
import dev.symantics.Problem;
import dev.symantics.ProblemKind;
import dev.symantics.internal.tree.Unifier;
import dev.symantics.internal.tree.Unifier.Cell;
import dev.symantics.type.Type;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The one abstract method of a functional interface.
 *
 * @param declared the interface, with a variable for each type argument that is not known
 */
record Signature(Type<?> declared, Method method) {
    static Signature of(Class<?> functionalInterface) {
        List<Type<?>> unknown = new ArrayList<>();
        while (unknown.size() < functionalInterface.getTypeParameters().length) {
            unknown.add(Type.variable(unknown.size()));
        }
        return of(Type.generic(functionalInterface, unknown));
    }

    static Signature of(Type<?> functionalInterface) {
        Class<?> owner = functionalInterface.javaClass();
        Map<String, Method> methods = new HashMap<>();
        for (Method method : owner.getMethods()) {
            if (Modifier.isAbstract(method.getModifiers()) && !isObjects(method)) {
                methods.put(method.getName() + typeOf(method).descriptorString(), method);
            }
        }
        if (!owner.isInterface() || owner.isSealed() || owner.isAnnotation() || methods.size() != 1) {
            String message = owner.getName() + " is not a functional interface, which has just one abstract method";
            throw Problem.of(ProblemKind.TYPE, message).exception();
        }
        return new Signature(functionalInterface, methods.values().iterator().next());
    }

    Class<?> owner() {
        return declared.javaClass();
    }

    MethodType type() {
        return typeOf(method);
    }

    /**
     * Requires that a term of the given type can stand for the method. The term may take more general arguments than the
     * method is given, and may give a more special result.
     */
    void requireFits(Type<?> term) {
        Generics generics = new Generics(declared.arguments().size());
        Type<?> holder = generics.asSupertype(declared, method.getDeclaringClass());
        List<Type<?>> parameters = Stream.of(method.getGenericParameterTypes())
                .<Type<?>>map(parameter -> generics.resolve(parameter, holder))
                .toList();
        Type<?> result = generics.resolve(method.getGenericReturnType(), holder);
        if (!Depth.attempt(() -> fits(term, parameters, result, generics))) {
            Type<?> whole = result;
            for (Type<?> parameter : parameters.reversed()) {
                whole = Type.function(parameter, whole);
            }
            String message = owner().getSimpleName() + " needs a term of type " + whole + ", but this one is " + term;
            throw Problem.of(ProblemKind.TYPE, message)
                    .withTypes(whole.toString(), term.toString())
                    .exception();
        }
    }

    private boolean fits(Type<?> term, List<Type<?>> parameters, Type<?> result, Generics generics) {
        Unifier unifier = new Unifier();
        List<Cell> variables = new ArrayList<>();
        Cell rest = unifier.flexible(term);
        for (Type<?> parameter : parameters) {
            Cell from = unifier.unknown();
            Cell to = unifier.unknown();
            if (!unifier.unify(rest, unifier.function(from, to))) {
                return false;
            }
            Class<?> taken = from.javaClass();
            boolean widens = taken != null
                    && !parameter.isVariable()
                    && !isUnboxed(parameter.javaClass())
                    && taken.isAssignableFrom(parameter.javaClass());
            Type<?> passed = taken != null && widens ? generics.asSupertype(parameter, taken) : parameter;
            if (!unifier.unify(from, unifier.instance(passed, variables))) {
                return false;
            }
            rest = to;
        }
        Class<?> given = rest.javaClass();
        if (given != null && !type().wrap().returnType().isAssignableFrom(given)) {
            return false;
        }
        boolean widens =
                given != null && !result.isVariable() && result.arguments().isEmpty();
        return (widens || unifier.unify(rest, unifier.instance(result, variables))) && !unifier.isCyclic();
    }

    private static boolean isUnboxed(Class<?> type) {
        return type == Long.class || type == Boolean.class;
    }

    private static MethodType typeOf(Method method) {
        return methodType(method.getReturnType(), method.getParameterTypes());
    }

    /** Whether an interface merely repeats a public method of {@code Object}, as {@code Comparator} does. */
    private static boolean isObjects(Method method) {
        return switch (method.getName()) {
            case "equals" -> typeOf(method).equals(methodType(boolean.class, Object.class));
            case "hashCode", "toString" -> method.getParameterCount() == 0;
            default -> false;
        };
    }
}
