package dev.symantics.derive;

import com.palantir.javapoet.ClassName;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.ElementFilter;

/** Finds the meaning of a form, and checks that it has the form's type or a more general one. */
final class MeaningReader {
    private static final String SUPPLIER = "java.util.function.Supplier";

    private final Mirrors mirrors;
    private final TypeElement syntax;
    private final Model.Signature form;

    /** For each type variable of the meaning, the form's type that it was first matched with, and must match again. */
    private final Map<Element, TypeMirror> solved = new HashMap<>();

    MeaningReader(Mirrors mirrors, TypeElement syntax, Model.Signature form) {
        this.mirrors = mirrors;
        this.syntax = syntax;
        this.form = form;
    }

    Model.Meaning read() {
        ExecutableElement meaning = find();
        Mirrors.requireResolved(meaning.getReturnType());
        meaning.getParameters().forEach(parameter -> Mirrors.requireResolved(parameter.asType()));
        Mirrors.requireVisible(meaning, meaning);
        if (!meaning.getModifiers().contains(Modifier.STATIC)) {
            throw wrong(meaning, "is not static");
        }
        if (meaning.getParameters().size() != form.parameters().size()) {
            throw wrong(meaning, "must take as many parameters as the form");
        }
        if (!meaning.getTypeParameters().stream().allMatch(variable -> Mirrors.isUnbounded(variable.getBounds()))) {
            throw wrong(meaning, "has a type variable with a bound");
        }
        List<Boolean> onDemand = new ArrayList<>();
        for (int i = 0; i < form.parameters().size(); i++) {
            TypeMirror taken = mirrors.boxed(meaning.getParameters().get(i).asType());
            Model.Parameter parameter = form.parameters().get(i);
            onDemand.add(isOnDemand(taken, parameter));
            if (!accepts(taken, parameter, onDemand.getLast())) {
                throw wrong(
                        meaning,
                        "has the wrong type for '" + meaning.getParameters().get(i) + "'");
            }
        }
        TypeMirror returned = mirrors.boxed(meaning.getReturnType());
        if (!same(returned, form.result()) && !isSubtype(returned, form.result())) {
            throw wrong(meaning, "returns the wrong type");
        }
        return new Model.Meaning(meaning, onDemand);
    }

    /** The methods of a form's name in its syntax's nested class {@code Meaning}. There should be one. */
    static List<ExecutableElement> candidates(ExecutableElement form) {
        return ElementFilter.typesIn(Mirrors.ownerOf(form).getEnclosedElements()).stream()
                .filter(nested -> nested.getSimpleName().contentEquals("Meaning"))
                .flatMap(nested -> ElementFilter.methodsIn(nested.getEnclosedElements()).stream())
                .filter(method -> method.getSimpleName().equals(form.getSimpleName()))
                .toList();
    }

    private ExecutableElement find() {
        List<ExecutableElement> found = candidates(form.method());
        if (found.isEmpty()) {
            throw new Mistake(
                    form.method(),
                    "the form '" + name() + "' has no meaning: add '" + declaration() + "' to a nested class "
                            + syntax.getSimpleName() + ".Meaning");
        }
        if (found.size() > 1) {
            throw new Mistake(found.get(1), "the form '" + name() + "' has two meanings: rename or remove one");
        }
        return found.getFirst();
    }

    private static boolean isOnDemand(TypeMirror taken, Model.Parameter parameter) {
        return switch (parameter) {
            case Model.Single single -> supplies(taken, single.type());
            case Model.Binder binder ->
                !Mirrors.argumentsOf(taken).isEmpty()
                        && supplies(
                                Mirrors.argumentsOf(taken).getFirst(),
                                binder.variables().getFirst());
            default -> false;
        };
    }

    /**
     * Whether the meaning takes an argument on demand. A term's own type may be a {@code Supplier}, so it is not enough to
     * see one: the meaning's type must have one more around it than the term's has.
     */
    private static boolean supplies(TypeMirror taken, TypeMirror given) {
        if (!Mirrors.nameOf(taken).equals(SUPPLIER)
                || Mirrors.argumentsOf(taken).isEmpty()) {
            return false;
        }
        return !Mirrors.nameOf(given).equals(SUPPLIER) || supplies(inside(taken), inside(given));
    }

