package dev.symantics.derive;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.symantics.derive.FieldType.ListOf;
import dev.symantics.derive.FieldType.OptionalOf;
import dev.symantics.derive.FieldType.Widened;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;

/**
 * Works out how rules see the type of one field.
 *
 * @param root the {@code @Fields} class, in whose package the code is generated
 * @param place where a mistake is reported
 * @param field the name of the field, for messages
 */
record FieldTypeReader(Mirrors mirrors, TypeElement root, Element place, String field) {
    /** A type such as {@code Nest<T>(Nest<List<T>> inner)} reaches ever larger types, so the search must give up. */
    private static final int MAX_DEPTH = 8;

    private static final TypeName LONG = ClassName.get(Long.class);
    private static final TypeName DOUBLE = ClassName.get(Double.class);
    private static final TypeName STRING = ClassName.get(String.class);

    FieldType read(TypeMirror type) {
        return read(type, 0);
    }

    private FieldType read(TypeMirror declared, int depth) {
        Mirrors.requireResolved(declared);
        requireShallow(depth);
        TypeMirror type = upperBound(declared);
        return switch (type.getKind()) {
            case BYTE, SHORT, INT -> new Widened(LONG, "(long) $L");
            case FLOAT -> new Widened(DOUBLE, "(double) $L");
            case CHAR -> new Widened(STRING, "\"\" + $L");
            case LONG, DOUBLE, BOOLEAN -> new Widened(TypeName.get(type).box(), "$L");
            case ARRAY -> {
                TypeMirror element = ((ArrayType) type).getComponentType();
                yield new ListOf(
                        read(element, depth + 1),
                        element.getKind().isPrimitive() ? ListOf.Holder.PRIMITIVE_ARRAY : ListOf.Holder.OBJECT_ARRAY);
            }
            default -> ofClass(type, depth);
        };
    }

    private FieldType ofClass(TypeMirror type, int depth) {
        return switch (Mirrors.nameOf(type)) {
            case "java.lang.Byte", "java.lang.Short", "java.lang.Integer" -> new Widened(LONG, "$L.longValue()");
            case "java.lang.Float" -> new Widened(DOUBLE, "$L.doubleValue()");
            case "java.lang.Character" -> new Widened(STRING, "$L.toString()");
            case "java.util.OptionalInt" -> new OptionalOf(new Widened(LONG, "(long) $L"), "getAsInt");
            case "java.util.OptionalLong" -> new OptionalOf(new Widened(LONG, "$L"), "getAsLong");
            case "java.util.OptionalDouble" -> new OptionalOf(new Widened(DOUBLE, "$L"), "getAsDouble");
            case "java.util.Optional" -> new OptionalOf(read(argument(type, 0), depth + 1), "");
            default ->
                container(type, depth).orElseGet(() -> {
                    DeclaredType exact = exact(type, depth);
                    return new FieldType.Plain(exact, !mirrors.types().isSameType(exact, type));
                });
        };
    }

    private Optional<FieldType> container(TypeMirror type, int depth) {
        return mirrors.supertype(type, "java.util.Collection")
                .<FieldType>map(
                        collection -> new ListOf(read(argument(collection, 0), depth + 1), ListOf.Holder.COLLECTION))
                .or(() -> mirrors.supertype(type, "java.util.Map")
                        .map(map -> new FieldType.MapOf(
                                TypeName.get(mirrors.types().erasure(upperBound(argument(map, 0)))),
                                read(argument(map, 0), depth + 1),
                                read(argument(map, 1), depth + 1))));
    }

    /**
     * A class with all its type arguments and no wildcard, as the type of a term must be. Rules only read, so {@code Box<?
     * extends Animal>} can pass for a {@code Box<Animal>}.
     */
    private DeclaredType exact(TypeMirror type, int depth) {
        Mirrors.requireResolved(type);
        requireShallow(depth);
        if (type.getKind() != TypeKind.DECLARED) {
            throw refusal("has " + Mirrors.show(type) + " as a type argument: use a List, or wrap it in a record");
        }
        TypeElement declaration = Mirrors.classOf(type);
        if (!mirrors.isVisibleTo(declaration, root)) {
            throw refusal("is of the class " + declaration.getSimpleName() + ", which code beside "
                    + root.getSimpleName() + " cannot see: make that class public, or use a type that is");
        }
        if (!Mirrors.argumentsOf(((DeclaredType) declaration.asType()).getEnclosingType())
                .isEmpty()) {
            throw refusal("is of an inner class of a generic one: make " + declaration.getSimpleName() + " static");
        }
        List<TypeMirror> arguments = new ArrayList<>();
        for (int i = 0; i < declaration.getTypeParameters().size(); i++) {
            TypeMirror argument = argument(type, i);
            TypeMirror bound = upperBound(argument);
            if (argument instanceof WildcardType wildcard
                    && wildcard.getSuperBound() != null
                    && mirrors.isOfJdk(declaration)) {
                bound = wildcard.getSuperBound();
            } else if (Mirrors.is(bound, ClassName.OBJECT)) {
                bound = upperBound(declaration.getTypeParameters().get(i).asType());
            }
            arguments.add(exact(bound, depth + 1));
        }
        return mirrors.types().getDeclaredType(declaration, arguments.toArray(TypeMirror[]::new));
    }

    /** A type argument; for a raw type, {@code Object}. */
    private TypeMirror argument(TypeMirror type, int index) {
        return Mirrors.argumentsOf(type).isEmpty()
                ? object()
                : Mirrors.argumentsOf(type).get(index);
    }

    private TypeMirror upperBound(TypeMirror type) {
        return switch (type.getKind()) {
            case WILDCARD -> upperBound(Objects.requireNonNullElse(((WildcardType) type).getExtendsBound(), object()));
            case TYPEVAR -> mirrors.types().erasure(((TypeVariable) type).getUpperBound());
            default -> type;
        };
    }

    private TypeMirror object() {
        return mirrors.elements().getTypeElement("java.lang.Object").asType();
    }

    private void requireShallow(int depth) {
        if (depth > MAX_DEPTH) {
            throw refusal("has a type that nests more than " + MAX_DEPTH + " deep, or without end: give every type"
                    + " argument, and wrap what recurs in a record with no type parameters");
        }
    }

    private Mistake refusal(String reason) {
        return new Mistake(place, "the field " + field + " " + reason);
    }
}
