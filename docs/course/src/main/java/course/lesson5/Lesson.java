package course.lesson5;

import course.lesson2.Lesson.Eval;
import course.lesson2.Lesson.Exp;
import course.lesson3.Lesson.View;
import java.util.List;
import java.util.function.Function;

/** Reading a term back from data: once, for two interpreters, and open to new forms. */
public final class Lesson {
    private Lesson() {}

    /** What comes from a file. Nothing says that it is a term. */
    record Tree(String label, List<Tree> children) {
        static Tree of(String label, Tree... children) {
            return new Tree(label, List.of(children));
        }

        boolean is(String form, int arguments) {
            return label.equals(form) && children.size() == arguments;
        }

        Tree child(int index) {
            return children.get(index);
        }
    }

    // snippet course-reader
    /** Reads one node. It leaves the children to {@code self}, so that a richer reader can stand in there. */
    static <R> R readNode(Tree tree, Exp<R> s, Function<Tree, R> self) {
        if (tree.is("Lit", 1)) {
            return s.lit(Long.parseLong(tree.child(0).label()));
        } else if (tree.is("Neg", 1)) {
            return s.neg(self.apply(tree.child(0)));
        } else if (tree.is("Add", 2)) {
            return s.add(self.apply(tree.child(0)), self.apply(tree.child(1)));
        }
        throw new IllegalArgumentException("not a term: " + tree.label());
    }

    static <R> R read(Tree tree, Exp<R> s) {
        return readNode(tree, s, child -> read(child, s));
    }
    // end snippet

    // snippet course-duplicator
    record Pair<A, B>(A first, B second) {}

    record Duplicate<A, B>(Exp<A> one, Exp<B> other) implements Exp<Pair<A, B>> {
        @Override
        public Pair<A, B> lit(long n) {
            return new Pair<>(one.lit(n), other.lit(n));
        }

        @Override
        public Pair<A, B> neg(Pair<A, B> a) {
            return new Pair<>(one.neg(a.first), other.neg(a.second));
        }

        @Override
        public Pair<A, B> add(Pair<A, B> a, Pair<A, B> b) {
            return new Pair<>(one.add(a.first, b.first), other.add(a.second, b.second));
        }
    }
    // end snippet

    public static void main(String[] arguments) {
        Tree tree = Tree.of("Add", Tree.of("Lit", Tree.of("8")), Tree.of("Neg", Tree.of("Lit", Tree.of("3"))));
        System.out.println(read(tree, new Duplicate<>(new Eval(), new View())));
    }
}
