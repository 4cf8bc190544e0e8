package dev.symantics.derive;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Reads the typing rule of a form from its method. */
record SignatureReader(Mirrors mirrors, TypeElement syntax, ExecutableElement method, Mistakes mistakes) {
    /** The types for which the library brings a codec, enums aside. Its {@code StandardCodecs} has the same list. */
    private static final Set<String> STANDARD_LITERALS = Set.of(
            "java.lang.Long",
            "java.lang.Integer",
            "java.lang.Short",
            "java.lang.Byte",
            "java.lang.Double",
            "java.lang.Float",
            "java.lang.Boolean",
            "java.lang.Character",
            "java.lang.String",
            "java.math.BigInteger",
            "java.math.BigDecimal",
            "java.net.URI",
            "java.util.Currency",
            "java.util.UUID",
            "java.time.Duration",
            "java.time.Instant",
            "java.time.LocalDate",
            "java.time.LocalDateTime",
            "java.time.LocalTime",
            "java.time.MonthDay",
            "java.time.OffsetDateTime",
            "java.time.OffsetTime",
            "java.time.Period",
            "java.time.Year",
            "java.time.YearMonth",
            "java.time.ZoneId",
            "java.time.ZonedDateTime");

    private static final String FUNCTIONS = "java\\.util\\.function\\.(Bi)?Function|io\\.vavr\\.Function[3-8]";

    static boolean isFunction(TypeMirror type) {
        return Mirrors.nameOf(type).matches(FUNCTIONS);
    }

    /** Whether a literal of this type needs no codec from the user. */
    static boolean hasStandardCodec(TypeMirror type) {
        return STANDARD_LITERALS.contains(Mirrors.nameOf(type))
                || Mirrors.classOf(type).getKind() == ElementKind.ENUM;
    }

    /** The signature, unless a type in it is wrong. */
    Optional<Model.Signature> read() {
        Mirrors.requireResolved(method.getReturnType());
        method.getParameters().forEach(parameter -> Mirrors.requireResolved(parameter.asType()));
        mistakes.require(
                !Mirrors.has(method, Api.PURE),
                method,
                "@Pure describes a meaning: move it to Meaning." + method.getSimpleName());
        mistakes.require(
                method.getThrownTypes().isEmpty(), method, "a form only builds a term: move 'throws' to its meaning");
        Optional<TypeMirror> result = mistakes.attempt(this::result);
        List<Model.Parameter> parameters = method.getParameters().stream()
                .flatMap(parameter -> mistakes.attempt(() -> parameter(parameter)).stream())
                .toList();
        return result.filter(type -> parameters.size() == method.getParameters().size())
                .map(type -> new Model.Signature(
                        method, new ParameterNames(mirrors, method, mistakes).read(), parameters, type));
    }

    private TypeMirror result() {
        for (TypeParameterElement variable : method.getTypeParameters()) {
            if (!Mirrors.isUnbounded(variable.getBounds())) {
                throw new Mistake(
                        method,
                        "types are simple, so " + variable + " cannot have a bound: remove it, or write one form for"
                                + " each type");
            }
        }
        if (!isTerm(method.getReturnType())) {
            throw new Mistake(method, "a form returns a term: make it return " + term("T") + ", where T is its type");
        }
        return typeOf(method.getReturnType(), method);
    }

    private Model.Parameter parameter(VariableElement parameter) {
        TypeMirror type = parameter.asType();
        String name = Mirrors.nameOf(type);
        List<? extends TypeMirror> arguments = Mirrors.argumentsOf(type);
        boolean ofTerms = !arguments.isEmpty() && arguments.stream().allMatch(this::isTerm);
        if (isTerm(type)) {
            return new Model.Single(typeOf(type, parameter));
        } else if (ofTerms && name.equals("java.util.List")) {
            return new Model.Many(typeOf(arguments.getFirst(), parameter));
        } else if (ofTerms && isFunction(type)) {
            List<TypeMirror> types =
                    arguments.stream().map(term -> typeOf(term, parameter)).toList();
            return new Model.Binder(name, types.subList(0, types.size() - 1), types.getLast());
        }
        return literal(parameter);
    }

