package dev.symantics.metad;

import java.util.List;

/** A program as it was written, before names are resolved. Each {@code at} is an offset in the source. */
interface Raw {
    /** A kind. */
    sealed interface Kind {
        record Named(Name name) implements Kind {}

        record Arrow(Kind from, Kind to) implements Kind {}
    }

    /** A type, of any kind. */
    sealed interface Type {
        int at();

        record Named(int at, Name name) implements Type {}

        record Apply(int at, Type function, List<Type> arguments) implements Type {}

        record Arrow(int at, Type from, Type to) implements Type {}

        record Pair(int at, Type left, Type right) implements Type {}

        record Bind(int at, Binder binder, TypeParameter parameter, Type body) implements Type {}
    }

    /** {@code [a:K]} or {@code (x:T)}. */
    sealed interface Parameter {}

    record TypeParameter(Name name, Kind kind) implements Parameter {}

    record ValueParameter(Name name, Type type) implements Parameter {}

    /** An expression. */
    sealed interface Expr {
        int at();

        record Named(int at, Name name) implements Expr {}

        record Literal(int at, long value) implements Expr {}

        record Unit(int at) implements Expr {}

        record Add(int at, Expr left, Expr right) implements Expr {}

        record Pair(int at, Expr left, Expr right) implements Expr {}

        record Project(int at, boolean isFirst, Expr pair) implements Expr {}

        record Annotated(int at, Expr body, Type type) implements Expr {}

        record Fn(int at, ValueParameter parameter, Expr body) implements Expr {}

        record TypeFn(int at, TypeParameter parameter, Expr body) implements Expr {}

        record Apply(int at, Expr function, Expr argument) implements Expr {}

        record Instantiate(int at, Expr function, Type argument) implements Expr {}

        record Let(int at, Name name, Expr value, Expr body) implements Expr {}

        record Pack(int at, Type witness, Expr body) implements Expr {}

        record Open(int at, Name type, Name name, Expr packed, Expr body) implements Expr {}

        record Case(int at, Expr scrutinee, List<Arm> arms) implements Expr {}

        record Tycase(int at, Expr scrutinee, List<Arm> arms) implements Expr {}

        record Rep(int at, Type type) implements Expr {}

        record Assert(int at, Expr left, Expr right) implements Expr {}

        record Cast(int at, Type family, Expr proof, Expr body) implements Expr {}

        record Bracket(int at, Expr body) implements Expr {}

        record Escape(int at, Expr body) implements Expr {}
    }

    /** An arm of a {@code case}, or of a {@code tycase}, which has no fields. */
    record Arm(Name constructor, List<Name> types, List<Name> fields, Expr body) {}

    /** What stands at the top of a program. */
    sealed interface Declaration {}

    record InductiveKind(Name name, List<KindConstructor> constructors) implements Declaration {}

    record KindConstructor(Name name, List<Kind> parts) {}

    record TypeFunction(Name name, Kind kind, List<Clause> clauses) implements Declaration {}

    record Clause(Name constructor, List<Name> parts, Type body) {}

    record Family(Name name, Kind kind, List<DataConstructor> constructors) implements Declaration {}

    record DataConstructor(Name name, Type type) {}

    /** A {@code fun}. Its {@code value} is the body with an {@code fn} around it for each parameter. */
    record Fun(Name name, List<Parameter> parameters, Type result, Expr value) implements Declaration {}

    /** {@code e} or {@code run e}. */
    record Query(int at, boolean runsCode, Expr body) implements Declaration {}
}
