package dev.symantics;

import dev.symantics.form.Form;
import dev.symantics.form.Parameter;
import dev.symantics.internal.HandWritten;
import dev.symantics.internal.term.ClosedTerm;
import dev.symantics.type.Type;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A {@link Language} as a value: its forms, and the source of its terms. The processor writes the one subclass for each
 * language, adding the methods {@code term} and {@code interpret} at that language's own type.
 *
 * @param <L> the language's interface, such as {@code Calc<?>}
 */
public abstract class Lang<L> {
    private final Class<?> language;
    private final List<Form> forms;
    private final Map<String, Form> formsByName = new LinkedHashMap<>();
    private final Map<String, Class<?>> types;

    /** For generated code. */
    protected Lang(Class<?> language, List<List<Form>> syntaxes, List<Class<?>> moreTypes) {
        this.language = language;
        this.forms = syntaxes.stream().flatMap(Collection::stream).toList();
        forms.forEach(form -> formsByName.put(form.name(), form));
        Stream<Class<?>> mentioned = forms.stream()
                .flatMap(form -> Stream.concat(
                        Stream.of(form.result()), form.parameters().stream().flatMap(Lang::typesOf)))
                .flatMap(Lang::classesOf);
        Map<String, Class<?>> byName = new LinkedHashMap<>();
        Stream.concat(mentioned, moreTypes.stream()).forEach(type -> byName.put(Type.nameOf(type), type));
        this.types = Map.copyOf(byName);
    }

    /** The simple name of the language's interface. */
    public final String name() {
        return language.getSimpleName();
    }

    /** The forms, syntax by syntax, each in the order of its declaration. */
    public final List<Form> forms() {
        return forms;
    }

    /** The form of exactly this name. */
    public final Optional<Form> form(String name) {
        return Optional.ofNullable(formsByName.get(name));
    }

    /** The classes that a stored term may name as types, by {@linkplain Type#nameOf name}. */
    public final Map<String, Class<?>> types() {
        return types;
    }

    /** Whether this language extends a syntax or another language. */
    public final boolean includes(Class<?> syntax) {
        return syntax.isAssignableFrom(language);
    }

    /** A term of a smaller language, as a term of this one. */
    public final <A> Term<L, A> include(Term<? super L, A> term) {
        return ClosedTerm.of(term).within(this);
    }

    /**
     * The term that a pass emits into the interpreter it is handed. The pass runs now, and must have no effects. It
     * fails with a problem if it emits a form that this language lacks, or too many forms.
     */
    public final <A> Term<L, A> build(Limits limits, Function<Interpreter<Any>, Kind<Any, A>> pass) {
        return ClosedTerm.built(this, limits, pass);
    }

    /** For generated code: the term that calls {@code body} each time it is interpreted. */
    protected final <A> Term<L, A> written(Limits limits, Function<Interpreter<Any>, Kind<Any, A>> body) {
        return ClosedTerm.written(this, limits, body);
    }

    /** For generated code: a term under an object that implements the whole language at {@code R}. */
    protected static <R, A, T> T interpretWith(
            Term<?, A> term, Object instance, Function<? super Kind<R, A>, ? extends T> finish) {
        if (instance instanceof Dispatch<?> enclosing) {
            return finish.apply(ClosedTerm.of(term).spliced(enclosing.interpreter));
        }
        return term.interpret(new HandWritten<R>(instance), finish);
    }

    /** For generated code: an object that implements the whole language at {@code R}, as an interpreter. */
    protected static <R> Interpreter<R> interpreterOf(Object instance) {
        return new HandWritten<>(instance);
    }

    @Override
    public final String toString() {
        return name();
    }

    private static Stream<Type<?>> typesOf(Parameter parameter) {
        return switch (parameter) {
            case Parameter.Literal ignored -> Stream.empty();
            case Parameter.Single single -> Stream.of(single.type());
            case Parameter.Many many -> Stream.of(many.element());
            case Parameter.Binder binder -> Stream.concat(binder.variables().stream(), Stream.of(binder.body()));
        };
    }

    private static Stream<Class<?>> classesOf(Type<?> type) {
        return type.isVariable()
                ? Stream.empty()
                : Stream.concat(
                        Stream.of(type.javaClass()), type.arguments().stream().flatMap(Lang::classesOf));
    }

    /**
     * For generated code: the instance that the body of a term is handed, which passes each form to an interpreter.
     *
     * @param <R> the witness of that interpreter
     */
    protected abstract static class Dispatch<R> {
        private final Interpreter<R> interpreter;

        protected Dispatch(Interpreter<R> interpreter) {
            this.interpreter = interpreter;
        }
    }
}
