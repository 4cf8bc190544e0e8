package dev.symantics.derive;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;

/**
 * Refuses an annotation that stands where it would do nothing, or that gives an impossible name. A stray {@code @Infix},
 * {@code @Prefix}, {@code @Mixfix} or {@code @Bare} is let pass, since programs that have one must go on compiling.
 */
record Placement(Element element, Mistakes mistakes) {
    void check() {
        for (Annotated annotation : Annotated.on(element)) {
            String shown =
                    "@" + annotation.mirror().getAnnotationType().asElement().getSimpleName();
            switch (annotation.name()) {
                case Api.CONVERSION, Api.FIELD, Api.INPUT, Api.PHRASE ->
                    require(
                            isForm(element.getKind() == ElementKind.PARAMETER ? enclosing(element) : element),
                            shown + " belongs to a form, which is an abstract method of a @Syntax: move or remove it");
                case Api.LEXICON, Api.RESPELL ->
                    require(isPartOfLanguage(), shown + " belongs on a @Language: move or remove it");
                case Api.TYPE_NAME -> typeName(annotation);
                case Api.FORMERLY -> formerly(annotation.strings("value"));
                default -> {}
            }
        }
    }

    private void typeName(Annotated name) {
        TypeKind named = name.type("of").getKind();
        if (named == TypeKind.VOID) {
            require(!isPartOfLanguage(), "say which class this @TypeName is for, with 'of = Some.class'");
        } else {
            require(named == TypeKind.DECLARED, "only a class has a name as a type: give 'of' a class");
            require(
                    isPartOfLanguage() || Mirrors.has(element, Api.FIELDS),
                    "a @TypeName for another class belongs on a @Syntax, a @Language or a @Fields class: move it");
        }
        require(
                Annotated.all(element, Api.TYPE_NAME).stream()
                                .filter(other -> other.type("of")
                                        .toString()
                                        .equals(name.type("of").toString()))
                                .count()
                        == 1,
                "a class has one @TypeName: put its older names in 'formerly'");
        Stream.concat(Stream.of(name.string("value")), name.strings("formerly").stream())
                .forEach(this::requireName);
    }

    private void formerly(List<String> names) {
        if (element instanceof TypeElement) {
            require(!isPartOfLanguage(), "stored terms name only forms and types: move @Formerly to those");
            names.forEach(this::requireName);
        } else if (element.getKind() == ElementKind.ENUM_CONSTANT) {
            names.forEach(this::formerConstant);
        } else if (isForm(element)) {
            names.forEach(this::requireName);
        } else if (element.getKind() == ElementKind.METHOD) {
            require(
                    enclosing(element).getKind() == ElementKind.RECORD
                            || (element.getSimpleName().toString().matches("(get|is).+")
                                    && !element.getModifiers().contains(Modifier.STATIC)),
                    "@Formerly on a method is for a form or a getter: move or remove it");
        }
    }

    private void formerConstant(String former) {
        enclosing(element).getEnclosedElements().stream()
                .filter(other -> other.getKind() == ElementKind.ENUM_CONSTANT)
                .filter(other -> other.getSimpleName().contentEquals(former)
                        || (!other.equals(element)
                                && Annotated.formerNames(other).contains(former)))
                .forEach(other -> mistakes.add(
                        element,
                        "'" + former + "' is also a name of " + other + ", so a rule could mean either: remove it from"
                                + " @Formerly"));
    }

    private void requireName(String name) {
        require(
                Words.isName(name),
                "'" + name + "' cannot be a name: use letters, digits and _, and start with a letter");
    }

    private boolean isPartOfLanguage() {
        return Mirrors.has(element, Api.SYNTAX) || Mirrors.has(element, Api.LANGUAGE);
    }

    private static boolean isForm(Element method) {
        return method.getModifiers().contains(Modifier.ABSTRACT) && Mirrors.has(enclosing(method), Api.SYNTAX);
    }

    private static Element enclosing(Element member) {
        return Objects.requireNonNull(member.getEnclosingElement());
    }

    private void require(boolean condition, String message) {
        mistakes.require(condition, element, message);
    }
}
