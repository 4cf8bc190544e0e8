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
    private final Reify<R, H, A> down;
    private final Reflect<R, H, A> up;

    TwoWay(Reify<R, H, A> down, Reflect<R, H, A> up) {
        this.down = down;
        this.up = up;
    }

    @Override
    public Kind<R, A> reify(H value) {
        return down.reify(value);
    }

    @Override
    public H reflect(Kind<R, A> term) {
        return up.reflect(term);
    }
}
