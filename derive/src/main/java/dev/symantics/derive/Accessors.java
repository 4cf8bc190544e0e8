package dev.symantics.derive;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/** Finds the fields that a class offers to rules: a record's components, or else its public getters. */
record Accessors(Mirrors mirrors) {
    private static final Pattern GETTER = Pattern.compile("(get|is)([^\\p{Ll}].*)");

    /**
     * One field.
     *
     * @param place where a mistake in it is reported
     * @param type the field's type, with the type arguments of its owner filled in
     */
    record Accessor(
            String name,
            Element place,
            ExecutableElement method,
            TypeMirror type,
            List<String> formerNames,
            Javadoc javadoc) {}

    List<Accessor> of(DeclaredType owner) {
        TypeElement declaration = Mirrors.classOf(owner);
        return declaration.getKind() == ElementKind.RECORD
                ? declaration.getRecordComponents().stream()
                        .map(component -> component(owner, component))
                        .toList()
                : getters(owner);
    }

    private Accessor component(DeclaredType owner, RecordComponentElement component) {
        String name = component.getSimpleName().toString();
        Javadoc own = Javadoc.of(component.getAccessor(), mirrors);
        String description =
                own.description().isEmpty() ? Javadoc.ofParameter(owner.asElement(), name, mirrors) : own.description();
        return accessor(owner, name, component, component.getAccessor(), new Javadoc(description, own.deprecation()));
    }

    /** The getters in the order of their names, which is the same from source and from a class file. */
    private List<Accessor> getters(DeclaredType owner) {
        requireResolvedSupertypes(owner);
        Map<String, Accessor> fields = new TreeMap<>();
        for (ExecutableElement method :
                ElementFilter.methodsIn(mirrors.elements().getAllMembers(Mirrors.classOf(owner)))) {
            fieldName(method)
                    .ifPresent(name -> fields.merge(
                            name, accessor(owner, name, method, method, Javadoc.of(method, mirrors)), this::preferred));
        }
        return new ArrayList<>(fields.values());
    }

    private void requireResolvedSupertypes(TypeMirror type) {
        TypeElement declaration = Mirrors.classOf(type);
        List<TypeMirror> parents = new ArrayList<>(declaration.getInterfaces());
        parents.add(declaration.getSuperclass());
        parents.forEach(Mirrors::requireResolved);
        parents.stream()
                .filter(parent -> parent.getKind() == TypeKind.DECLARED)
                .forEach(this::requireResolvedSupertypes);
    }

    /** Of {@code isOpen} and {@code getOpen}, the first, as JavaBeans has it. Of two inherited getters, the narrower. */
    private Accessor preferred(Accessor one, Accessor other) {
        if (!one.method.getSimpleName().equals(other.method.getSimpleName())) {
            return one.method.getSimpleName().toString().startsWith("is") ? one : other;
        }
        return mirrors.types().isSubtype(other.type, one.type) ? other : one;
    }

    /** {@code getAge} reads {@code age}, and {@code getURL} reads {@code URL}. */
    private Optional<String> fieldName(ExecutableElement method) {
        Matcher getter = GETTER.matcher(method.getSimpleName());
        if (!getter.matches()
                || !method.getModifiers().contains(Modifier.PUBLIC)
                || method.getModifiers().contains(Modifier.STATIC)
                || !method.getParameters().isEmpty()
                || !method.getTypeParameters().isEmpty()
                || method.getReturnType().getKind() == TypeKind.VOID
                || mirrors.isOfJdk(Mirrors.ownerOf(method))) {
            return Optional.empty();
        }
        boolean truth = Mirrors.nameOf(mirrors.boxed(method.getReturnType())).equals("java.lang.Boolean");
        String rest = getter.group(2);
        String name = rest.length() > 1 && Character.isUpperCase(rest.charAt(1))
                ? rest
                : Character.toLowerCase(rest.charAt(0)) + rest.substring(1);
        // A getter such as get2 or get$x is left out and not refused, since its class may not be the user's to change.
        return Optional.of(name)
                .filter(Words::isWord)
                .filter(n -> truth || getter.group(1).equals("get"));
    }

    private Accessor accessor(
            DeclaredType owner, String name, Element declaration, ExecutableElement method, Javadoc javadoc) {
        Set<String> former = new LinkedHashSet<>(Annotated.formerNames(declaration));
        former.addAll(Annotated.formerNames(method));
        Optional<VariableElement> stored =
                ElementFilter.fieldsIn(Mirrors.ownerOf(method).getEnclosedElements()).stream()
                        .filter(field -> field.getSimpleName().contentEquals(name))
                        .findFirst();
        stored.ifPresent(field -> former.addAll(Annotated.formerNames(field)));
        // Some versions of javac know no line for a record's component, but do for the field that holds it.
        Element place = declaration.getKind() == ElementKind.RECORD_COMPONENT && stored.isPresent()
                ? stored.get()
                : declaration;
        Mirrors.requireResolved(method.getReturnType());
        TypeMirror type = ((ExecutableType) mirrors.types().asMemberOf(owner, method)).getReturnType();
        return new Accessor(name, place, method, type, List.copyOf(former), javadoc);
    }
}
