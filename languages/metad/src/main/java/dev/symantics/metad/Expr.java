package dev.symantics.metad;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A well-typed expression: a program's own, or one that it generated. An {@code at} is the offset in the source for a
 * failure at run time. The forms that need an expected type keep it, so that they can be printed anywhere.
 */
sealed interface Expr {
    /** A variable. Each binder has an object of its own, so names cannot be captured. */
    final class Variable implements Expr {}

    /** The name of a {@code fun}. */
    final class Fun implements Expr {
        final String name;
        final Normal type;
        private @Nullable Expr value;

        Fun(String name, Normal type) {
            this.name = name;
            this.type = type;
        }

        /** Comes after all the functions are made, since they may call each other. */
        void define(Expr checked) {
            value = checked;
        }

        Expr value() {
            return Objects.requireNonNull(value);
        }
    }

    /** A constructor of a family. */
    record Constructor(String name, String family, Normal type) implements Expr {}

    record Literal(long value) implements Expr {}

    record Unit() implements Expr {}

    record Fn(Variable variable, Type type, Expr body) implements Expr {}

    record TypeFn(Head.Variable variable, Expr body) implements Expr {}

    record Rep(Type type) implements Expr {}

    record Annotated(Expr body, Type type) implements Expr {}

    record Bracket(int at, Expr body) implements Expr {}

    record Escape(Expr body) implements Expr {}

    /** Where an escape stood in code that is being built. It is filled once the escape has been evaluated. */
    final class Splice implements Expr {
        private @Nullable Expr code;

        void fill(Expr result) {
            code = result instanceof Splice other ? other.code() : result;
        }

        Expr code() {
            return Objects.requireNonNull(code);
        }
    }

    /** A form that starts by evaluating one of its parts. */
    sealed interface Strict extends Expr {
        Expr first();
    }

    /** A form that evaluates two parts, from left to right. */
    sealed interface Binary extends Strict {
        Expr second();
    }

    record Add(Expr first, Expr second) implements Binary {}

    record Pair(Expr first, Expr second) implements Binary {}

    record Apply(int at, Expr first, Expr second) implements Binary {}

    record Assert(int at, Expr first, Expr second) implements Binary {}

    record Project(boolean isFirst, Expr first) implements Strict {}

    record Instantiate(int at, Expr first, Type argument) implements Strict {}

    record Let(Variable variable, Expr first, Expr body) implements Strict {}

    record Pack(Type witness, Expr first, Type type) implements Strict {}

    record Open(Head.Variable witness, Variable variable, Expr first, Expr body) implements Strict {}

    record Cast(Type family, Expr first, Expr body) implements Strict {}

    /** A {@code case}, or a {@code tycase}, on a value of the type {@code matched}. */
    record Match(int at, boolean isTycase, Expr first, Type matched, List<Arm> arms, Type type) implements Strict {
        String keyword() {
            return isTycase ? "tycase" : "case";
        }
    }

    /** An arm. {@code makes} is the type of the values that its pattern matches, in terms of its own variables. */
    record Arm(String constructor, List<Head.Variable> types, List<Variable> fields, Type makes, Expr body) {}
}
