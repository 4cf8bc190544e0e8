package dev.symantics.editor;

import dev.symantics.Lang;
import dev.symantics.form.Form;
import dev.symantics.form.Parameter;
import dev.symantics.serialize.internal.elaborate.Findings;
import dev.symantics.serialize.internal.grammar.Rule;
import dev.symantics.serialize.internal.grammar.Step;
import dev.symantics.serialize.internal.grammar.Words;
import dev.symantics.serialize.internal.surface.Surface;
import dev.symantics.type.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** Writes types and signatures for people, in a language's own names. */
record Labels(Lang<?> language) {
    private static final int LONGEST_TYPE = 200;

    String of(Type<?> type) {
        return type.show(LONGEST_TYPE, language::typeName);
    }

    /** A variable with its type, if anything is known of that. */
    String of(String name, Type<?> type) {
        return type.isVariable() ? name : name + ": " + of(type);
    }

    /**
     * A rule with a type in each hole: {@code User.age: Int}, {@code (Int + Int): Int}. The arguments of a call have their
     * names too: {@code String.startsWith(prefix: String): Bool}.
     *
     * @param argument the position of the argument that the cursor is at. Any in a list is that list
     */
    Signature of(Rule rule, int argument) {
        List<Parameter> parameters = rule.signature().parameters();
        List<String> types = Type.showTogether(
                Stream.concat(
                                parameters.stream().map(Labels::typeOf),
                                Stream.of(rule.signature().result()))
                        .toList(),
                language::typeName);
        boolean bracketed = !rule.isClosed() && rule.steps().size() > 1;
        StringBuilder label = new StringBuilder(bracketed ? "(" : "");
        List<Span> arguments = new ArrayList<>();
        int bracket = callBracket(rule);
        int start = -1;
        int active = argument;
        for (int i = 0; i < rule.steps().size(); i++) {
            boolean inCall = bracket >= 0 && i > bracket;
            if (inCall && start >= 0 && (rule.hasWordAt(i, ",") || rule.hasWordAt(i, ")"))) {
                arguments.add(new Span(start, label.length()));
                start = -1;
            } else if (inCall && start < 0 && !rule.hasWordAt(i, ")")) {
                start = label.length();
            }
            Step step = rule.steps().get(i);
            active = inCall && step instanceof Step.Items ? Math.min(active, arguments.size()) : active;
            boolean named = inCall && !rule.hasWordAt(i + 1, ".");
            Function<Integer, String> hole =
                    index -> (named ? parameters.get(index).name() + ": " : "") + types.get(index);
            label.append(
                    switch (step) {
                        case Step.Word word -> spaced(word, label);
                        case Step.Variable ignored -> variableName(rule, i);
                        case Step.Name name -> parameters.get(name.parameter()).name();
                        case Step.Literal literal -> hole.apply(literal.parameter());
                        case Step.Term term -> hole.apply(term.parameter());
                        case Step.Items items -> hole.apply(items.parameter()) + "...";
                    });
            boolean last = i + 1 == rule.steps().size();
            if (!last && !(step instanceof Step.Word) && !(rule.steps().get(i + 1) instanceof Step.Word)) {
                label.append(' ');
            }
        }
        label.append(bracketed ? "): " : ": ").append(types.getLast());
        return new Signature(label.toString(), List.copyOf(arguments), active, documentation(rule.form()));
    }

    /** A definition with what is known of its types, such as {@code adult(person): Bool}. */
    Signature of(Findings.Checked checked, Type<?> result, int argument) {
        StringBuilder label = new StringBuilder(checked.definition().name().text());
        List<Span> arguments = new ArrayList<>();
        for (Findings.Variable parameter : checked.parameters()) {
            int start = label.append(arguments.isEmpty() ? "(" : ", ").length();
            arguments.add(new Span(
                    start,
                    label.append(of(parameter.name().text(), parameter.type())).length()));
        }
        label.append(arguments.isEmpty() ? "" : ")");
        return new Signature(
                of(label.toString(), result),
                List.copyOf(arguments),
                argument,
                Comments.above(checked.definition(), language));
    }

    /** A form's Javadoc, and the advice for one that is deprecated. */
    static String documentation(Form form) {
        String advice = form.writing()
                .deprecation()
                .map(text -> "\n\nDeprecated. " + text)
                .orElse("");
        return (form.writing().documentation() + advice).strip();
    }

    /** The type of a term. In a definition overloads stay open, and yet all those of a comparison give one type. */
    static Type<?> typeOf(Findings.Term term) {
        Type<?> type = term.type();
        if (type.isVariable() && Surface.ungrouped(term.written()) instanceof Surface.Use use) {
            Type<?> first = use.rules().getFirst().signature().result();
            if (first.isGround()
                    && use.rules().stream()
                            .allMatch(rule -> rule.signature().result().equals(first))) {
                return first;
            }
        }
        return type;
    }

    /** The position of the bracket that follows a rule's name, if it is written as a call; otherwise -1. */
    static int callBracket(Rule rule) {
        for (int i = 1; i < rule.steps().size(); i++) {
            if (rule.hasWordAt(i, "(")
                    && rule.steps().get(i - 1) instanceof Step.Word name
                    && Words.isWord(name.text())) {
                return i;
            }
        }
        return -1;
    }

    private static Type<?> typeOf(Parameter parameter) {
        return switch (parameter) {
            case Parameter.Literal literal -> Type.of(literal.codec().type());
            case Parameter.Single single -> single.type();
            case Parameter.Many many -> many.element();
            case Parameter.Binder binder -> binder.body();
        };
    }

    private static String spaced(Step.Word word, StringBuilder before) {
        boolean space = word.spaceBefore() && !before.isEmpty() && before.charAt(before.length() - 1) != ' ';
        return (space ? " " : "") + word.text() + (word.spaceAfter() ? " " : "");
    }

    /** A form does not name its variables, so they are x, y, z and then x4 and so on. */
    private static String variableName(Rule rule, int step) {
        int before = (int) rule.steps().stream()
                .limit(step)
                .filter(Step.Variable.class::isInstance)
                .count();
        return before < 3 ? "xyz".substring(before, before + 1) : "x" + (before + 1);
    }
}
