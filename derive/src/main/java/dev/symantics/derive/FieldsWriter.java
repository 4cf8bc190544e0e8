package dev.symantics.derive;

import static javax.lang.model.element.Modifier.ABSTRACT;
import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.NameAllocator;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.TypeVariableName;
import dev.symantics.derive.Accessors.Accessor;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Writes the syntax of a {@code @Fields} class, as a user might have by hand. The next round processes it like any other.
 * The component {@code int age} of {@code User} gives:
 *
 * {@snippet :
 * @Field("age") @Mixfix("$owner.age")
 * Kind<R, Long> User_age(Kind<R, User> owner);
 *
 * @Field("age") @Mixfix("has($owner.age)")
 * Kind<R, Boolean> has_User_age(Kind<R, User> owner);
 * }
 *
 * <p>If {@code User} is the root, it also gives {@code input_User_age} and {@code has_input_User_age}, which are written
 * with no owner. Rules are stored under these names, so the names must never change.
 */
final class FieldsWriter {
    /** A field of the root with such a name is written as a call, since the word means something else. */
    private static final Set<String> RESERVED = Set.of("true", "false", "let", "in");

    private static final int COMPARISON = 4;

    private final Model.Fields fields;
    private final Mirrors mirrors;
    private final TypeVariableName witness;
    private final TypeSpec.Builder syntax;
    private final TypeSpec.Builder meanings;

    FieldsWriter(Model.Fields fields, Mirrors mirrors) {
        this.fields = fields;
        this.mirrors = mirrors;
        NameAllocator variables = new NameAllocator();
        Stream.concat(fields.owners().stream(), fields.enums().stream())
                .flatMap(owner -> Sources.classNamesIn(owner.type()))
                .distinct()
                .forEach(variables::newName);
        this.witness = TypeVariableName.get(variables.newName("R"));
        this.syntax = TypeSpec.interfaceBuilder(Api.fieldsOf(fields.root()));
        this.meanings = TypeSpec.classBuilder("Meaning")
                .addJavadoc("How each field is read.\n")
                .addModifiers(PUBLIC, STATIC, FINAL)
                .addMethod(MethodSpec.constructorBuilder().addModifiers(PRIVATE).build());
    }

    TypeSpec write() {
        syntax.addJavadoc("The fields of {@link $T}, and of all that it reaches.\n", ClassName.get(fields.root()))
                .addOriginatingElement(fields.root())
                .addTypeVariable(witness)
                .addAnnotation(ClassName.bestGuess(Api.SYNTAX))
                .addAnnotation(Sources.suppressing("unchecked", "rawtypes", "cast", "exports"));
        if (Mirrors.isPublic(fields.root())) {
            syntax.addModifiers(PUBLIC);
        }
        TypeNames.givenBy(fields.root())
                .forEach((type, names) -> syntax.addAnnotation(annotation(Api.TYPE_NAME, names.getFirst())
                        .addMember("of", "$T.class", ClassName.get(type))
                        .addMember("formerly", "{$L}", Sources.strings(names.subList(1, names.size())))
                        .build()));
        Model.Owner root = fields.owners().getFirst();
        root.fields().forEach(field -> addField(root, field, true));
        fields.owners().forEach(owner -> owner.fields().forEach(field -> addField(owner, field, false)));
        fields.enums().forEach(this::addEnum);
        return syntax.addType(meanings.build()).build();
    }

    private void addField(Model.Owner owner, Model.Field field, boolean ofInput) {
        Accessor accessor = field.accessor();
        String path = (ofInput ? "" : "$owner.") + accessor.name();
        String prefix = ofInput ? "input_" : "";
        TypeName type = field.type().seen();
        CodeBlock call = CodeBlock.of("owner.$L()", accessor.method().getSimpleName());
        CodeBlock value = accessor.type().getKind().isPrimitive()
                ? call
                : CodeBlock.of("$T.present($L, $S)", Api.FIELD_VALUES, call, field.label());
        CodeBlock read = field.type() instanceof FieldType.Plain || field.type() instanceof FieldType.Widened
                ? CodeBlock.of("return $L;\n", field.type().convert(value, field.label(), 0))
                : CodeBlock.of(
                        "var value = $L;\nreturn $L;\n",
                        value,
                        field.type().convert(CodeBlock.of("value"), field.label(), 0));
        String description = accessor.javadoc().description();

        MethodSpec.Builder getter = fieldForm(prefix, owner, accessor, ofInput, type)
                .addJavadoc(
                        "$L\n",
                        Javadoc.escaped(description.isEmpty() ? "The field " + field.label() + "." : description));
        if (!ofInput || !RESERVED.contains(accessor.name())) {
            getter.addAnnotation(annotation(Api.MIXFIX, path).build());
        }
        add(getter, owner, accessor, type, read);

        MethodSpec.Builder test = fieldForm("has_" + prefix, owner, accessor, ofInput, TypeName.BOOLEAN)
                .addJavadoc("Whether the field $L is neither null nor an empty optional.\n", field.label())
                .addAnnotation(annotation(Api.MIXFIX, "has(" + path + ")").build());
        add(test, owner, accessor, TypeName.BOOLEAN, presence(field, call));
    }

