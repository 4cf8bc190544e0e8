package dev.symantics.tdpe;

import dev.symantics.Kind;

/**
 * A type at which values can be both reified and reflected.
 *
 * @param <R> the witness of an interpreter
 * @param <H> the type of the value in Java, the host language
 * @param <A> the type of the term
 */
public final class TwoWay<R, H, A> implements Reify<R, H, A>, Reflect<R, H, A> {
    private final Reify<R, H, A> reifier;
    private final Reflect<R, H, A> reflector;

    TwoWay(Reify<R, H, A> reifier, Reflect<R, H, A> reflector) {
        this.reifier = reifier;
        this.reflector = reflector;
    }

    @Override
    public Kind<R, A> reify(H value) {
        return reifier.reify(value);
    }

    @Override
    public H reflect(Kind<R, A> term) {
        return reflector.reflect(term);
    }
}
