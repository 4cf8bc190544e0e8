package dev.symantics.serialize.internal.grammar;

import dev.symantics.form.Codec;
import dev.symantics.form.Notation;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One part of a {@link Rule}. A parameter is given by its position in the rule's form. */
public sealed interface Step {
    /**
     * One token of fixed text.
     *
     * @param isField whether it is the name of a field, which is no keyword and keeps its case
     * @param spaceBefore whether the pattern has a space before it
     * @param spaceAfter whether the pattern has a space after it
     */
    record Word(String text, boolean isField, boolean spaceBefore, boolean spaceAfter) implements Step {}

    /** Any name, which is the value of a {@code String} literal. */
    record Name(int parameter) implements Step {}

    /** A literal, in any spelling that suits its codec. */
    record Literal(int parameter, Codec<?> codec) implements Step {}

    /** A variable where it is bound. It is one of the variables of each of these binders. */
    record Variable(List<Notation.Variable> of) implements Step {}

    /**
     * A term, or the body of a binder.
     *
     * @param scope the variables that the body sees, each counted by how many variables the rule has before it
     */
    record Term(int parameter, @Nullable String phrase, List<Integer> scope) implements Step {}

    /**
     * Any number of terms.
     *
     * @param mayTrail whether a separator may follow the last
     */
    record Items(int parameter, @Nullable String phrase, String separator, boolean mayTrail) implements Step {}

    /** The phrase that this step asks for, if it asks for one. */
    default @Nullable String phrase() {
        return null;
    }

    default boolean isHole() {
        return this instanceof Term || this instanceof Literal || this instanceof Items;
    }
}
