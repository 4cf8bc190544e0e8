package dev.symantics.benchmarks;

import dev.symantics.Limits;
import dev.symantics.benchmarks.Subject.Effort;
import dev.symantics.staging.Jvm;
import dev.symantics.type.Type;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Function;

/** One small rule, on inputs that vary. */
final class Rules {
    static final String TEXT = "\\a -> \\b -> \\c -> if a <= 100 && b*3 + c <= 500 then a*b + c else a*2 - (b+c)*7";

    static final Type<Function<Long, Function<Long, Function<Long, Long>>>> TYPE =
            Type.function(Type.INT, Type.function(Type.INT, Type.function(Type.INT, Type.INT)));

    private interface Prepare {
        Callable<?> on(Inputs inputs) throws Exception;
    }

    private Rules() {}

    static long java(long a, long b, long c) {
        return a <= 100 && b * 3 + c <= 500 ? a * b + c : a * 2 - (b + c) * 7;
    }

    private static long withPercent(long a, long b, long c) {
        return a <= 100 && b * 3 + c <= 500 ? Pricing.Meaning.percent(a, b) + c : a * 2 - (b + c) * 7;
    }

    static List<Row> rows() {
        Subject java = rule("Java", Effort.CLOSE, Rules::java, () -> Rules::java);
        Subject evaluator = engine(Engine.EVALUATOR);
        Subject cel = peer("CEL", Peers::cel);
        Subject walker = rule("tagged walker", Effort.ORDINARY, Rules::java, () -> {
            Walker.Value rule = Walker.run(Engine.read(TEXT, TYPE));
            return (a, b, c) -> rule.apply(a).apply(b).apply(c).asLong();
        });
        String withForm = TEXT.replace("a*b", "percent(a, b)");
        Limits steps = Limits.DEFAULT.withMaxSteps(1_000);
        return List.of(
                new Row(
                        "rule",
                        rule("compiled", Effort.CLOSE, Rules::java, () -> Engine.compile(TEXT, Rule.class)),
                        java,
                        1.15),
                new Row(
                        "rule with a user's form",
                        rule("compiled", Effort.CLOSE, Rules::withPercent, () -> Engine.compile(withForm, Rule.class)),
                        rule("Java", Effort.CLOSE, Rules::withPercent, () -> Rules::withPercent),
                        1.15),
                new Row("rule", evaluator, cel, 0.5),
                new Row("rule", evaluator, walker, 1),
                new Row(
                        "rule",
                        rule(
                                "compiled, with a step limit",
                                Effort.ORDINARY,
                                Rules::java,
                                () -> Jvm.compile(Engine.read(TEXT, TYPE), Rule.class, steps)),
                        java),
                new Row("rule", engine(Engine.STACK), evaluator),
                new Row("rule", engine(Engine.MACHINE), evaluator),
                new Row("rule", rule("Janino", Effort.ORDINARY, Rules::java, Peers::janino), java),
                new Row("rule", peer("compiled SpEL", Peers::spel), java),
                new Row("rule", peer("Aviator", Peers::aviator), java),
                new Row("rule", peer("json-logic", Peers::jsonLogic), java));
    }

    private static Subject engine(Engine engine) {
        return rule(engine.label, Effort.ORDINARY, Rules::java, () -> {
            var rule = engine.run(Engine.read(TEXT, TYPE));
            return (a, b, c) -> rule.apply(a).apply(b).apply(c);
        });
    }

    private static Subject rule(String name, Effort effort, Rule reference, Callable<Rule> make) {
        return checked(name, effort, reference, inputs -> {
            Rule rule = make.call();
            return () -> inputs.sum(rule, Inputs.COUNT);
        });
    }

    private static Subject peer(String name, Prepare prepare) {
        return checked(name, Effort.ORDINARY, Rules::java, prepare);
    }

    private static Subject checked(String name, Effort effort, Rule reference, Prepare prepare) {
        return new Subject(name, Inputs.COUNT, effort, () -> {
            Inputs inputs = new Inputs();
            return Subject.giving(inputs.expected(reference, Inputs.COUNT), prepare.on(inputs));
        });
    }
}
