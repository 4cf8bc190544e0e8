package example.printing;

import static dev.symantics.Associativity.NONE;
import static dev.symantics.Associativity.RIGHT;

import dev.symantics.Bare;
import dev.symantics.Infix;
import dev.symantics.Kind;
import dev.symantics.Mixfix;
import dev.symantics.Prefix;
import dev.symantics.Pure;
import dev.symantics.Syntax;
import dev.symantics.notation.Conversion;
import dev.symantics.notation.Field;
import dev.symantics.notation.Input;
import dev.symantics.notation.Phrase;
import dev.symantics.notation.Token;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;

/** Notation in which brackets and blanks are easy to get wrong. */
@Syntax
@SuppressWarnings("symbols")
public interface TangleSym<R> {
    /** What {@code cell} reads. */
    record Sheet(long first) {}

    Token<Double> REAL = Token.of(Double.class, "[0-9]+(\\.[0-9]+)?(E-?[0-9]+)?", Object::toString, Double::valueOf);
    Token<BigDecimal> EXACT = Token.of(BigDecimal.class, "[0-9]+(\\.[0-9]+)?", BigDecimal::toString, BigDecimal::new);
    Token<String> TEXT = Token.quoted('\'');
    Token<Token.Name> NAME =
            Token.names("`[^`]+`", name -> "`" + name + "`", text -> text.substring(1, text.length() - 1));

    @Bare
    Kind<R, Double> real(double value);

    @Bare
    Kind<R, BigDecimal> exact(BigDecimal value);

    @Bare
    Kind<R, String> text(String value);

    @Conversion
    Kind<R, Double> widen(Kind<R, Long> n);

    @Infix(symbol = "+", precedence = 6)
    Kind<R, Double> addReals(Kind<R, Double> a, Kind<R, Double> b);

    @Infix(symbol = "+", precedence = 6)
    Kind<R, BigDecimal> addExacts(Kind<R, BigDecimal> a, Kind<R, BigDecimal> b);

    @Infix(symbol = "++", precedence = 6, associativity = RIGHT)
    Kind<R, Long> max(Kind<R, Long> a, Kind<R, Long> b);

    @Infix(symbol = "/", precedence = 7)
    Kind<R, Long> min(Kind<R, Long> a, Kind<R, Long> b);

    @Prefix(symbol = "*", precedence = 5)
    Kind<R, Long> twice(Kind<R, Long> a);

    @Infix(symbol = "^", precedence = 8, associativity = RIGHT)
    Kind<R, Long> xor(Kind<R, Long> a, Kind<R, Long> b);

    @Infix(symbol = "<=>", precedence = 5, associativity = NONE)
    Kind<R, Long> order(Kind<R, Long> a, Kind<R, Long> b);

    @Mixfix("$n%")
    Kind<R, Long> hundredth(Kind<R, Long> n);

    @Mixfix(value = "$n is even", precedence = 4)
    Kind<R, Boolean> even(Kind<R, Long> n);

    @Mixfix(value = "$c ? $a : $b", precedence = 1, associativity = RIGHT)
    <A> Kind<R, A> choose(Kind<R, Boolean> c, Kind<R, A> a, Kind<R, A> b);

    @Mixfix(value = "$x between $low && $high", precedence = 4)
    Kind<R, Boolean> between(Kind<R, Boolean> x, Kind<R, Boolean> low, Kind<R, Boolean> high);

    @Mixfix("given $c take $a")
    Kind<R, Long> given(Kind<R, Boolean> c, Kind<R, Long> a);

    @Mixfix("given $c take $a otherwise $b")
    Kind<R, Long> givenOr(Kind<R, Boolean> c, Kind<R, Long> a, Kind<R, Long> b);

    @Infix(symbol = "in", precedence = 4)
    Kind<R, Boolean> member(Kind<R, Long> n, Kind<R, List<Long>> list);

    @Mixfix(value = "[$items]", separator = ",")
    <A> Kind<R, List<A>> list(List<Kind<R, A>> items);

    @Mixfix("$list[$index]")
    Kind<R, Long> at(Kind<R, List<Long>> list, Kind<R, Long> index);

