package dev.symantics.type;

import dev.symantics.Kind;

/**
 * Evidence that {@code A} and {@code B} are one type, from {@link Type#sameAs}. Its casts cannot fail.
 *
 * @param <A> one name of the type
 * @param <B> the other
 */
public final class Equal<A, B> {
    private Equal() {}

    /** Every type is itself. */
    public static <A> Equal<A, A> reflexive() {
        return new Equal<>();
    }

    /** For a caller that has compared the two types. */
    static <A, B> Equal<A, B> trusted() {
        return new Equal<>();
    }

    public B cast(A value) {
        return same(value);
    }

    /** Leibniz's law: equal types may replace each other under any type constructor. */
    public <R> Kind<R, B> substitute(Kind<R, A> kind) {
        return same(kind);
    }

    public Equal<B, A> reversed() {
        return new Equal<>();
    }

    /** Equality is transitive. */
    public <C> Equal<A, C> andThen(Equal<B, C> next) {
        return next.same(this);
    }

    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // this object exists only if A is B
    private <T> T same(Object value) {
        return (T) value;
    }
}
