package dev.symantics.cat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A slow, plain inference to hold the real one against: figure 6 from the bottom up, with Robinson's unification and an
 * occurs check at each binding. It spells out figure 4 for itself, and knows no definitions.
 */
final class TextbookInference implements CatSym<TextbookInference.Arrow> {
    sealed interface Type {}

    record Variable(char kind, int id) implements Type {}

    record Base(String name) implements Type {}

    record Push(Type below, Type top) implements Type {}

    record Arrow(Type from, Type to) implements Type {}

    private static final Type INT = new Base("int");
    private static final Type BOOL = new Base("bool");

    private final Map<Type, Type> bindings = new HashMap<>();
    private final List<Variable> named = new ArrayList<>();
    private int variables;
    private boolean failed;

    static Optional<String> typeOf(CatTerm term) {
        TextbookInference inference = new TextbookInference();
        Arrow type = term.interpret(inference);
        return inference.failed ? Optional.empty() : Optional.of(inference.show(type));
    }

    @Override
    public Arrow lit(long value) {
        return onTop(List.of(), INT);
    }

    @Override
    public Arrow bool(boolean value) {
        return onTop(List.of(), BOOL);
    }

    @Override
    public Arrow quote(Arrow body) {
        return onTop(List.of(), body);
    }

    @Override
    public Arrow sequence(List<Arrow> terms) {
        return terms.stream().reduce(onTop(List.of()), (first, second) -> {
            unify(first.to, second.from);
            return new Arrow(first.from, second.to);
        });
    }

    @Override
    public Arrow define(String name, Arrow body) {
        throw new UnsupportedOperationException(name);
    }

    @Override
    public Arrow call(String name) {
        throw new UnsupportedOperationException(name);
    }

    @Override
    public Arrow word(Word word) {
        Type a = fresh('a');
        Type b = fresh('a');
        Type s = fresh('A');
        Type t = fresh('A');
        Type u = fresh('A');
        return switch (word.name()) {
            case "succ", "pred" -> onTop(List.of(INT), INT);
            case "+", "-", "*" -> onTop(List.of(INT, INT), INT);
            case "lteq" -> onTop(List.of(INT, INT), BOOL);
            case "pop" -> onTop(List.of(a));
            case "dup" -> onTop(List.of(a), a, a);
            case "swap" -> onTop(List.of(a, b), b, a);
            case "constantly" -> onTop(List.of(a), onTop(List.of(), a));
            case "compose" -> onTop(List.of(new Arrow(s, t), new Arrow(t, u)), new Arrow(s, u));
            case "eval" -> new Arrow(new Push(s, new Arrow(s, t)), t);
            case "dip" -> new Arrow(stack(s, List.of(b, new Arrow(s, t))), new Push(t, b));
            case "if" -> new Arrow(stack(s, List.of(BOOL, new Arrow(s, t), new Arrow(s, t))), t);
            case "while" -> new Arrow(stack(s, List.of(new Arrow(s, s), new Arrow(s, new Push(s, BOOL)))), s);
            default -> throw new UnsupportedOperationException(word.name());
        };
    }

    private Type fresh(char kind) {
        return new Variable(kind, variables++);
    }

    private Arrow onTop(List<Type> taken, Type... given) {
        Type rest = fresh('A');
        return new Arrow(stack(rest, taken), stack(rest, List.of(given)));
    }

    private static Type stack(Type bottom, List<Type> values) {
        return values.stream().reduce(bottom, Push::new);
    }

    private Type resolve(Type type) {
        return type instanceof Variable && bindings.containsKey(type) ? resolve(bindings.get(type)) : type;
    }

    private void unify(Type one, Type other) {
        Type a = resolve(one);
        Type b = resolve(other);
        if (a.equals(b)) {
            return;
        }
        if (a instanceof Variable && !occurs(a, b)) {
            bindings.put(a, b);
        } else if (b instanceof Variable && !occurs(b, a)) {
            bindings.put(b, a);
        } else if (a instanceof Push p && b instanceof Push q) {
            unify(p.below, q.below);
            unify(p.top, q.top);
        } else if (a instanceof Arrow f && b instanceof Arrow g) {
            unify(f.from, g.from);
            unify(f.to, g.to);
        } else {
            failed = true;
        }
    }

    private boolean occurs(Type variable, Type type) {
        return switch (resolve(type)) {
            case Push(Type below, Type top) -> occurs(variable, below) || occurs(variable, top);
            case Arrow(Type from, Type to) -> occurs(variable, from) || occurs(variable, to);
            case Type leaf -> leaf.equals(variable);
        };
    }

    private String show(Type type) {
        return switch (resolve(type)) {
            case Base(String name) -> name;
            case Push(Type below, Type top) -> show(below) + " " + show(top);
            case Arrow(Type from, Type to) -> "(" + show(from) + " -> " + show(to) + ")";
            case Variable variable -> {
                if (!named.contains(variable)) {
                    named.add(variable);
                }
                int n = named.stream()
                        .filter(each -> each.kind == variable.kind)
                        .toList()
                        .indexOf(variable);
                yield "'" + (char) (variable.kind + n % 26) + (n < 26 ? "" : n / 26);
            }
        };
    }
}
