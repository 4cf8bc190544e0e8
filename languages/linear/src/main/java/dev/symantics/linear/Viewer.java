package dev.symantics.linear;

import dev.symantics.linear.Context.Free;
import dev.symantics.linear.Context.Ordinary;
import dev.symantics.linear.Context.Used;
import dev.symantics.linear.Context.With;
import java.util.function.Function;

/** The view. It names a variable by the number of binders outside it. */
final class Viewer implements MixedSym<Viewer> {
    interface Text<I, O, A> extends Kind3<Viewer, I, O, A> {
        StringBuilder write(StringBuilder out, int depth);
    }

    static String show(Kind3<Viewer, ?, ?, ?> closed) {
        return write(closed, new StringBuilder(), 0).toString();
    }

    @Override
    public <H> Text<H, H, Long> lit(long value) {
        return (out, depth) -> value < 0 ? out.append('(').append(value).append(')') : out.append(value);
    }

    @Override
    public <I, H, O> Text<I, O, Long> add(Kind3<Viewer, I, H, Long> a, Kind3<Viewer, H, O, Long> b) {
        return infix(a, " + ", b);
    }

    @Override
    public <A, H> Text<With<Free<A>, H>, With<Used, H>, A> z() {
        return nearest();
    }

    @Override
    public <V, I, O, A> Text<With<V, I>, With<V, O>, A> s(Kind3<Viewer, I, O, A> term) {
        return (out, depth) -> write(term, out, depth - 1);
    }

    @Override
    public <A, B, I, O> Text<I, O, LinearFunction<A, B>> lam(Kind3<Viewer, With<Free<A>, I>, With<Used, O>, B> body) {
        return binder("\\!", body);
    }

    @Override
    public <A, B, I, H, O> Text<I, O, B> app(
            Kind3<Viewer, I, H, LinearFunction<A, B>> function, Kind3<Viewer, H, O, A> argument) {
        return infix(function, " ", argument);
    }

    @Override
    public <A, B, V, I, O> Text<I, O, LinearFunction<A, B>> affineLam(
            Kind3<Viewer, With<Free<A>, I>, With<V, O>, B> body) {
        return binder("\\?", body);
    }

    @Override
    public <A, H> Text<With<Ordinary<A>, H>, With<Ordinary<A>, H>, A> ordinaryZ() {
        return nearest();
    }

    @Override
    public <A, B, I, O> Text<I, O, Function<A, B>> ordinaryLam(
            Kind3<Viewer, With<Ordinary<A>, I>, With<Ordinary<A>, O>, B> body) {
        return binder("\\", body);
    }

    @Override
    public <A, B, I, O> Text<I, O, B> ordinaryApp(
            Kind3<Viewer, I, O, Function<A, B>> function, Kind3<Viewer, O, O, A> argument) {
        return infix(function, " ", argument);
    }

    private static <I, O, A> Text<I, O, A> nearest() {
        return (out, depth) -> out.append('x').append(depth - 1);
    }

    private static <I, O, A> Text<I, O, A> binder(String lambda, Kind3<Viewer, ?, ?, ?> body) {
        return (out, depth) -> write(body, out.append("(" + lambda + "x" + depth + " -> "), depth + 1)
                .append(')');
    }

    private static <I, O, A> Text<I, O, A> infix(Kind3<Viewer, ?, ?, ?> a, String between, Kind3<Viewer, ?, ?, ?> b) {
        return (out, depth) -> {
            write(a, out.append('('), depth).append(between);
            return write(b, out, depth).append(')');
        };
    }

    private static StringBuilder write(Kind3<Viewer, ?, ?, ?> term, StringBuilder out, int depth) {
        return ((Text<?, ?, ?>) term).write(out, depth);
    }
}