    @Mixfix("$list.count(#test, $test)")
    <A> Kind<R, Long> count(Kind<R, List<A>> list, Function<Kind<R, A>, Kind<R, Boolean>> test);

    @Mixfix("case $arms end")
    <A> Kind<R, A> cases(@Phrase("arm") Kind<R, A> arms);

    @Phrase("arm")
    @Mixfix("when $test then $value $rest")
    <A> Kind<R, A> when(Kind<R, Boolean> test, Kind<R, A> value, @Phrase("arm") Kind<R, A> rest);

    @Phrase("arm")
    @Mixfix("else $value")
    <A> Kind<R, A> last(Kind<R, A> value);

    @Mixfix(value = "{$terms}", separator = ";")
    Kind<R, Long> total(@Phrase("weighted") List<Kind<R, Long>> terms);

    @Phrase("weighted")
    @Mixfix("$weight: $n")
    Kind<R, Long> weighted(Kind<R, Long> weight, Kind<R, Long> n);

    @Phrase("weighted")
    @Mixfix("$n")
    Kind<R, Long> unweighted(Kind<R, Long> n);

    @Mixfix("@$offset")
    Kind<R, Long> cell(@Input Kind<R, Sheet> sheet, int offset);

    @Field
    @Mixfix("$text.$name")
    Kind<R, Long> find(Kind<R, String> text, String name);

    /** What the forms mean. */
    final class Meaning {
        private Meaning() {}

        @Pure
        static double real(double value) {
            return value;
        }

        @Pure
        static BigDecimal exact(BigDecimal value) {
            return value;
        }

        @Pure
        static String text(String value) {
            return value;
        }

        @Pure
        static double widen(long n) {
            return (double) n;
        }

        @Pure
        static double addReals(double a, double b) {
            return a + b;
        }

        @Pure
        static BigDecimal addExacts(BigDecimal a, BigDecimal b) {
            return a.add(b);
        }

        @Pure
        static long max(long a, long b) {
            return Math.max(a, b);
        }

        @Pure
        static long min(long a, long b) {
            return Math.min(a, b);
        }

        @Pure
        static long twice(long a) {
            return 2 * a;
        }

        @Pure
        static long xor(long a, long b) {
            return a ^ b;
        }

        @Pure
        static long order(long a, long b) {
            return Long.compare(a, b);
        }

        @Pure
        static long hundredth(long n) {
            return n / 100;
        }

        @Pure
        static boolean even(long n) {
            return n % 2 == 0;
        }

        @Pure
        static <A> A choose(boolean c, A a, A b) {
            return c ? a : b;
        }

        @Pure
        static boolean between(boolean x, boolean low, boolean high) {
            return x ? high : !low;
        }

        @Pure
        static long given(boolean c, long a) {
            return c ? a : 0;
        }

        @Pure
        static long givenOr(boolean c, long a, long b) {
            return c ? a : b;
        }

        @Pure
        static boolean member(long n, List<Long> list) {
            return list.contains(n);
        }

        @Pure
        static <A> List<A> list(List<A> items) {
            return items;
        }

        @Pure
        static long at(List<Long> list, long index) {
            return list.isEmpty() ? 0 : list.get(Math.floorMod(index, list.size()));
        }

        @Pure
        static <A> long count(List<A> list, Function<A, Boolean> test) {
            return list.stream().filter(test::apply).count();
        }

        @Pure
        static <A> A cases(A arms) {
            return arms;
        }

        @Pure
        static <A> A when(boolean test, A value, A rest) {
            return test ? value : rest;
        }

        @Pure
        static <A> A last(A value) {
            return value;
        }

        @Pure
        static long total(List<Long> terms) {
            return terms.stream().mapToLong(Long::longValue).sum();
        }

        @Pure
        static long weighted(long weight, long n) {
            return weight * n;
        }

        @Pure
        static long unweighted(long n) {
            return n;
        }

        @Pure
        static long cell(Sheet sheet, int offset) {
            return sheet.first() + offset;
        }

        @Pure
        static long find(String text, String name) {
            return text.indexOf(name);
        }
    }
}