    private static CodeBlock presence(Model.Field field, CodeBlock call) {
        if (field.accessor().type().getKind().isPrimitive()) {
            return CodeBlock.of("return true;\n");
        }
        return field.type() instanceof FieldType.OptionalOf
                ? CodeBlock.of("var value = $L;\nreturn value != null && value.isPresent();\n", call)
                : CodeBlock.of("return $L != null;\n", call);
    }

    private MethodSpec.Builder fieldForm(
            String prefix, Model.Owner owner, Accessor accessor, boolean ofInput, TypeName result) {
        AnnotationSpec.Builder field = annotation(Api.FIELD, accessor.name());
        if (!accessor.formerNames().isEmpty()) {
            field.addMember("formerly", "{$L}", Sources.strings(accessor.formerNames()));
        }
        ParameterSpec.Builder term = ParameterSpec.builder(kind(TypeName.get(owner.type())), "owner");
        if (ofInput) {
            term.addAnnotation(ClassName.bestGuess(Api.INPUT));
        }
        List<String> names = Stream.concat(Stream.of(accessor.name()), accessor.formerNames().stream())
                .toList();
        return form(prefix, owner, names, result).addAnnotation(field.build()).addParameter(term.build());
    }

    /** Adds the form of a field, and its meaning. */
    private void add(MethodSpec.Builder form, Model.Owner owner, Accessor accessor, TypeName result, CodeBlock body) {
        if (mirrors.elements().isDeprecated(accessor.method())) {
            form.addAnnotation(Deprecated.class)
                    .addJavadoc(
                            "\n@deprecated $L\n",
                            Javadoc.escaped(accessor.javadoc().deprecation()));
        }
        MethodSpec.Builder meaning = meaning(form, result).addParameter(TypeName.get(owner.type()), "owner");
        if (!accessor.method().getThrownTypes().isEmpty()) {
            meaning.addException(Throwable.class);
        }
        meanings.addMethod(meaning.addCode(body).build());
    }

    private void addEnum(Model.Owner owner) {
        TypeName type = TypeName.get(owner.type());
        String name = owner.names().getFirst();
        MethodSpec.Builder literal = form("", owner, List.of("literal"), type)
                .addJavadoc("A constant of $L, written as a string.\n", name)
                .addAnnotation(ClassName.bestGuess(Api.BARE))
                .addParameter(type, "value");
        meanings.addMethod(meaning(literal, type)
                .addParameter(type, "value")
                .addStatement("return value")
                .build());
        addComparison(owner, "equal", "==", "the same");
        addComparison(owner, "notEqual", "!=", "different");
        TypeName text = ClassName.get(String.class);
        MethodSpec.Builder nameOf = form("", owner, List.of("name"), text)
                .addJavadoc("The name of a constant of $L.\n", name)
                .addAnnotation(annotation(Api.MIXFIX, "$value.name()").build())
                .addParameter(kind(type), "value");
        meanings.addMethod(meaning(nameOf, text)
                .addParameter(type, "value")
                .addStatement("return value.name()")
                .build());
    }

    private void addComparison(Model.Owner owner, String name, String symbol, String relation) {
        TypeName type = TypeName.get(owner.type());
        MethodSpec.Builder form = form("", owner, List.of(name), TypeName.BOOLEAN)
                .addJavadoc(
                        "Whether two constants of $L are $L.\n", owner.names().getFirst(), relation)
                .addAnnotation(AnnotationSpec.builder(ClassName.bestGuess(Api.INFIX))
                        .addMember("symbol", "$S", symbol)
                        .addMember("precedence", "$L", COMPARISON)
                        .build())
                .addParameter(kind(type), "a")
                .addParameter(kind(type), "b");
        meanings.addMethod(meaning(form, TypeName.BOOLEAN)
                .addParameter(type, "a")
                .addParameter(type, "b")
                .addStatement("return a $L b", symbol)
                .build());
    }

    /** Starts a form. Its former names are all the other pairs of a name of its owner and a name of the member. */
    private MethodSpec.Builder form(String prefix, Model.Owner owner, List<String> members, TypeName result) {
        List<String> names = owner.names().stream()
                .flatMap(type -> members.stream().map(member -> prefix + type + "_" + member))
                .distinct()
                .toList();
        // A form's name is its method's, less a last underscore.
        MethodSpec.Builder form = MethodSpec.methodBuilder(names.getFirst().replaceFirst("_$", "__"))
                .addModifiers(PUBLIC, ABSTRACT)
                .returns(kind(result.box()));
        if (names.size() > 1) {
            form.addAnnotation(AnnotationSpec.builder(ClassName.bestGuess(Api.FORMERLY))
                    .addMember("value", "{$L}", Sources.strings(names.subList(1, names.size())))
                    .build());
        }
        return form;
    }

    /** Adds a finished form to the syntax, and starts its meaning. */
    private MethodSpec.Builder meaning(MethodSpec.Builder form, TypeName result) {
        MethodSpec finished = form.build();
        syntax.addMethod(finished);
        return MethodSpec.methodBuilder(finished.name())
                .addAnnotation(ClassName.bestGuess(Api.PURE))
                .addModifiers(PUBLIC, STATIC)
                .returns(result.isBoxedPrimitive() ? result.unbox() : result);
    }

    private TypeName kind(TypeName type) {
        return ParameterizedTypeName.get(Api.KIND, witness, type);
    }

    private static AnnotationSpec.Builder annotation(String name, String value) {
        return AnnotationSpec.builder(ClassName.bestGuess(name)).addMember("value", "$S", value);
    }
}