    private boolean accepts(TypeMirror taken, Model.Parameter parameter, boolean onDemand) {
        List<? extends TypeMirror> arguments = Mirrors.argumentsOf(taken);
        return switch (parameter) {
            case Model.Literal literal -> accepts(taken, literal.type());
            case Model.Single single -> onDemand ? holds(inside(taken), single.type()) : accepts(taken, single.type());
            case Model.Many many ->
                Mirrors.nameOf(taken).equals("java.util.List")
                        && !arguments.isEmpty()
                        && holds(inside(taken), many.element());
            case Model.Binder binder ->
                Mirrors.nameOf(taken).equals(binder.function())
                        && !arguments.isEmpty()
                        && IntStream.range(0, binder.variables().size())
                                .allMatch(i -> binds(
                                        arguments.get(i), binder.variables().get(i), onDemand))
                        && holds(arguments.getLast(), binder.body());
        };
    }

    private boolean accepts(TypeMirror taken, TypeMirror given) {
        return Mirrors.is(taken, ClassName.OBJECT) || same(taken, given) || isSubtype(given, taken);
    }

    /** Whether a type argument lets the meaning read values of the given type. */
    private boolean holds(TypeMirror argument, TypeMirror given) {
        if (argument instanceof WildcardType wildcard) {
            return wildcard.getExtendsBound() == null
                    ? wildcard.getSuperBound() == null
                    : accepts(wildcard.getExtendsBound(), given);
        }
        return same(argument, given);
    }

    /** Whether a type argument lets the meaning pass only what a variable of the given type may hold. */
    private boolean binds(TypeMirror argument, TypeMirror variable, boolean onDemand) {
        TypeMirror passed = argument instanceof WildcardType wildcard
                ? Objects.requireNonNullElse(wildcard.getSuperBound(), argument)
                : argument;
        return onDemand ? supplies(passed, variable) && same(inside(passed), variable) : same(passed, variable);
    }

    /** Whether a type of the meaning is a type of the form, given some choice for the meaning's variables. */
    private boolean same(TypeMirror own, TypeMirror forms) {
        if (own instanceof TypeVariable variable) {
            return mirrors.types().isSameType(solved.computeIfAbsent(variable.asElement(), v -> forms), forms);
        }
        List<? extends TypeMirror> arguments = Mirrors.argumentsOf(own);
        return own.getKind() == TypeKind.DECLARED
                && Mirrors.nameOf(own).equals(Mirrors.nameOf(forms))
                && arguments.size() == Mirrors.argumentsOf(forms).size()
                && IntStream.range(0, arguments.size())
                        .allMatch(i -> same(
                                arguments.get(i), Mirrors.argumentsOf(forms).get(i)));
    }

    private boolean isSubtype(TypeMirror sub, TypeMirror sup) {
        return sub.getKind() == TypeKind.DECLARED && mirrors.types().isSubtype(sub, sup);
    }

    private static TypeMirror inside(TypeMirror type) {
        return Mirrors.argumentsOf(type).getFirst();
    }

    private Mistake wrong(ExecutableElement meaning, String fault) {
        return new Mistake(
                meaning, "the meaning of '" + name() + "' " + fault + ": declare it as '" + declaration() + "'");
    }

    private String name() {
        return Model.nameOf(form.method());
    }

    /** The signature to suggest for the meaning: one that takes each argument as a plain value. */
    private String declaration() {
        ExecutableElement method = form.method();
        String variables = method.getTypeParameters().isEmpty()
                ? ""
                : method.getTypeParameters().stream()
                        .map(Object::toString)
                        .collect(Collectors.joining(", ", "<", "> "));
        String parameters = IntStream.range(0, form.parameters().size())
                .mapToObj(i -> plainest(form.parameters().get(i)) + " "
                        + method.getParameters().get(i))
                .collect(Collectors.joining(", "));
        return "static " + variables + unboxed(form.result()) + " " + method.getSimpleName() + "(" + parameters + ")";
    }

    private String plainest(Model.Parameter parameter) {
        return switch (parameter) {
            case Model.Literal literal -> unboxed(literal.type());
            case Model.Single single -> unboxed(single.type());
            case Model.Many many -> "List<" + Mirrors.show(many.element()) + ">";
            case Model.Binder binder ->
                binder.types().stream()
                        .map(Mirrors::show)
                        .collect(Collectors.joining(", ", binder.function().replaceAll(".*\\.", "") + "<", ">"));
        };
    }

    private static String unboxed(TypeMirror type) {
        return switch (Mirrors.nameOf(type)) {
            case "java.lang.Long" -> "long";
            case "java.lang.Boolean" -> "boolean";
            case "java.lang.Double" -> "double";
            default -> Mirrors.show(type);
        };
    }
}
