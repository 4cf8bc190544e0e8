package dev.symantics.benchmarks.runaways;

import static java.util.stream.Collectors.joining;

import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The shapes of a run that would never end. */
enum Runaway {
    PLAIN("`1 + f n`", Sort.RECURSION, recursion("1 + f n")),
    FACTORS_30("`f n * 1 * ...`, 30 factors", Sort.RECURSION, recursion("f n" + " * 1".repeat(30))),
    FACTORS_480("The same, 480 factors", Sort.RECURSION, recursion("f n" + " * 1".repeat(480))),
    OPERANDS("100 operands that wait", Sort.RECURSION, recursion("div(n + 1, ".repeat(100) + "f n" + ")".repeat(100))),
    LETS(
            "50 `let`s that wait",
            Sort.RECURSION,
            recursion(each(50, "", i -> "let v" + i + " = n + 1000 in ") + "f n + " + each(50, " + ", i -> "v" + i))),
    LIST("A list of 200 that waits", Sort.RECURSION, recursion("last([" + "n + 1000, ".repeat(200) + "f n])")),
    CLOSURES(
            "Through closures",
            Sort.RECURSION,
            recursion("(if n == 0 then \\g -> 1 + g n else \\g -> 0) (\\m -> 1 + f m)")),
    CALL_BACKS("Through a pure meaning", Sort.RECURSION, recursion("orElse(1 + f n, 0)")),
    IMPURE("`rate() + f n`", Sort.IMPURE_RECURSION, recursion("rate() + f n")),
    IMPURE_CALL_BACKS("Through an impure meaning", Sort.IMPURE_RECURSION, recursion("audited(1 + f n)")),
    LOOP("A loop", Sort.LOOP, recursion("f n")),
    LARGE_LOOP(
            "A loop of 3,000 forms",
            Sort.LOOP,
            recursion("if " + "div(n, 1) + ".repeat(750) + "n == 0 then f n else 0")),
    NESTED_LOOPS("A meaning's loops", Sort.LOOP, "sum(1000000, \\i -> sum(1000000, \\j -> i * j))"),
    FAILURES("A loop that catches failures", Sort.LOOP, recursion("if orElse(div(1, n), 0) == 0 then f n else 0")),
    DEEP_FAILURES(
            "The same, from 900 calls down",
            Sort.LOOP,
            "let g = fix g. \\m -> 1 + (if m == 0 then div(1, m) else g (m - 1)) in "
                    + recursion("if orElse(g 900, 0) == 0 then f n else 0")),
    DEEP_IMPURE_LOOP(
            "A loop of `rate()`, 1,500 calls down",
            Sort.LOOP,
            "(fix g. \\m -> 1 + (if m == 0 then sum(1000000000, \\i -> rate()) else g (m - 1))) 1500"),
    DOUBLING("Text that doubles", Sort.LOOP, "(fix f. \\t -> if 0 == 0 then f (twice(t)) else 0) (text(\"a\"))"),
    TOWER(
            "A tower with no `fix`",
            Sort.LOOP,
            "let t = \\f -> \\x -> f (f x) in " + "t (".repeat(60) + "\\x -> x + 1" + ")".repeat(60) + " 0");

    /** Only a step limit ends a loop, so the default limits are tried on the recursions alone. */
    enum Sort {
        RECURSION,
        IMPURE_RECURSION,
        LOOP
    }

    final String title;
    final Sort sort;
    final String text;

    Runaway(String title, Sort sort, String text) {
        this.title = title;
        this.sort = sort;
        this.text = text;
    }

    private static String recursion(String body) {
        return "(fix f. \\n -> " + body + ") 0";
    }

    private static String each(int count, String between, IntFunction<String> part) {
        return IntStream.range(0, count).mapToObj(part).collect(joining(between));
    }
}
