package dev.symantics.derive;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;

/**
 * Lets a generated class reach the members of an interface whose name one of its own constants hides.
 *
 * <p>The syntax {@code ACL} with a form {@code acl} gets a constant {@code ACL}, and in the expression {@code
 * ACL.Meaning.acl()} Java takes that name for the constant. A class in the default package has no longer name. But where
 * only a type can stand, the name still means the type. So the class declares {@code interface DeclaredACL extends
 * ACL<Any>}, which inherits the members, and writes {@code DeclaredACL.Meaning.acl()}.
 */
final class Aliases {
    private final ClassName generated;
    private final Set<String> constants;
    private final Map<TypeElement, TypeSpec> aliases = new LinkedHashMap<>();

    Aliases(ClassName generated, Set<String> constants) {
        this.generated = generated;
        this.constants = constants;
    }

    /** A name for an interface that may stand before a dot in an expression. */
    ClassName nameOf(TypeElement declaration) {
        ClassName name = ClassName.get(declaration);
        if (!constants.contains(name.topLevelClassName().simpleName())) {
            return name;
        }
        String alias = "Declared" + String.join("_", name.simpleNames());
        TypeName parent = declaration.getTypeParameters().isEmpty() ? name : ParameterizedTypeName.get(name, Api.ANY);
        aliases.putIfAbsent(
                declaration,
                TypeSpec.interfaceBuilder(alias)
                        .addModifiers(Modifier.PRIVATE)
                        .addSuperinterface(parent)
                        .build());
        return generated.nestedClass(alias);
    }

    /** The interfaces that the generated class must declare, once all its code has been written. */
    List<TypeSpec> declarations() {
        return List.copyOf(aliases.values());
    }
}
