package dev.symantics.derive;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/**
 * One annotation on an element, with its values and their defaults. A value that javac could not work out may be a
 * constant that another processor has yet to write, so asking for it throws {@link Unresolved}.
 */
record Annotated(Element element, AnnotationMirror mirror) {
    /** What javac gives as the value of an expression that has an error. */
    private static final String ERROR = "<error>";

    /** An element's annotations in the order of the source, with repeated ones taken out of their container. */
    static List<Annotated> on(Element element) {
        return element.getAnnotationMirrors().stream()
                .map(mirror -> new Annotated(element, mirror))
                .flatMap(one ->
                        one.name().startsWith("dev.symantics.") && one.name().endsWith(Api.SEVERAL)
                                ? one.list("value", AnnotationMirror.class).map(inner -> new Annotated(element, inner))
                                : Stream.of(one))
                .toList();
    }

    static List<Annotated> all(Element element, String annotation) {
        return on(element).stream().filter(one -> one.name().equals(annotation)).toList();
    }

    static Optional<Annotated> find(Element element, String annotation) {
        return all(element, annotation).stream().findFirst();
    }

    /** The names in an element's {@code @Formerly}, if it has one. */
    static List<String> formerNames(Element element) {
        return find(element, Api.FORMERLY).map(one -> one.strings("value")).orElse(List.of());
    }

    String name() {
        return Mirrors.nameOf(mirror.getAnnotationType());
    }

    /** Whether the source gives this value, and does not leave it to the default. */
    boolean states(String key) {
        return mirror.getElementValues().containsKey(member(key));
    }

    String string(String key) {
        return as(String.class, value(key));
    }

    int number(String key) {
        return as(Integer.class, value(key));
    }

    boolean flag(String key) {
        return as(Boolean.class, value(key));
    }

    /** The name of an enum's constant. */
    String constant(String key) {
        return as(VariableElement.class, value(key)).getSimpleName().toString();
    }

    TypeMirror type(String key) {
        TypeMirror type = as(TypeMirror.class, value(key));
        Mirrors.requireResolved(type);
        return type;
    }

    List<String> strings(String key) {
        return list(key, String.class).toList();
    }

    List<TypeElement> classes(String key) {
        return list(key, TypeMirror.class)
                .map(type -> {
                    Mirrors.requireResolved(type);
                    if (type.getKind() != TypeKind.DECLARED) {
                        throw new Mistake(element, "'" + key + "' lists " + type + ": list only classes there");
                    }
                    return Mirrors.classOf(type);
                })
                .toList();
    }

    private <T> Stream<T> list(String key, Class<T> type) {
        List<?> values = as(List.class, value(key));
        return values.stream().map(value -> as(type, (AnnotationValue) value));
    }

    private AnnotationValue value(String key) {
        AnnotationValue stated = mirror.getElementValues().get(member(key));
        AnnotationValue value = stated != null ? stated : member(key).getDefaultValue();
        if (value == null) {
            throw new Unresolved(key);
        }
        return value;
    }

    private ExecutableElement member(String key) {
        return ElementFilter.methodsIn(mirror.getAnnotationType().asElement().getEnclosedElements()).stream()
                .filter(method -> method.getSimpleName().contentEquals(key))
                .findFirst()
                .orElseThrow(() -> new Mistake(
                        element, "the library is older than its processor: give both of them the same version"));
    }

    private static <T> T as(Class<T> type, AnnotationValue value) {
        // A real string prints in quotes, so a user's own "<error>" is not mistaken for javac's.
        if (!type.isInstance(value.getValue()) || value.toString().equals(ERROR)) {
            throw new Unresolved("a constant");
        }
        return type.cast(value.getValue());
    }
}
