package dev.symantics.derive;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.NameAllocator;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.TypeVariableName;
import com.palantir.javapoet.WildcardTypeName;
import java.util.function.Function;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;

/** Writes the class that stands for a language, and makes its terms. */
final class LangWriter {
    private final Model.Language language;
    private final ClassName name;
    private final TypeName anyInstance;
    private final TypeVariableName witness;
    private final TypeVariableName type;
    private final TypeVariableName result;

    LangWriter(Model.Language language, Mirrors mirrors) {
        this.language = language;
        this.name = ClassName.get(language.declaration());
        this.anyInstance = ParameterizedTypeName.get(name, WildcardTypeName.subtypeOf(Object.class));
        NameAllocator variables = new NameAllocator();
        this.witness = TypeVariableName.get(variables.newName(
                Sources.witnessOf(language.declaration(), mirrors).name()));
        if (!name.simpleName().equals(witness.name())) {
            variables.newName(name.simpleName());
        }
        this.type = TypeVariableName.get(variables.newName("A"));
        this.result = TypeVariableName.get(variables.newName("T"));
    }

    TypeSpec write() {
        ClassName self = Api.langOf(language.declaration());
        return Sources.classFor(language.declaration(), self)
                .addJavadoc("The language {@link $T}.\n", name)
                .superclass(ParameterizedTypeName.get(Api.LANG, anyInstance))
                .addField(FieldSpec.builder(self, Api.constantName(name.simpleName()), PUBLIC, STATIC, FINAL)
                        .addJavadoc("The language, as a value.\n")
                        .initializer("new $T()", self)
                        .build())
                .addMethod(constructor())
                .addMethod(term("A term of this language. Its body is called once for each interpreter, and must have"
                                + " no effects.")
                        .addStatement("return term(body, $T.DEFAULT)", Api.LIMITS)
                        .build())
                .addMethod(term("A term of this language, with its own limit on size.")
                        .addParameter(Api.LIMITS, "limits")
                        .addStatement("return written(limits, interpreter -> body.apply(new Instance<>(interpreter)))")
                        .build())
                .addMethod(interpret("A term under any instance of this language: yours, or that of an enclosing term.")
                        .returns(kind(witness))
                        .addStatement("return interpret(term, instance, result -> result)")
                        .build())
                .addMethod(interpretAndFinish())
                .addMethod(interpreter())
                .addType(instance())
                .build();
    }

    private MethodSpec constructor() {
        return MethodSpec.constructorBuilder()
                .addModifiers(PRIVATE)
                .addStatement(
                        "super($T.class,$W$L,$W$L)",
                        name,
                        Sources.list(language.syntaxes().stream().map(s -> CodeBlock.of("$T.all()", Api.formsOf(s)))),
                        Sources.list(language.types().stream().map(t -> CodeBlock.of("$T.class", ClassName.get(t)))))
                .build();
    }

    private MethodSpec.Builder term(String javadoc) {
        return MethodSpec.methodBuilder("term")
                .addJavadoc(javadoc + "\n")
                .addModifiers(PUBLIC)
                .addTypeVariable(type)
                .returns(ParameterizedTypeName.get(Api.TERM, anyInstance, type))
                .addParameter(function(ParameterizedTypeName.get(name, Api.ANY), kind(Api.ANY)), "body");
    }

    private MethodSpec.Builder interpret(String javadoc) {
        return MethodSpec.methodBuilder("interpret")
                .addJavadoc(javadoc + "\n")
                .addModifiers(PUBLIC)
                .addTypeVariable(witness)
                .addTypeVariable(type)
                .addParameter(
                        ParameterizedTypeName.get(Api.TERM, WildcardTypeName.supertypeOf(anyInstance), type), "term")
                .addParameter(ParameterizedTypeName.get(name, witness), "instance");
    }

    private MethodSpec interpretAndFinish() {
        return interpret(
                        "A term under an instance, and then {@code finish}, both on a stack as deep as the term needs.")
                .addTypeVariable(result)
                .addParameter(
                        function(WildcardTypeName.supertypeOf(kind(witness)), WildcardTypeName.subtypeOf(result)),
                        "finish")
                .returns(result)
                .addStatement(
                        "return $T.<$T, $T, $T>interpretWith(term, instance, finish)", Api.LANG, witness, type, result)
                .build();
    }

    private MethodSpec interpreter() {
        return MethodSpec.methodBuilder("interpreter")
                .addJavadoc("An instance of this language as an interpreter, to hand to another.\n")
                .addModifiers(PUBLIC)
                .addTypeVariable(witness)
                .returns(ParameterizedTypeName.get(Api.INTERPRETER, witness))
                .addParameter(ParameterizedTypeName.get(name, witness), "instance")
                .addStatement("return interpreterOf(instance)")
                .build();
    }

    /** The instance of the whole language: one instance for each syntax, and each form passed to its own. */
    private TypeSpec instance() {
        TypeSpec.Builder instance = TypeSpec.classBuilder("Instance")
                .addModifiers(PRIVATE, STATIC, FINAL)
                .addTypeVariable(witness)
                .superclass(ParameterizedTypeName.get(Api.LANG.nestedClass("Dispatch"), witness))
                .addSuperinterface(ParameterizedTypeName.get(name, witness));
        MethodSpec.Builder constructor = MethodSpec.constructorBuilder()
                .addParameter(ParameterizedTypeName.get(Api.INTERPRETER, witness), "interpreter")
                .addStatement("super(interpreter)");
        NameAllocator fields = new NameAllocator();
        for (TypeElement syntax : language.syntaxes()) {
            String simple = syntax.getSimpleName().toString();
            String field = fields.newName(Character.toLowerCase(simple.charAt(0)) + simple.substring(1));
            instance.addField(ParameterizedTypeName.get(ClassName.get(syntax), witness), field, PRIVATE, FINAL);
            constructor.addStatement("this.$L = $T.instance(interpreter)", field, Api.formsOf(syntax));
            for (ExecutableElement form : Mirrors.abstractMethodsOf(syntax)) {
                CodeBlock call = CodeBlock.of("this.$L.$L($L)", field, form.getSimpleName(), Sources.argumentsOf(form));
                instance.addMethod(Sources.overriding(form, witness, call));
            }
        }
        return instance.addMethod(constructor.build()).build();
    }

    private TypeName kind(TypeName interpreter) {
        return ParameterizedTypeName.get(Api.KIND, interpreter, type);
    }

    private static TypeName function(TypeName from, TypeName to) {
        return ParameterizedTypeName.get(ClassName.get(Function.class), from, to);
    }
}
