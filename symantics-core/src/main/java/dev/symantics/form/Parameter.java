package dev.symantics.form;

import dev.symantics.type.Type;
import java.util.List;

/** What a form takes in one position. Each kind of parameter is filled by the {@link Argument} of the same name. */
public sealed interface Parameter {
    /** The name that the method gives it. */
    String name();

    /** A Java value, such as the number in {@code lit}. */
    record Literal(String name, Codec<?> codec) implements Parameter {}

    /**
     * A term.
     *
     * @param onDemand whether the meaning takes a {@code Supplier}, and so evaluates the term as often as it likes
     */
    record Single(String name, Type<?> type, boolean onDemand) implements Parameter {}

    /** Any number of terms of one type. */
    record Many(String name, Type<?> element) implements Parameter {}

    /**
     * A term with variables of its own.
     *
     * @param onDemand whether the variables are not values but computations, run again at each use, as that of
     *     {@code fix} is
     */
    record Binder(String name, List<Type<?>> variables, Type<?> body, boolean onDemand) implements Parameter {
        public Binder {
            variables = List.copyOf(variables);
        }
    }
}
