package dev.symantics.serialize.internal.elaborate;

import dev.symantics.Lang;
import dev.symantics.Problem;
import dev.symantics.ProblemKind;
import dev.symantics.Term;
import dev.symantics.form.Form;
import dev.symantics.form.Parameter;
import dev.symantics.internal.term.ClosedTerm;
import dev.symantics.internal.tree.Locator;
import dev.symantics.internal.tree.Node;
import dev.symantics.internal.tree.Typing;
import dev.symantics.serialize.internal.Nearest;
import dev.symantics.serialize.internal.elaborate.Draft.Binding;
import dev.symantics.serialize.internal.elaborate.Draft.Slot;
import dev.symantics.serialize.internal.grammar.Grammar;
import dev.symantics.serialize.internal.grammar.Rule;
import dev.symantics.serialize.internal.grammar.State;
import dev.symantics.serialize.internal.grammar.Words;
import dev.symantics.serialize.internal.read.Reading;
import dev.symantics.serialize.internal.surface.Definition;
import dev.symantics.serialize.internal.surface.Part;
import dev.symantics.serialize.internal.surface.Surface;
import dev.symantics.type.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Resolves names, and calls of them. A variable hides a definition, that hides an input, and that hides a field. */
record References(Elaborator elaborator, Setting setting, Usage usage) {
    /** What a use of a definition comes to. */
    @FunctionalInterface
    interface Usage {
        /** The body of a definition as a term of some type, given variables for its parameters. */
        Slot body(Elaborator elaborator, Definition definition, List<Binding> parameters, Cell expected, int use);

        /** Each use is a fresh copy with types of its own, so it may choose other overloads than the last. */
        Usage COPY = (elaborator, definition, parameters, expected, use) -> {
            Places places = elaborator.places;
            Places.Frame outer = places.frame();
            places.moveTo(new Places.Frame(
                    definition.source(),
                    true,
                    outer.use() == 0 ? definition.name().text() : outer.definition(),
                    outer.use() == 0 ? use : outer.use()));
            Scope scope = new Scope();
            scope.enter(parameters);
            Slot body = elaborator.infer(definition.body(), scope);
            places.moveTo(outer);
            elaborator.solver.equate(expected, body.type, use);
            return body;
        };
    }

    Draft name(Surface.Name name, int place, Cell expected, Scope scope) {
        String text = name.text();
        Binding variable = scope.find(text);
        Definition definition = setting.library().get(text);
        Term<?, ?> term = setting.terms().get(text);
        if (variable == null && definition != null) {

            return unapplied(definition, place, expected);
        } else if (variable == null && term != null) {
            elaborator.limits.count(term.size() - 1, place);
            Node tree = ClosedTerm.of(term).tree();
            solver().equate(
                            expected,
                            Types.of(Typing.check(tree, null, Locator.NOWHERE).type(), false),
                            place);
            return new Draft.Copy(tree, place);
        }
        variable = variable != null ? variable : elaborator.inputs.named(text);
        if (variable != null) {
            solver().equate(expected, variable.type, place);
            return new Draft.Variable(variable, place);
        } else if (setting.allowsAnyName()) {
            return elaborator.use(
                    grammar().freeNames(),
                    List.of(new Part.Word(text, name.start(), name.end())),
                    place,
                    expected,
                    scope);
        }
        Problem unbound = scope.unbound(
                text,
                Stream.concat(knownNames(), grammar().operands().fields().stream())
                        .toList());
        elaborator.complaints.report(
                unbound.kind(), unbound.message() + ownerOf(text).orElseGet(() -> howToWrite(text)), place);
        return Draft.Missing.TERM;
    }

    Draft call(Surface.Call call, int place, Cell expected, Scope scope) {
        String text = call.function().text();
        boolean variable = scope.find(text) != null;
        Definition definition = setting.library().get(text);
        if (!variable && definition != null && isCalled(definition, call)) {
            return called(definition, call, place, expected, scope);
        }
        int name = elaborator.places.of(call.function());
        if (!variable && !setting.isDefinition(text) && !setting.isInput(text)) {
            elaborator.complaints.report(unknownFunction(text), name);
        } else if (grammar().applications().isEmpty() || call.arguments().isEmpty()) {
            String message =
                    call.arguments().isEmpty() ? " takes no brackets with nothing in them" : " cannot be called";
            elaborator.complaints.report(ProblemKind.ARITY, Problem.quote(text) + message, name);
        } else {
            Surface applied = call.function();
            for (Surface argument : call.arguments()) {
                applied = new Surface.Apply(applied, argument, call.start(), call.end());
            }
            return apply((Surface.Apply) applied, place, expected, scope);
        }
        return elaborator.broken(call.arguments(), scope);
    }

    Draft apply(Surface.Apply apply, int place, Cell expected, Scope scope) {
        Binding variable = apply.function() instanceof Surface.Name name ? scope.find(name.text()) : null;
        if (variable != null && isNoFunction(variable.type) && isForm(variable.name)) {
            Cell function = Types.of(Type.function(Type.variable(0), Type.variable(1)), false);
            String remark = "; the variable " + Problem.quote(variable.name) + " hides the form of that name";
            elaborator.complaints.mismatch(function, variable.type, elaborator.places.of(apply.function()), remark);
            return elaborator.broken(List.of(apply.argument()), scope);
        }
        return elaborator.use(
                grammar().applications(), List.of(apply.function(), apply.argument()), place, expected, scope);
    }

