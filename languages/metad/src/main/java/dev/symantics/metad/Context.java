package dev.symantics.metad;

import io.vavr.collection.List;

/**
 * What is in scope at one place of a program.
 *
 * @param evidence what may be a representation here, the latest first
 * @param level the number of brackets around the place, less the escapes
 */
record Context(
        Bindings<String, Local> variables,
        Bindings<String, Head.Variable> types,
        List<Evidence> evidence,
        Refinements refinements,
        int level) {
    record Local(Expr.Variable variable, Normal type, int level) {}

    /** There is a value of this type from this level on. */
    record Evidence(Normal type, int level) {}

    static Context empty(Normalizer normalizer) {
        return new Context(Bindings.empty(), Bindings.empty(), List.empty(), Refinements.none(normalizer), 0);
    }

    Context with(Name name, Expr.Variable variable, Normal type) {
        Bindings<String, Local> more = variables.with(name.text(), new Local(variable, type, level));
        return new Context(more, types, evidence, refinements, level).having(type);
    }

    Context with(Head.Variable variable) {
        return new Context(variables, types.with(variable.name(), variable), evidence, refinements, level);
    }

    /** Notes that there is a value of a type, if that is {@code R T}, or is stuck and could turn out to be. */
    Context having(Normal type) {
        boolean mayRepresent = type instanceof Normal.Applied applied
                && (!(applied.head() instanceof Head.Rigid rigid)
                        || rigid.name().equals(Head.Rigid.R));
        return mayRepresent
                ? new Context(variables, types, evidence.prepend(new Evidence(type, level)), refinements, level)
                : this;
    }

    Context knowing(Equation equation, Solution solved) {
        return new Context(variables, types, evidence, refinements.with(level, equation, solved), level);
    }

    Context shifted(int levels) {
        return new Context(variables, types, evidence, refinements, level + levels);
    }

    Solution solution() {
        return refinements.at(level);
    }
}
