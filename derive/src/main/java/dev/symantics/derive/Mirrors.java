package dev.symantics.derive;

import com.palantir.javapoet.ClassName;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.PrimitiveType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** Questions about javac's elements and types, put plainly. */
record Mirrors(Elements elements, Types types) {
    static String nameOf(TypeElement type) {
        return type.getQualifiedName().toString();
    }

    /** The qualified name of a class type, without its arguments; the empty string for any other type. */
    static String nameOf(TypeMirror type) {
        return type.getKind() == TypeKind.DECLARED ? nameOf(classOf(type)) : "";
    }

    static boolean is(TypeMirror type, ClassName name) {
        return nameOf(type).equals(name.canonicalName());
    }

    static TypeElement classOf(TypeMirror type) {
        return (TypeElement) ((DeclaredType) type).asElement();
    }

    static List<? extends TypeMirror> argumentsOf(TypeMirror type) {
        return type instanceof DeclaredType declared ? declared.getTypeArguments() : List.of();
    }

    /** A type as its user would write it, with no packages. */
    static String show(TypeMirror type) {
        return type.toString().replaceAll("\\b(\\p{Ll}\\w*\\.)+", "").replace(",", ", ");
    }

    static boolean has(Element element, String annotation) {
        return element.getAnnotationMirrors().stream()
                .anyMatch(mirror -> nameOf(mirror.getAnnotationType()).equals(annotation));
    }

    /** The values of an annotation by name, defaults included. */
    Optional<Map<String, Object>> annotation(Element element, String annotation) {
        return element.getAnnotationMirrors().stream()
                .filter(mirror -> nameOf(mirror.getAnnotationType()).equals(annotation))
                .findFirst()
                .map(mirror -> elements.getElementValuesWithDefaults(mirror).entrySet().stream()
                        .collect(Collectors.toMap(
                                entry -> entry.getKey().getSimpleName().toString(),
                                entry -> entry.getValue().getValue())));
    }

    /** The classes that an annotation lists under a name. */
    List<TypeElement> classes(Element element, String annotation, String name) {
        List<TypeElement> classes = new ArrayList<>();
        if (annotation(element, annotation).orElseThrow().get(name) instanceof List<?> values) {
            for (Object value : values) {
                if (!(((AnnotationValue) value).getValue() instanceof TypeMirror type)) {
                    throw new Unresolved();
                }
                requireResolved(type);
                if (type.getKind() != TypeKind.DECLARED) {
                    throw new Mistake(element, "'" + name + "' lists " + type + ": list only classes there");
                }
                classes.add(classOf(type));
            }
        }
        return classes;
    }

    static void requireResolved(TypeMirror type) {
        if (type.getKind() == TypeKind.ERROR) {
            throw new Unresolved();
        }
        argumentsOf(type).forEach(Mirrors::requireResolved);
    }

    /** Requires {@code interface X<R>}, which generated code in its package can see. */
    static void requireInterfaceOfWitness(TypeElement declaration, String annotation) {
        String name = declaration.getSimpleName().toString();
        if (declaration.getKind() != ElementKind.INTERFACE
                || declaration.getTypeParameters().size() != 1
                || !isUnbounded(declaration.getTypeParameters().getFirst().getBounds())) {
            throw new Mistake(
                    declaration,
                    "a " + annotation + " is an interface with one unbounded type parameter, the interpreter's"
                            + " witness: declare it as 'interface " + name + "<R>'");
        }
        requireVisible(declaration, declaration);
        declaration.getInterfaces().forEach(Mirrors::requireResolved);
    }

    static boolean isUnbounded(List<? extends TypeMirror> bounds) {
        return bounds.stream().allMatch(bound -> is(bound, ClassName.OBJECT));
    }

    static void requireVisible(Element element, Element place) {
        for (Element e = element; e != null; e = e.getEnclosingElement()) {
            if (e.getModifiers().contains(Modifier.PRIVATE)) {
                throw new Mistake(place, "generated code must see " + e.getSimpleName() + ": remove 'private' from it");
            }
        }
    }

    static boolean isPublic(@Nullable Element element) {
        return !(element instanceof TypeElement)
                || (element.getModifiers().contains(Modifier.PUBLIC) && isPublic(element.getEnclosingElement()));
    }

    static TypeElement ownerOf(ExecutableElement method) {
        return (TypeElement) Objects.requireNonNull(method.getEnclosingElement());
    }

    static List<ExecutableElement> abstractMethodsOf(TypeElement type) {
        return ElementFilter.methodsIn(type.getEnclosedElements()).stream()
                .filter(method -> method.getModifiers().contains(Modifier.ABSTRACT))
                .toList();
    }

    /** The supertype of {@code type} that has the given name, with its arguments. */
    Optional<TypeMirror> supertype(TypeMirror type, String name) {
        requireResolved(type);
        return nameOf(type).equals(name)
                ? Optional.of(type)
                : types.directSupertypes(type).stream()
                        .flatMap(parent -> supertype(parent, name).stream())
                        .findFirst();
    }

    TypeMirror boxed(TypeMirror type) {
        return type.getKind().isPrimitive()
                ? types.boxedClass((PrimitiveType) type).asType()
                : type;
    }

    String moduleOf(Element element) {
        ModuleElement module = elements.getModuleOf(element);
        return module == null ? "" : module.getQualifiedName().toString();
    }

    TypeElement find(String module, String name) {
        ModuleElement home = elements.getModuleElement(module);
        return Objects.requireNonNull(
                home == null ? elements.getTypeElement(name) : elements.getTypeElement(home, name));
    }
}
