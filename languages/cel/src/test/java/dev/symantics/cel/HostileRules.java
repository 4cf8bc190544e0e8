package dev.symantics.cel;

import static dev.symantics.cel.CelLang.CEL;

import dev.symantics.Limits;
import dev.symantics.Problem;
import dev.symantics.SymanticsException;
import dev.symantics.Term;
import dev.symantics.serialize.TermReader;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Short rules that ask for more time or memory than there is. {@link LimitsTest} runs this in a JVM with a small heap.
 */
final class HostileRules {
    private static final Limits LIMITS = Limits.DEFAULT.withMaxSteps(200_000);

    private HostileRules() {}

    /** Prints how each rule ended on each engine. */
    public static void main(String[] arguments) {
        rules().forEach((name, rule) -> {
            Term<?, ?> term = TermReader.of(CEL).read(rule).get();
            for (Engine engine : Engine.values()) {
                String end = SymanticsException.catching(() -> engine.run(term, LIMITS))
                        .fold(Problem::message, value -> "a value");
                System.out.println(name + " on " + engine + ": " + end);
            }
        });
    }

    static Map<String, String> rules() {
        String ten = "[0, 1, 2, 3, 4, 5, 6, 7, 8, 9]";
        String loops = (ten + ".all(i, ").repeat(4) + "%s" + ")".repeat(4);
        Map<String, String> rules = new LinkedHashMap<>();
        rules.put("doubled list", repeated("[1]", "x + x", 60, "size(x) > 0"));
        rules.put("doubled dynamic list", repeated("dyn([1])", "x + x", 60, "size(x) > 0"));
        rules.put("doubled dynamic text", repeated("dyn('a')", "x + x", 60, "size(x) > 0"));
        rules.put("doubled by format", repeated("'a'", "'%s%s'.format([x, x])", 60, "size(x) > 0"));
        rules.put("doubled by hexadecimal", repeated("'a'", "'%x'.format([x])", 60, "size(x) > 0"));
        rules.put("doubled by join", repeated("dyn('a')", "dyn([x, x].join())", 60, "size(x) > 0"));
        rules.put("shared lists compared", repeated("[1]", "[x, x]", 60, "x == x"));
        rules.put("shared lists sought", repeated("dyn(1)", "dyn([x, x])", 60, "x in [x]"));
        rules.put("shared maps compared", repeated("dyn(1)", "dyn({1: x, 2: x})", 60, "x != x"));
        rules.put("shared lists formatted", repeated("dyn([])", "dyn([x, x])", 60, "'%s'.format([x]) == ''"));
        rules.put("nested loops", (ten + ".map(i, ").repeat(12) + "i" + ")".repeat(12) + " == []");
        rules.put("failures in loops", (ten + ".exists(i, ").repeat(12) + "1 / 0 > i" + ")".repeat(12));
        rules.put("long list searched", repeated("[1]", "x + x", 14, loops.formatted("!(2 in x)")));
        rules.put("long list's greatest", repeated("[1]", "x + x", 14, loops.formatted("math.greatest(x) > 0")));
        rules.put("long texts compared", repeated("'a'", "x + x", 14, loops.formatted("[x] == [x]")));
        rules.put(
                "long bytes compared",
                repeated("b'a'", "x + x", 14, "cel.bind(y, x + b'', " + loops.formatted("[x] == [y]") + ")"));
        rules.put("long key", repeated("'a'", "x + x", 14, loops.formatted("x in {x: i}")));
        rules.put("wide clauses", loops.formatted("'%.1000f'.format([1.0]) != ''"));
        // The step limit must get through every form that absorbs failures.
        rules.replaceAll((name, rule) -> "[0, 1].exists(n, n == 1 || (" + rule + ") && false) || true");
        return rules;
    }

    /** Binds {@code x} to the start, then so many times to the step, and ends with the body. */
    static String repeated(String start, String step, int times, String body) {
        return "cel.bind(x, " + start + ", " + ("cel.bind(x, " + step + ", ").repeat(times) + body
                + ")".repeat(times + 1);
    }
}
