package dev.symantics.transforms;

import dev.symantics.Any;
import dev.symantics.Kind;
import dev.symantics.transforms.Cps.Answer;
import dev.symantics.type.Type;
import java.util.List;
import java.util.function.Function;

/**
 * The type that CPS turns {@code A} into. Java cannot compute with types, so this one has no values and is known only
 * by its defining equations. Each is a pair of methods that change the type of some code and nothing else.
 *
 * <table>
 *   <caption>The equations, where {@code a'} is {@code Translated<A>} and {@code w} is {@link Answer}</caption>
 *   <tr><th>Equation<th>Left to right<th>Right to left
 *   <tr><td>{@code t' = t}, if no function occurs in {@code t}<td>{@link #asBase}<td>{@link #ofBase}
 *   <tr><td>{@code (a -> b)' = a' -> (b' -> w) -> w}<td>{@link #asFunction}<td>{@link #ofFunction}
 *   <tr><td>{@code List<a>' = List<a'>}<td>{@link #asList}<td>{@link #ofList}
 * </table>
 *
 * @param <A> the type in the source
 * @see CpsRules
 */
@SuppressWarnings("UnusedTypeParameter") // The parameter is all that this type is for.
public final class Translated<A> {
    private Translated() {}

    /**
     * Code at a type that CPS leaves as it is.
     *
     * @throws IllegalArgumentException if a function occurs in the type
     */
    public static <A> Kind<Any, A> asBase(Type<A> type, Kind<Any, Translated<A>> code) {
        requireBase(type);
        return byDefinition(code);
    }

    /**
     * The converse of {@link #asBase}.
     *
     * @throws IllegalArgumentException if a function occurs in the type
     */
    public static <A> Kind<Any, Translated<A>> ofBase(Type<A> type, Kind<Any, A> code) {
        requireBase(type);
        return byDefinition(code);
    }

    /** A translated function takes its argument, and then a continuation for its result. */
    public static <A, B>
            Kind<Any, Function<Translated<A>, Function<Function<Translated<B>, Answer>, Answer>>> asFunction(
                    Kind<Any, Translated<Function<A, B>>> code) {
        return byDefinition(code);
    }

    /** The converse of {@link #asFunction}. */
    public static <A, B> Kind<Any, Translated<Function<A, B>>> ofFunction(
            Kind<Any, Function<Translated<A>, Function<Function<Translated<B>, Answer>, Answer>>> code) {
        return byDefinition(code);
    }

    /** A translated list is a list of translated elements. */
    public static <A> Kind<Any, List<Translated<A>>> asList(Kind<Any, Translated<List<A>>> code) {
        return byDefinition(code);
    }

    /** The converse of {@link #asList}. */
    public static <A> Kind<Any, Translated<List<A>>> ofList(Kind<Any, List<Translated<A>>> code) {
        return byDefinition(code);
    }

    private static void requireBase(Type<?> type) {
        if (CpsType.mentionsFunction(type)) {
            throw new IllegalArgumentException(type + " is not a base type: CPS changes the function in it");
        }
    }

    @SuppressWarnings("unchecked") // The equations above are the definition of this type.
    private static <A> Kind<Any, A> byDefinition(Kind<Any, ?> code) {
        return (Kind<Any, A>) code;
    }
}
