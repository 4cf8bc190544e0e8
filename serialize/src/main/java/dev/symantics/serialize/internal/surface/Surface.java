package dev.symantics.serialize.internal.surface;

import dev.symantics.serialize.internal.grammar.Lexeme;
import dev.symantics.serialize.internal.grammar.Rule;
import java.util.List;

/**
 * A term as it was written. Nothing in it is resolved, chosen or checked yet.
 *
 * <p>A tree may be very deep, so compare and hash its nodes by identity only.
 */
public sealed interface Surface extends Part {
    /** The offset that a problem with this term points at, such as that of its operator. */
    default int at() {
        return start();
    }

    /** A term without the round brackets around it. */
    static Surface ungrouped(Surface written) {
        Surface term = written;
        while (term instanceof Group group) {
            term = group.inner();
        }
        return term;
    }

    /** A variable, an input, a definition, or a name that means nothing. */
    record Name(String text, int start, int end) implements Surface {}

    /** A literal. If it is negative, a minus sign stands at its start. */
    record Literal(Lexeme lexeme, boolean negative, int start, int end) implements Surface {}

    /** A term in round brackets. */
    record Group(Surface inner, int at, int start, int end) implements Surface {}

    /**
     * An operator, a pattern or the call of a form.
     *
     * @param rules the overloads that read this text
     * @param parts its words, variables and terms, in the order of the text
     */
    record Use(List<Rule> rules, List<Part> parts, int at, int start, int end) implements Surface {}

    /** {@code \x y -> body}, which is short for {@code \x -> \y -> body}. */
    record Lambda(Rule rule, List<Part.Variable> variables, Surface body, int start, int end) implements Surface {}

    /** Two terms side by side. */
    record Apply(Surface function, Surface argument, int start, int end) implements Surface {}

    /** {@code f(a, b)}, where {@code f} is no form. */
    record Call(Name function, List<Surface> arguments, int start, int end) implements Surface {}

    /** {@code let x = value in body}. */
    record Let(Part.Variable variable, Surface value, Surface body, int start, int end) implements Surface {}

    /** A name after a dot that no rule has. What it was meant to be depends on the type of its owner. */
    record UnknownField(Surface owner, Part.Word field, int start, int end) implements Surface {}

    /**
     * A stretch with a mistake in it, which has been reported.
     *
     * @param terms those that were read in it, which may have mistakes of their own
     */
    record Broken(List<Surface> terms, int start, int end) implements Surface {}
}
