package example.reading;

import dev.symantics.Associativity;
import dev.symantics.Infix;
import dev.symantics.Kind;
import dev.symantics.Language;
import dev.symantics.Mixfix;
import dev.symantics.Prefix;
import dev.symantics.Syntax;
import dev.symantics.base.Symantics;
import dev.symantics.notation.Phrase;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;

/** A user's language with each shape of operator and pattern. Truth is 1 or 0. */
@Syntax
@Language
public interface MathSym<R> extends Symantics<R> {
    @Infix(symbol = "*", precedence = 7)
    Kind<R, Long> times(Kind<R, Long> a, Kind<R, Long> b);

    @Infix(symbol = "^", precedence = 8, associativity = Associativity.RIGHT)
    Kind<R, Long> power(Kind<R, Long> a, Kind<R, Long> b);

    @Infix(symbol = "=", precedence = 4, associativity = Associativity.NONE)
    Kind<R, Long> same(Kind<R, Long> a, Kind<R, Long> b);

    @Infix(symbol = "and", precedence = 3)
    Kind<R, Long> both(Kind<R, Long> a, Kind<R, Long> b);

    @Infix(symbol = "::", precedence = 120)
    Kind<R, Long> digits(Kind<R, Long> a, Kind<R, Long> b);

    @Prefix(symbol = "~", precedence = 7)
    Kind<R, Long> opposite(Kind<R, Long> a);

    @Mixfix(value = "$c ? $a : $b", precedence = 1, associativity = Associativity.RIGHT)
    <A> Kind<R, A> choose(Kind<R, Long> c, Kind<R, A> a, Kind<R, A> b);

    @Mixfix(value = "$x between $low and $high", precedence = 5)
    Kind<R, Long> within(Kind<R, Long> x, Kind<R, Long> low, Kind<R, Long> high);

    @Mixfix(value = "$x in $list", precedence = 5)
    <A> Kind<R, Long> member(Kind<R, A> x, Kind<R, List<A>> list);

    @Mixfix(value = "$x not in $list", precedence = 5)
    <A> Kind<R, Long> stranger(Kind<R, A> x, Kind<R, List<A>> list);

    @Mixfix(value = "$x near $y", precedence = 5)
    Kind<R, Long> close(Kind<R, Long> x, Kind<R, Long> y);

    @Mixfix(value = "$x near $y by $margin", precedence = 5)
    Kind<R, Long> closeBy(Kind<R, Long> x, Kind<R, Long> y, Kind<R, Long> margin);

    @Mixfix(value = "[$items]", separator = ",")
    <A> Kind<R, List<A>> list(List<Kind<R, A>> items);

    @Mixfix("$list.exists(#test, $test)")
    <A> Kind<R, Long> exists(Kind<R, List<A>> list, Function<Kind<R, A>, Kind<R, Long>> test);

    @Mixfix("$list.map(#keep#change, $keep, $change)")
    <A, B> Kind<R, List<B>> mapSome(
            Kind<R, List<A>> list, Function<Kind<R, A>, Kind<R, Long>> keep, Function<Kind<R, A>, Kind<R, B>> change);

    @Mixfix("$list[$index]")
    <A> Kind<R, A> at(Kind<R, List<A>> list, Kind<R, Long> index);

    @Mixfix("count($list)")
    @Mixfix("$list.count()")
    <A> Kind<R, Long> length(Kind<R, List<A>> list);

    @Mixfix("$n!")
    Kind<R, Long> factorial(Kind<R, Long> n);

    @Mixfix("math.abs($x)")
    Kind<R, Long> absolute(Kind<R, Long> x);

    @Mixfix(value = "max($items)", separator = ",")
    Kind<R, Long> max(List<Kind<R, Long>> items);

    Kind<R, Long> round(Kind<R, Long> x);

    @Mixfix("round($x, $step)")
    Kind<R, Long> roundTo(Kind<R, Long> x, long step);

    @Mixfix("with($v, #body, $body)")
    <A, B> Kind<R, B> with(Kind<R, A> v, Function<Kind<R, A>, Kind<R, B>> body);

