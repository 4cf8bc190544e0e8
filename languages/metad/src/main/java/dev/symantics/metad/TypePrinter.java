package dev.symantics.metad;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Writes types and kinds as they are read. A variable keeps its name unless a declared type or another variable in
 * scope has it. A type can be exponentially longer than the program, so writing stops once the text is full.
 */
final class TypePrinter {
    private static final int BRIEF = 300;

    /** How tightly the surroundings bind: not at all, as the left of an arrow, or as an application. */
    private enum Position {
        FREE,
        DOMAIN,
        ARGUMENT
    }

    private final Globals globals;
    private final Solution solution;
    private final Budget budget;
    private final Map<Head.Variable, String> names = new HashMap<>();
    private final Set<String> taken = new HashSet<>();
    private final Map<String, Integer> namesakes = new HashMap<>();

    TypePrinter(Globals globals, Solution solution) {
        this.globals = globals;
        this.solution = solution;
        this.budget = solution.normalizer().budget;
    }

    /** A type for a message. */
    String brief(Normal type) {
        Text text = new Text(BRIEF);
        write(type, text);
        return text.toString();
    }

    static String brief(Kind kind) {
        Text text = new Text(BRIEF);
        write(kind, text);
        return text.toString();
    }

    static void write(Kind kind, Text out) {
        if (kind instanceof Kind.Named(String name)) {
            out.add(name);
        } else if (kind instanceof Kind.Arrow(Kind from, Kind to) && !out.isFull()) {
            boolean enclosed = from instanceof Kind.Arrow;
            write(from, out.addIf(enclosed, "("));
            write(to, out.addIf(enclosed, ")").add(" -> "));
        }
    }

    void write(Normal type, Text out) {
        write(type, Position.FREE, out);
    }

    void writeArgument(Normal type, Text out) {
        write(type, Position.ARGUMENT, out);
    }

    private void write(Normal type, Position position, Text out) {
        if (out.isFull()) {
            return;
        }
        budget.countTypeParts(1);
        budget.types.enter();
        switch (solution.resolve(type)) {
            case Normal.Bound bound -> {
                Head.Variable variable = bound.variable().fresh();
                out.addIf(position != Position.FREE, "(")
                        .add(bound.binder().prefix)
                        .add(bind(variable))
                        .add(":");
                write(variable.kind(), out);
                write(solution.normalizer().instantiate(bound, Normal.of(variable)), Position.FREE, out.add(". "));
                out.addIf(position != Position.FREE, ")");
                unbind(variable);
            }
            case Normal.Applied arrow
            when arrow.head().equals(Head.Rigid.ARROW) -> {
                write(arrow.argument(0), Position.DOMAIN, out.addIf(position != Position.FREE, "("));
                write(arrow.argument(1), Position.FREE, out.add(" -> "));
                out.addIf(position != Position.FREE, ")");
            }
            case Normal.Applied pair
            when pair.head().equals(Head.Rigid.PAIR) -> {
                write(pair.argument(0), Position.FREE, out.add("("));
                write(pair.argument(1), Position.FREE, out.add(", "));
                out.add(")");
            }
            case Normal.Applied(Head head, List<Normal> arguments) -> {
                boolean enclosed = position == Position.ARGUMENT && !arguments.isEmpty();
                out.addIf(enclosed, "(").add(head instanceof Head.Variable variable ? bind(variable) : head.name());
                for (Normal argument : arguments) {
                    write(argument, Position.ARGUMENT, out.add(" "));
                }
                out.addIf(enclosed, ")");
            }
        }
        budget.types.leave();
    }

    /** The name of a variable, which is chosen when it is first met, and is its own until {@link #unbind}. */
    String bind(Head.Variable variable) {
        return names.computeIfAbsent(variable, unnamed -> {
            int count = namesakes.merge(variable.name(), 1, Integer::sum);
            String name = count == 1 ? variable.name() : variable.name() + "'" + count;
            while (globals.hasType(name) || !taken.add(name)) {
                name += "'";
            }
            return name;
        });
    }

    void unbind(Head.Variable variable) {
        taken.remove(names.remove(variable));
        namesakes.merge(variable.name(), -1, Integer::sum);
    }
}
