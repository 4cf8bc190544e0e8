package dev.symantics.type;

import java.lang.invoke.MethodType;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The type {@code A} as a value: a Java class applied to as many types as it has parameters, or a type variable. Any
 * class of yours is a type, under its simple name.
 *
 * {@snippet :
 * Type<Function<Order, Boolean>> rule = Type.function(Type.of(Order.class), Type.BOOL);
 * Type<Map<String, Long>> stock = new TypeToken<Map<String, Long>>() {}.type();
 * }
 *
 * @param <A> the Java type of the values
 */
public final class Type<A> {
    /** Java's {@code long}, which wraps. */
    public static final Type<Long> INT = new Type<>(Long.class, List.of(), 0);

    /** Java's {@code boolean}. */
    public static final Type<Boolean> BOOL = new Type<>(Boolean.class, List.of(), 0);

    /** Where {@link #toString} cuts a type short. One with shared parts can be far longer in print than in memory. */
    private static final int PRINTED_LENGTH = 1_000;

    private final @Nullable Class<?> javaClass;
    private final List<Type<?>> arguments;
    private final int index;
    private final int hash;
    private final boolean ground;

    private Type(@Nullable Class<?> javaClass, List<Type<?>> arguments, int index) {
        this.javaClass = javaClass;
        this.arguments = arguments;
        this.index = index;
        this.hash = javaClass == null ? index : 31 * javaClass.getName().hashCode() + arguments.hashCode();
        boolean ground = javaClass != null;
        for (Type<?> argument : arguments) {
            ground &= argument.ground;
        }
        this.ground = ground;
    }

    /** The type of a class with no type parameters. A primitive stands for its box. */
    public static <A> Type<A> of(Class<A> javaClass) {
        return applied(
                javaClass.isPrimitive()
                        ? MethodType.methodType(javaClass).wrap().returnType()
                        : javaClass);
    }

    /** The type {@code from -> to}. */
    public static <A, B> Type<Function<A, B>> function(Type<A> from, Type<B> to) {
        return new Type<>(Function.class, List.of(from, to), 0);
    }

    public static <A> Type<List<A>> list(Type<A> element) {
        return new Type<>(List.class, List.of(element), 0);
    }

    /** A generic class applied to types. For a type that javac can follow, use a {@link TypeToken}. */
    public static Type<?> generic(Class<?> javaClass, List<? extends Type<?>> arguments) {
        return applied(javaClass, arguments.toArray(new Type<?>[0]));
    }

    /** A type variable. Two are the same if their indices are. */
    public static Type<?> variable(int index) {
        if (index < 0) {
            throw new IllegalArgumentException("the index of a type variable is negative: " + index);
        }
        return new Type<>(null, List.of(), index);
    }

    static <A> Type<A> applied(Class<?> javaClass, Type<?>... arguments) {
        int wanted = javaClass == Function.class ? 2 : javaClass.getTypeParameters().length;
        if (wanted != arguments.length) {
            throw new IllegalArgumentException(javaClass.getName() + " takes " + wanted + " type arguments, not "
                    + arguments.length + ": give them with Type.function, Type.list or a TypeToken");
        }
        return new Type<>(javaClass, List.of(arguments), 0);
    }

    /** What a class is called as a type: {@code Int}, {@code Bool}, or its simple name. */
    public static String nameOf(Class<?> javaClass) {
        return javaClass == Long.class ? "Int" : javaClass == Boolean.class ? "Bool" : javaClass.getSimpleName();
    }

    public boolean isVariable() {
        return javaClass == null;
    }

    /** Whether this is {@code a -> b}, whose {@link #arguments} are {@code a} and {@code b}. */
    public boolean isFunction() {
        return javaClass == Function.class;
    }

    /** Whether no variable occurs in this type. */
    public boolean isGround() {
        return ground;
    }

    /** The class of the values; {@code Object} for a variable. */
    public Class<?> javaClass() {
        return javaClass == null ? Object.class : javaClass;
    }

    /** The types that the class is applied to. */
    public List<Type<?>> arguments() {
        return arguments;
    }

    /** The index of this variable. */
    public int index() {
        if (javaClass != null) {
            throw new IllegalStateException(this + " is not a type variable");
        }
        return index;
    }

    /** Evidence that another type is this one, if it is. A variable could be any type, so it yields none. */
    public <B> Optional<Equal<A, B>> sameAs(Type<B> other) {
        return ground && equals(other) ? Optional.of(Equal.trusted()) : Optional.empty();
    }

    /** This type in print, with variables named in order of appearance, and cut with {@code ...} past a length. */
    public String show(int maxLength) {
        return show(maxLength, Type::nameOf);
    }

    /** Like {@link #show(int)}, with other names for classes, such as a language's {@code typeName}. */
    public String show(int maxLength, Function<Class<?>, String> names) {
        return new TypePrinter(names).print(this, maxLength);
    }

    /** Several types in print, with one naming of their variables. */
    public static List<String> showTogether(List<? extends Type<?>> types) {
        return showTogether(types, Type::nameOf);
    }

    /** Like {@link #showTogether(List)}, with other names for classes. */
    public static List<String> showTogether(List<? extends Type<?>> types, Function<Class<?>, String> names) {
        TypePrinter printer = new TypePrinter(names);
        return types.stream().map(type -> printer.print(type, PRINTED_LENGTH)).toList();
    }

    /** This type in print, such as {@code (a -> b) -> List<a> -> List<b>}, cut short past 1,000 characters. */
    @Override
    public String toString() {
        return show(PRINTED_LENGTH);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Type<?> that && sameHead(that) && (arguments.isEmpty() || sameArguments(that));
    }

    @Override
    public int hashCode() {
        return hash;
    }

    private boolean sameHead(Type<?> that) {
        return hash == that.hash && javaClass == that.javaClass && index == that.index;
    }

    /**
     * Compares the arguments of two types. It loops, since a type may be too deep for recursion. It compares each pair
     * once, since a type with shared parts may be exponentially long when written out.
     */
    @SuppressWarnings("ReferenceEquality") // sharing is what is being looked for
    private boolean sameArguments(Type<?> that) {
        record Pair(Type<?> left, Type<?> right) {}
        IdentityHashMap<Type<?>, Type<?>> visited = new IdentityHashMap<>();
        Deque<Pair> pending = new ArrayDeque<>(List.of(new Pair(this, that)));
        while (!pending.isEmpty()) {
            Pair pair = pending.pop();
            if (!pair.left.sameHead(pair.right)) {
                return false;
            }
            if (pair.left != pair.right && visited.put(pair.left, pair.right) != pair.right) {
                for (int i = 0; i < pair.left.arguments.size(); i++) {
                    pending.push(new Pair(pair.left.arguments.get(i), pair.right.arguments.get(i)));
                }
            }
        }
        return true;
    }
}
