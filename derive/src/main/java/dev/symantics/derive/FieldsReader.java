package dev.symantics.derive;

import com.palantir.javapoet.TypeName;
import dev.symantics.derive.Accessors.Accessor;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;

/**
 * Reads a {@code @Fields} class: finds every record, plain class and enum that its fields lead to. A generic class is
 * taken once for each way in which it is used, since the {@code value} of a {@code Box<Integer>} must be widened and that
 * of a {@code Box<String>} must not.
 */
final class FieldsReader {
    /** A class file has room for the forms of about twice as many. */
    private static final int MAX_FIELDS = 600;

    /** A class that is yet to be read, and the nearest element of the user's own source that leads to it. */
    private record Reached(DeclaredType type, Element place) {}

    private final Mirrors mirrors;
    private final TypeElement root;
    private final Mistakes mistakes;
    private final Deque<Reached> pending = new ArrayDeque<>();
    private final Set<TypeName> seen = new HashSet<>();

    /** For each name that forms are stored under, what has it. */
    private final Map<String, String> storedNames = new HashMap<>();

    FieldsReader(Mirrors mirrors, TypeElement root, Mistakes mistakes) {
        this.mirrors = mirrors;
        this.root = root;
        this.mistakes = mistakes;
    }

    Model.Fields read() {
        requireRoot();
        List<Model.Owner> owners = new ArrayList<>();
        List<Model.Owner> enums = new ArrayList<>();
        int fields = 0;
        reach((DeclaredType) root.asType(), root);
        while (!pending.isEmpty()) {
            Model.Owner owner = owner(pending.removeFirst());
            (Mirrors.classOf(owner.type()).getKind() == ElementKind.ENUM ? enums : owners).add(owner);
            fields += owner.fields().size();
            if (fields > MAX_FIELDS) {
                throw new Mistake(
                        root,
                        root.getSimpleName() + " reaches more than " + MAX_FIELDS + " fields, such as those of "
                                + Mirrors.show(owner.type()) + ": give rules a record that leads to fewer classes");
            }
        }
        if (owners.getFirst().fields().isEmpty() && !mistakes.hasErrors()) {
            mistakes.add(root, root.getSimpleName() + " has no fields: make it a record, or give it public getters");
        }
        return new Model.Fields(root, owners, enums);
    }

    private void requireRoot() {
        if (root.getKind() == ElementKind.ENUM || root.getKind() == ElementKind.ANNOTATION_TYPE) {
            throw new Mistake(root, "@Fields is for a record, or a class with getters: put it on one that holds this");
        }
        if (!root.getTypeParameters().isEmpty()) {
            throw new Mistake(
                    root,
                    "the input of a rule has one type, so " + root.getSimpleName()
                            + " cannot be generic: put @Fields on"
                            + " a record that holds one, with its type arguments");
        }
        Mirrors.requireVisible(root, root);
    }

    private void reach(DeclaredType type, Element place) {
        if (!mirrors.isOfJdk(Mirrors.classOf(type)) && seen.add(TypeName.get(type))) {
            pending.add(new Reached(type, place));
        }
    }

    private Model.Owner owner(Reached reached) {
        List<String> names = namesOf(reached.type);
        boolean named = names.stream().allMatch(name -> claim(name, reached.type.toString(), reached.place));
        List<Model.Field> fields = new ArrayList<>();
        if (named && Mirrors.classOf(reached.type).getKind() != ElementKind.ENUM) {
            List<Accessor> accessors = new Accessors(mirrors).of(reached.type);
            for (Accessor accessor : accessors) {
                Element place = mistakes.placeOf(accessor.place(), reached.place);
                String label = names.getFirst() + "." + accessor.name();
                checkNames(accessor, names.getFirst(), accessors, place);
                mistakes.attempt(() -> new FieldTypeReader(mirrors, root, place, label).read(accessor.type()))
                        .ifPresent(type -> {
                            fields.add(new Model.Field(accessor, label, type));
                            type.classes().forEach(inner -> reach(inner, place));
                        });
            }
        }
        return new Model.Owner(reached.type, names, fields);
    }

    private void checkNames(Accessor field, String owner, List<Accessor> all, Element place) {
        mistakes.require(
                Words.isWord(field.name()),
                place,
                "a rule cannot write '" + field.name() + "': rename the field, with only letters, digits and _");
        claim(owner + "_" + field.name(), owner + "." + field.name(), place);
        for (String former : field.formerNames()) {
            mistakes.require(
                    Words.isWord(former), place, "'" + former + "' cannot have been the name of a field: remove it");
            all.stream()
                    .filter(other -> other.name().equals(former)
                            || (!other.equals(field) && other.formerNames().contains(former)))
                    .forEach(other -> mistakes.add(
                            place,
                            "'" + former + "' is also a name of " + owner + "." + other.name()
                                    + ", so a rule could mean either: remove it from @Formerly"));
        }
    }

    private boolean claim(String name, String claimant, Element place) {
        String other = storedNames.putIfAbsent(name, claimant);
        if (other != null && !other.equals(claimant)) {
            mistakes.add(
                    place,
                    other + " and " + claimant + " would both be stored as '" + name + "': give one of the classes"
                            + " another name with @TypeName, on that class or on " + root.getSimpleName());
            return false;
        }
        return true;
    }

    /** What a type is called in the names of its forms, such as {@code Box_String}; and then what it was called. */
    private List<String> namesOf(TypeMirror type) {
        TypeElement declaration = Mirrors.classOf(type);
        List<String> names = TypeNames.givenBy(root).getOrDefault(declaration, TypeNames.ownNamesOf(declaration));
        for (String name : names) {
            mistakes.require(
                    Words.isName(name),
                    declaration,
                    "'" + name + "' cannot name a type: give it a @TypeName of letters, digits and _ that starts with a"
                            + " letter");
        }
        for (TypeMirror argument : Mirrors.argumentsOf(type)) {
            List<String> inner = namesOf(argument);
            names = names.stream()
                    .flatMap(outer -> inner.stream().map(name -> outer + "_" + name))
                    .toList();
        }
        return names;
    }
}
