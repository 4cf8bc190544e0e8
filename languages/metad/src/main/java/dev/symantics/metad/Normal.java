package dev.symantics.metad;

import java.util.List;

/** An evaluated type. Compare two with {@link Solution#equal}, which knows about bound variables. */
sealed interface Normal {
    /** A head with its arguments, if it has any. A type function stands here only while it cannot reduce. */
    record Applied(Head head, List<Normal> arguments) implements Normal {
        Normal argument(int index) {
            return arguments.get(index);
        }

        /** The kind of the first argument. */
        Kind indexKind() {
            return ((Kind.Arrow) head.kind()).from();
        }
    }

    /** A binder, whose body is evaluated once its variable has a value. */
    record Bound(Binder binder, Head.Variable variable, Type body, Bindings<Head.Variable, Normal> scope)
            implements Normal {}

    static Normal of(Head head, Normal... arguments) {
        return new Applied(head, List.of(arguments));
    }

    default boolean isLambda() {
        return this instanceof Bound bound && bound.binder() == Binder.LAMBDA;
    }
}