    @Mixfix("($a, $b)")
    <A> Kind<R, List<A>> pair(Kind<R, A> a, Kind<R, A> b);

    @Mixfix("$count dozen")
    Kind<R, Long> dozens(long count);

    // snippet notation-phrases
    @Mixfix("case $arms end")
    <A> Kind<R, A> cases(@Phrase("arm") Kind<R, A> arms);

    @Phrase("arm")
    @Mixfix("when $test then $value $rest")
    <A> Kind<R, A> arm(Kind<R, Long> test, Kind<R, A> value, @Phrase("arm") Kind<R, A> rest);

    @Phrase("arm")
    @Mixfix("else $value")
    <A> Kind<R, A> lastArm(Kind<R, A> value);
    // end snippet

    @Mixfix(value = "{$entries}", separator = ",")
    <K, V> Kind<R, Map<K, V>> table(@Phrase("entry") List<Kind<R, Map.Entry<K, V>>> entries);

    @Phrase("entry")
    @Mixfix("$key: $value")
    <K, V> Kind<R, Map.Entry<K, V>> entry(Kind<R, K> key, Kind<R, V> value);

    final class Meaning {
        private Meaning() {}

        static long times(long a, long b) {
            return a * b;
        }

        static long power(long a, long b) {
            return (long) Math.pow((double) a, (double) b);
        }

        static long same(long a, long b) {
            return a == b ? 1 : 0;
        }

        static long both(long a, long b) {
            return a & b;
        }

        static long digits(long a, long b) {
            return 10 * a + b;
        }

        static long opposite(long a) {
            return -a;
        }

        static <A> A choose(long c, Supplier<A> a, Supplier<A> b) {
            return c != 0 ? a.get() : b.get();
        }

        static long within(long x, long low, long high) {
            return low <= x && x <= high ? 1 : 0;
        }

        static <A> long member(A x, List<A> list) {
            return list.contains(x) ? 1 : 0;
        }

        static <A> long stranger(A x, List<A> list) {
            return 1 - member(x, list);
        }

        static long close(long x, long y) {
            return closeBy(x, y, 1);
        }

        static long closeBy(long x, long y, long margin) {
            return within(x, y - margin, y + margin);
        }

        static <A> List<A> list(List<A> items) {
            return items;
        }

        static <A> long exists(List<A> list, Function<A, Long> test) {
            return list.stream().anyMatch(each -> test.apply(each) != 0) ? 1 : 0;
        }

        static <A, B> List<B> mapSome(List<A> list, Function<A, Long> keep, Function<A, B> change) {
            return list.stream()
                    .filter(each -> keep.apply(each) != 0)
                    .map(change)
                    .toList();
        }

        static <A> A at(List<A> list, long index) {
            return list.get((int) index);
        }

        static <A> long length(List<A> list) {
            return list.size();
        }

        static long factorial(long n) {
            return n == 0 ? 1 : n * factorial(n - 1);
        }

        static long absolute(long x) {
            return x < 0 ? -x : x;
        }

        static long max(List<Long> items) {
            return Collections.max(items);
        }

        static long round(long x) {
            return roundTo(x, 10);
        }

        static long roundTo(long x, long step) {
            return (x + step / 2) / step * step;
        }

        static <A, B> B with(A v, Function<A, B> body) {
            return body.apply(v);
        }

        static <A> List<A> pair(A a, A b) {
            return List.of(a, b);
        }

        static long dozens(long count) {
            return 12 * count;
        }

        static <A> A cases(A arms) {
            return arms;
        }

        static <A> A arm(long test, Supplier<A> value, Supplier<A> rest) {
            return choose(test, value, rest);
        }

        static <A> A lastArm(A value) {
            return value;
        }

        static <K, V> Map<K, V> table(List<Map.Entry<K, V>> entries) {
            Map<K, V> table = new LinkedHashMap<>();
            entries.forEach(entry -> table.put(entry.getKey(), entry.getValue()));
            return table;
        }

        static <K, V> Map.Entry<K, V> entry(K key, V value) {
            return Map.entry(key, value);
        }
    }
}