    /** Otherwise the definition is a function like any other, which may be given fewer or more arguments. */
    private boolean isCalled(Definition definition, Surface.Call call) {
        return definition.parameters().size() == call.arguments().size()
                || grammar().applications().isEmpty();
    }

    /** {@code f(a, b)} is {@code let x = a in let y = b in body}, so each argument is evaluated once. */
    private Draft called(Definition definition, Surface.Call call, int place, Cell expected, Scope scope) {
        if (definition.parameters().size() != call.arguments().size()) {
            wrongArity(definition, call.arguments().size(), place);
            return elaborator.broken(call.arguments(), scope);
        }
        List<Binding> parameters =
                definition.parameters().stream().map(Scope::declare).toList();
        List<Slot> arguments = new ArrayList<>();
        for (int i = 0; i < parameters.size(); i++) {
            arguments.add(elaborator.argument(call.arguments().get(i), parameters.get(i), scope));
        }
        Slot body = usage.body(elaborator, definition, parameters, expected, place);
        for (int i = parameters.size() - 1; i >= 0 && body.term != Draft.Missing.TERM; i--) {
            body = holding(new Draft.Let(parameters.get(i), arguments.get(i), body, place), expected, place);
        }
        return body.term;
    }

    private Draft unapplied(Definition definition, int place, Cell expected) {
        if (!definition.parameters().isEmpty() && grammar().applications().isEmpty()) {
            wrongArity(definition, 0, place);
            return Draft.Missing.TERM;
        }
        List<Binding> parameters =
                definition.parameters().stream().map(Scope::declare).toList();
        Slot body = usage.body(elaborator, definition, parameters, Types.free(), place);
        for (int i = parameters.size() - 1; i >= 0 && body.term != Draft.Missing.TERM; i--) {
            Cell function = new Cell(Function.class, new Cell[] {parameters.get(i).type, body.type});
            body = holding(new Draft.Function(parameters.get(i), body, place), function, place);
        }
        solver().equate(expected, body.type, place);
        return body.term;
    }

    private static Slot holding(Draft term, Cell type, int place) {
        Slot slot = new Slot(type, place);
        slot.term = term;
        return slot;
    }

    private void wrongArity(Definition definition, int found, int place) {
        elaborator.complaints.report(
                Reading.wrongArity(
                        definition.name().text(),
                        String.valueOf(definition.parameters().size()),
                        String.valueOf(found)),
                place);
    }

    private Problem unknownFunction(String name) {
        Grammar grammar = grammar();
        Stream<String> patterns = grammar.operands().keywords().stream()
                .filter(word -> Words.isWord(word)
                        && Objects.requireNonNull(grammar.operands().after(word))
                                        .after("(")
                                != null);
        Stream<String> calls = setting.vocabulary().language().forms().stream()
                .filter(form -> form.writing().fieldNames().isEmpty() && grammar.isCallable(form))
                .map(Form::name);
        List<String> known =
                Stream.of(knownNames(), patterns, calls).flatMap(names -> names).toList();
        String how = howToWrite(name);
        return setting.vocabulary()
                .lacks("form " + Problem.quote(name)
                        + (how.isEmpty() ? Nearest.hint(name, known) : " to be called so" + how));
    }

    /** The end of a message about a name that is used wrongly, if it is that of a form. */
    private String howToWrite(String name) {
        Form form = setting.vocabulary().form(name);
        State call = form == null ? null : grammar().call(form);
        return Stream.concat(
                        call == null ? Stream.empty() : call.rules().stream(),
                        grammar().rules().stream().filter(rule -> rule.form().equals(form) || isCallOf(rule, name)))
                .findFirst()
                .map(rule -> "; the form of that name is written " + rule)
                .orElse("");
    }

    /** The end of a message about a name that is that of a field, and lacks its owner. */
    private Optional<String> ownerOf(String name) {
        Lang<?> language = setting.vocabulary().language();
        return grammar().rules().stream()
                .filter(rule ->
                        rule.isOperator() && rule.form().writing().fieldNames().contains(name))
                .flatMap(rule -> rule.form().parameters().stream())
                .flatMap(parameter ->
                        parameter instanceof Parameter.Single owner ? Stream.of(owner.type()) : Stream.empty())
                .findFirst()
                .map(owner -> "; it is a field of " + owner.show(Complaints.SHOWN_LENGTH, language::typeName)
                        + ", so say whose");
    }

    private static boolean isCallOf(Rule rule, String name) {
        return IntStream.range(0, rule.steps().size())
                .anyMatch(i -> rule.hasWordAt(i, name) && rule.hasWordAt(i + 1, "("));
    }

    private Stream<String> knownNames() {
        return Stream.of(
                        elaborator.inputs.names(),
                        setting.library().keySet(),
                        setting.terms().keySet())
                .flatMap(Set::stream);
    }

    private boolean isForm(String name) {
        return setting.vocabulary().form(name) != null || grammar().operands().after(name) != null;
    }

    private boolean isNoFunction(Cell type) {
        return !type.mayBe(Function.class) && grammar().applications().size() == 1 && !solver().converts();
    }

    private Solver solver() {
        return elaborator.solver;
    }

    private Grammar grammar() {
        return setting.vocabulary().grammar();
    }
}
