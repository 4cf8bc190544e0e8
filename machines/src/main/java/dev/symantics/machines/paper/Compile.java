package dev.symantics.machines.paper;

import dev.symantics.Kind;
import java.util.function.Function;

/** Section 2.5: the paper's {@code compile-acc}. The law: {@code exec (compile-acc e c) s = exec c (stack-eval e, s)}. */
final class Compile extends Stage<Compile> {
    /** Puts an expression in front of the code that uses its value. The method is generic, so no lambda will do. */
    private interface Prefix<A> extends Kind<Compile, A> {
        <C> Code<C> onto(Code<Function<A, C>> next);
    }

    static <A, C> Code<C> onto(Kind<Compile, A> e, Code<Function<A, C>> next) {
        return ((Prefix<A>) e).onto(next);
    }

    @Override
    Kind<Compile, Long> val(long n) {
        return new Prefix<>() {
            @Override
            public <C> Code<C> onto(Code<Function<Long, C>> next) {
                return new Code.Push<>(n, next);
            }
        };
    }

    @Override
    Kind<Compile, Function<Long, Function<Long, Long>>> plus() {
        return (Prefix<Function<Long, Function<Long, Long>>>) Code.Add::new;
    }

    @Override
    <A> Kind<Compile, Function<Boolean, Function<A, Function<A, A>>>> choose() {
        return (Prefix<Function<Boolean, Function<A, Function<A, A>>>>) Code.Cond::new;
    }

    @Override
    <A> Kind<Compile, A> primitive(Primitive<A> primitive) {
        return new Prefix<>() {
            @Override
            public <C> Code<C> onto(Code<Function<A, C>> next) {
                return new Code.Prim<>(primitive, next);
            }
        };
    }

    @Override
    <A, B> Kind<Compile, B> app(Kind<Compile, Function<A, B>> function, Kind<Compile, A> argument) {
        return new Prefix<>() {
            @Override
            public <C> Code<C> onto(Code<Function<B, C>> next) {
                return Compile.onto(function, Compile.onto(argument, new Code.App<A, B, C>(next)));
            }
        };
    }
}