    private Model.Literal literal(VariableElement parameter) {
        TypeMirror type = mirrors.boxed(parameter.asType());
        String shown = Mirrors.show(type);
        if (Mirrors.nameOf(type).equals("java.util.function.Supplier")) {
            throw new Mistake(
                    parameter,
                    "to evaluate an argument on demand, declare it as " + term("T")
                            + " here, and take a Supplier<T> in the meaning");
        }
        if (type instanceof ArrayType array && isTerm(array.getComponentType())) {
            throw new Mistake(
                    parameter,
                    "for any number of terms, take a List<" + Mirrors.show(array.getComponentType())
                            + ">, and write the" + " form with @Mixfix(value = \"" + Model.nameOf(method) + "($"
                            + parameter + ")\", separator = \",\")");
        }
        if (Mirrors.nameOf(type).isEmpty()
                || !Mirrors.classOf(type).getTypeParameters().isEmpty()) {
            throw new Mistake(
                    parameter,
                    "a form cannot take a " + shown + ": use a term, " + term("T") + "; a List of terms; a Function"
                            + " from terms to a term; or a literal of a class with no type parameters"
                            + adviceOnArray(type));
        }
        Mirrors.requireVisible(Mirrors.classOf(type), parameter);
        Optional<VariableElement> codec = mirrors.constant(syntax, Api.CODEC, type);
        if (codec.isEmpty() && !hasStandardCodec(type)) {
            throw new Mistake(
                    parameter,
                    "a literal of type " + shown + " needs a codec: add 'Codec<" + shown + "> "
                            + Api.constantName(Mirrors.classOf(type).getSimpleName()) + " = Codec.of(" + shown
                            + ".class, write, read);' to " + syntax.getSimpleName() + ", or take a term, "
                            + term(shown));
        }
        return new Model.Literal(type, codec);
    }

    private boolean isTerm(TypeMirror type) {
        return Mirrors.is(type, Api.KIND)
                && !Mirrors.argumentsOf(type).isEmpty()
                && mirrors.types().isSameType(Mirrors.argumentsOf(type).getFirst(), witness());
    }

    /** The {@code A} of {@code Kind<R, A>}. */
    private TypeMirror typeOf(TypeMirror term, Element place) {
        TypeMirror type = Mirrors.argumentsOf(term).getLast();
        requireSimple(type, place);
        return type;
    }

    private void requireSimple(TypeMirror type, Element place) {
        if (type.getKind() == TypeKind.TYPEVAR && !mirrors.types().isSameType(type, witness())) {
            return;
        }
        if (!(type instanceof DeclaredType declared)
                || declared.getTypeArguments().size()
                        != Mirrors.classOf(type).getTypeParameters().size()) {
            throw new Mistake(
                    place,
                    Mirrors.show(type) + " cannot be the type of a term: use a class with all its type arguments, or"
                            + " a type variable of the method, and no wildcard or array" + adviceOnArray(type));
        }
        Mirrors.requireVisible(declared.asElement(), place);
        declared.getTypeArguments().forEach(argument -> requireSimple(argument, place));
    }

    private static String adviceOnArray(TypeMirror type) {
        if (type.getKind() != TypeKind.ARRAY) {
            return "";
        }
        String element = Mirrors.show(type).replaceAll("\\W.*", "");
        String name = Character.toUpperCase(element.charAt(0)) + element.substring(1) + "s";
        return ". Put a record around the array: 'record " + name + "("
                + Mirrors.show(type).replace("...", "[]") + " values) {}'";
    }

    private TypeMirror witness() {
        return syntax.getTypeParameters().getFirst().asType();
    }

    private String term(String type) {
        return "Kind<" + witness() + ", " + type + ">";
    }
}
