package dev.symantics.initial;

import static com.google.testing.compile.CompilationSubject.assertThat;
import static dev.symantics.base.SymanticsLang.SYMANTICS;
import static dev.symantics.type.Type.INT;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import dev.symantics.Any;
import dev.symantics.Kind;
import dev.symantics.Term;
import dev.symantics.base.Symantics;
import dev.symantics.debruijn.DeBruijn;
import dev.symantics.debruijn.Empty;
import dev.symantics.eval.Eval;
import io.vavr.collection.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class TypedTreesTest {
    @Test
    void aTreeWithJavasBinders() {
        // snippet initial-ir
        Ir<Any, Function<Long, Long>> twice = new Ir.Lam<>(x -> new Ir.Add<>(x, x));

        assertThat(Ir.toTerm(twice)).hasToString("(\\x0 -> (x0 + x0))");
        assertThat(Eval.run(Ir.toTerm(twice)).apply(21L)).isEqualTo(42);
        // end snippet
    }

    @Test
    void aTreeWithIndices() {
        var first = SYMANTICS.term(s -> s.lam(INT, x -> s.lam(INT, y -> x)));
        Indexed<Empty, Function<Long, Function<Long, Long>>> tree =
                new Indexed.Lam<>(new Indexed.Lam<>(new Indexed.S<>(new Indexed.Z<>())));

        assertThat(Indexed.of(DeBruijn.fromNamed(first))).isEqualTo(tree);
        assertThat(Indexed.toTerm(tree).eval().apply(1L).apply(2L)).isEqualTo(1);
    }

    @Test
    void anIllTypedTreeDoesNotCompile() {
        assertThat(compile("Ir<Any, Long> t = new Ir.App<>(new Ir.Lam<>(x -> x), new Ir.Lit<>(2));"))
                .succeeded();
        assertThat(compile("Ir<Any, Long> t = new Ir.App<>(new Ir.Lit<>(1), new Ir.Lit<>(2));"))
                .hadErrorContainingMatch("incompatible|cannot be applied|cannot infer");
    }

    @Test
    void anOpenTreeHasNoTerm() {
        assertThat(compile("Object t = Indexed.toTerm(new Indexed.Lam<>(new Indexed.Z<>()));"))
                .succeeded();
        assertThat(compile("Object t = Indexed.toTerm(new Indexed.Z<>());"))
                .hadErrorContainingMatch("incompatible|cannot be applied|cannot infer");
    }

    @Property(seed = "1", tries = 200)
    void theConversionsAreInverse(@ForAll long seed) {
        Term<Symantics<?>, Long> term = SYMANTICS.term(s -> random(s, seed, 5, List.empty()));
        Indexed<Empty, Long> tree = Indexed.of(DeBruijn.fromNamed(term));

        assertThat(Ir.toTerm(Ir.<Any, Long>of(term))).hasToString(term.toString());
        assertThat(Indexed.toTerm(tree).toNamed()).hasToString(term.toString());
        assertThat(Indexed.of(Indexed.toTerm(tree))).isEqualTo(tree);
        assertThat(Indexed.toTerm(tree).eval()).isEqualTo(Eval.run(term));
    }

    @Test
    void aChainOf100000() {
        Term<Symantics<?>, Long> term = SYMANTICS.term(s -> s.let(s.lit(1), x -> {
            var sum = x;
            for (int i = 1; i < 100_000; i++) {
                sum = s.add(sum, x);
            }
            return sum;
        }));

        assertThat(Eval.run(Ir.toTerm(Ir.<Any, Long>of(term)))).isEqualTo(100_000);
        assertThat(Indexed.toTerm(Indexed.of(DeBruijn.fromNamed(term))).eval()).isEqualTo(100_000);
    }

    /** The seeds are drawn first, so that a binder's body is the same each time it is called. */
    private static <R> Kind<R, Long> random(Symantics<R> s, long seed, int depth, List<Kind<R, Long>> scope) {
        SplittableRandom random = new SplittableRandom(seed);
        long left = random.nextLong();
        long right = random.nextLong();
        if (depth == 0) {
            return scope.prepend(s.lit(left)).get(random.nextInt(scope.size() + 1));
        }
        Kind<R, Long> a = random(s, left, depth - 1, scope);
        Function<Kind<R, Long>, Kind<R, Long>> body = x -> random(s, right, depth - 1, scope.prepend(x));
        return switch (random.nextInt(4)) {
            case 0 -> s.neg(a);
            case 1 -> s.add(a, random(s, right, depth - 1, scope));
            case 2 -> s.let(a, body);
            default -> s.let(s.lam(body), f -> s.app(f, s.app(f, a)));
        };
    }

    private static Compilation compile(String field) {
        String source = "import dev.symantics.*; import dev.symantics.initial.*; class Use { " + field + " }";
        return Compiler.javac().withOptions("-proc:none").compile(JavaFileObjects.forSourceString("Use", source));
    }
}
