package dev.symantics.serialize.internal.print;

import dev.symantics.internal.tree.Operand;
import dev.symantics.serialize.internal.grammar.Words;
import dev.symantics.serialize.internal.read.Variables;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Names the variables of a term while it is walked. Each keeps its author's name, unless it would hide something that
 * is used in its scope. So {@code \x -> \x -> x} stays as it is if the body means the inner variable, and becomes
 * {@code \x -> \x1 -> x} if it means the outer. A name is final only once the walk is over.
 */
public final class Naming {
    /** A variable, from where it is declared. */
    public static final class Variable {
        private String name;
        private boolean clashes;

        private Variable(String name, boolean clashes) {
            this.name = name;
            this.clashes = clashes;
        }

        public String name() {
            return name;
        }
    }

    private static final Pattern STEM = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_]{0,40}");

    private final Predicate<String> suits;
    private final List<Variable> all = new ArrayList<>();
    private final List<Variable> byLevel = new ArrayList<>();

    /** For each name that has been met, the variables in scope that still have it, the innermost first. */
    private final Map<String, Deque<Variable>> byName = new HashMap<>();

    /** A naming for a format in which only some names suit a variable. */
    public Naming(Predicate<String> suits) {
        this.suits = suits;
    }

    /** One of a binder's variables, which is not in scope yet. With no name of its own, it is named by its level. */
    public Variable declare(Operand.Binder binder, int index) {
        String name =
                index < binder.names().size() ? binder.names().get(index) : Variables.nameAt(byLevel.size() + index);
        all.add(new Variable(name, !suits.test(name)));
        return all.getLast();
    }

    /** Brings a variable into scope that must keep its name, as an input must. */
    void enterFixed(String name) {
        enter(new Variable(name, false));
    }

    public void enter(Variable variable) {
        byLevel.add(variable);
        if (!variable.clashes) {
            named(variable.name).push(variable);
        }
    }

    /** Ends the scope of the innermost variables. */
    public void leave(int count) {
        for (int i = 0; i < count; i++) {
            Variable variable = byLevel.removeLast();
            if (!variable.clashes) {
                named(variable.name).pop();
            }
        }
    }

    /** Notes a use of a variable. Those that hide it lose their names. */
    @SuppressWarnings("ReferenceEquality") // a variable is its identity
    public Variable use(int level) {
        Variable variable = byLevel.get(level);
        while (!variable.clashes && named(variable.name).peek() != variable) {
            named(variable.name).pop().clashes = true;
        }
        return variable;
    }

    /** Notes a use of a word that a variable would hide, such as the name of a form. */
    void useWord(String word) {
        Deque<Variable> hiding = named(word);
        while (!hiding.isEmpty()) {
            hiding.pop().clashes = true;
        }
    }

    /** Gives each variable that clashed a name that nothing else in the term has. */
    public void finish() {
        Map<String, Integer> numbers = new HashMap<>();
        for (Variable variable : all) {
            if (variable.clashes) {
                Matcher letters = STEM.matcher(variable.name);
                String stem = letters.lookingAt() && suits.test(letters.group() + 1)
                        ? letters.group()
                        : suits.test("x1") ? "x" : "x_";
                do {
                    variable.name = stem + numbers.merge(stem, 1, Integer::sum);
                } while (byName.putIfAbsent(Words.normal(variable.name), new ArrayDeque<>(0)) != null);
            }
        }
    }

    private Deque<Variable> named(String name) {
        return byName.computeIfAbsent(Words.normal(name), key -> new ArrayDeque<>(1));
    }
}
