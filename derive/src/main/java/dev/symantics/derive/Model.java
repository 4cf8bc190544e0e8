package dev.symantics.derive;

import com.palantir.javapoet.CodeBlock;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeMirror;

/** What the readers find in a declaration that is right, and all that the writers need. */
interface Model {
    record Syntax(TypeElement declaration, List<Form> forms, List<Instance> instances) {}

    record Language(TypeElement declaration, List<TypeElement> syntaxes, List<TypeElement> types) {}

    /** A form's method, taken apart. */
    record Signature(ExecutableElement method, List<Parameter> parameters, TypeMirror result) {}

    /**
     * A form's meaning.
     *
     * @param onDemand for each parameter, whether the meaning takes a supplier there
     */
    record Meaning(ExecutableElement method, List<Boolean> onDemand) {}

    record Form(Signature signature, Meaning meaning, Optional<CodeBlock> notation) {}

    /** A class that implements a syntax for one interpreter. */
    record Instance(TypeElement instance, TypeElement interpreter) {}

    sealed interface Parameter {}

    /**
     * A Java value.
     *
     * @param codec the constant that holds the user's codec, if there is one
     */
    record Literal(TypeMirror type, Optional<VariableElement> codec) implements Parameter {}

    record Single(TypeMirror type) implements Parameter {}

    record Many(TypeMirror element) implements Parameter {}

    record Binder(String function, List<TypeMirror> variables, TypeMirror body) implements Parameter {}

    /** The name of a form: its method's, less a trailing underscore. */
    static String nameOf(ExecutableElement method) {
        return method.getSimpleName().toString().replaceFirst("(?<=.)_$", "");
    }
}
