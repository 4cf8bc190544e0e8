package dev.symantics.serialize;

import dev.symantics.Lang;
import dev.symantics.Limits;
import dev.symantics.Problem;
import dev.symantics.Source;
import dev.symantics.Term;
import dev.symantics.type.Type;
import io.vavr.control.Either;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The paper's wire format: a tree of strings, which knows nothing of types or scope. Its {@code toString} is its text.
 *
 * {@snippet :
 * String text = Tree.write(EXP_SYM.term(s -> s.neg(s.lit(8))));   // Node "Neg" [Node "Lit" [Leaf "8"]]
 * Either<Problem, Term<ExpSym<?>, Long>> back = Tree.read(text, EXP_SYM, Type.INT);
 * }
 */
public sealed interface Tree {
    /** A literal, a name or a type. */
    record Leaf(String text) implements Tree {
        @Override
        public String toString() {
            return TreePrinter.print(this);
        }
    }

    /** A label with its children. It can be printed and compared at any depth. */
    record Node(String label, List<Tree> children) implements Tree {
        public Node {
            children = List.copyOf(children);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Node && toString().equals(other.toString());
        }

        @Override
        public int hashCode() {
            return toString().hashCode();
        }

        @Override
        public String toString() {
            return TreePrinter.print(this);
        }
    }

    /**
     * The tree of a term: the paper's {@code toTree}.
     *
     * @throws dev.symantics.SymanticsException if the term states a type that its language has no name for
     */
    static Tree of(Term<?, ?> term) {
        return term.interpret(new ToTree(term.language()), ToTree::tree);
    }

    /** The text of the tree {@linkplain #of of} a term, on one line. */
    static String write(Term<?, ?> term) {
        return of(term).toString();
    }

    /** Reads a term at its most general type, within the default limits. */
    static <L> Either<Problem, Term<L, ?>> read(String text, Lang<L> language) {
        return read(Source.of(text), language, Limits.DEFAULT);
    }

    /** Reads a term that must have a type, within the default limits. */
    static <L, A> Either<Problem, Term<L, A>> read(String text, Lang<L> language, Type<A> type) {
        return read(Source.of(text), language, type, Limits.DEFAULT);
    }

    /** Reads a term at its most general type. */
    static <L> Either<Problem, Term<L, ?>> read(Source source, Lang<L> language, Limits limits) {
        return Format.TREE.read(source, language, limits);
    }

    /** Reads a term that must have a type. */
    static <L, A> Either<Problem, Term<L, A>> read(Source source, Lang<L> language, Type<A> type, Limits limits) {
        return Format.TREE.read(source, language, type, limits);
    }
}
