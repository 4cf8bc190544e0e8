package dev.symantics.cli;

import dev.symantics.Lang;
import dev.symantics.cel.CelLang;
import dev.symantics.editor.internal.playground.Workbench.Example;
import dev.symantics.pcf.PcfLang;
import java.util.List;

/** What the playground offers for the bundled languages: lessons for a student, and rules for a rule's author. */
final class PlaygroundExamples {
    private static final List<Example> LESSONS = List.of(
            lesson("Two cubed", """
                    # Change anything: the whole page follows.
                    let power = \\x -> fix self. \\n ->
                      if n <= 0 then 1 else x * self (n - 1) in
                    power 2 3"""),
            lesson("Power, specialized", """
                    # Partial evaluation unrolls the recursion: see below.
                    let power = \\x -> fix self. \\n ->
                      if n <= 0 then 1 else x * self (n - 1) in
                    \\y -> power y 3"""),
            lesson("One term, many interpreters", """
                    # Try the passes push-neg and flatten on it.
                    8 - (1 + 2)"""),
            lesson("Functions of functions", """
                    # Rest the pointer on a variable to see its type.
                    let twice = \\f -> \\x -> f (f x) in
                    twice (\\n -> n * n) 3"""),
            lesson("A function as the value", """
                    # Normalize it, and see the code that is left.
                    \\y -> (\\x -> x * x + x) (y + (2 + 3))"""),
            lesson("A mistake of type", """
                    # No interpreter is ever given an ill-typed term.
                    let double = \\x -> x + x in
                    if double 2 then 1 else double true"""));

    private static final String ORDER = """
            {
              "user": {
                "active": true, "age": 34, "country": "DE",
                "roles": ["guest", "buyer-eu"]},
              "order": {"lines": [
                {"item": "tea", "quantity": 12, "price": 4},
                {"item": "cup", "quantity": 0, "price": 9}]}
            }""";

    private static final List<Example> RULES = List.of(
            rule("Who gets the discount?", """
                    // Active buyers in our markets, over 60.
                    user.active && user.country in ["DE", "FR"]
                      && user.roles.exists(r, r.startsWith("buyer"))
                      && user.age > 60"""),
            rule("Which line is wrong?", """
                    // Why shows the element that decided.
                    order.lines.all(line, line.quantity > 0)"""),
            rule("A price in tiers", """
                    order.lines.map(line,
                      line.quantity >= 10
                        ? line.quantity * line.price * 9 / 10
                        : line.quantity * line.price)"""),
            rule("A failure that does not count", """
                    // There is no user.nick, but the other side decides.
                    user.nick == "admin" || user.age >= 18"""),
            rule("A failure that does", """
                    order.lines.map(line, 100 / line.quantity)"""));

    private PlaygroundExamples() {}

    static List<Example> of(Lang<?> language) {
        if (language.equals(PcfLang.PCF)) {
            return LESSONS;
        }
        return language.equals(CelLang.CEL) ? RULES : List.of();
    }

    private static Example lesson(String title, String term) {
        return new Example(title, term, "");
    }

    private static Example rule(String title, String term) {
        return new Example(title, term, ORDER);
    }
}
