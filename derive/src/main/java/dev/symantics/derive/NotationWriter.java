package dev.symantics.derive;

import com.palantir.javapoet.CodeBlock;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;

/**
 * Writes the calls that describe how a form is written. Readers go by its templates. The view goes by its {@code
 * Notation}, which is simpler, so a form gets the nearest one: {@code "$m[$k]"} prints as it is written, and {@code
 * "max($items)"} with a separator prints as a call.
 */
record NotationWriter(Model.Writing writing, Mirrors mirrors) {
    private static final String SPELLED_BY_THE_VIEW =
            "java\\.lang\\.(Long|Integer|Short|Byte|Double|Float|Boolean|String)|java\\.math\\..*";

    CodeBlock write() {
        CodeBlock.Builder code = CodeBlock.builder();
        Optional<CodeBlock> bare = bareNotation();
        Optional<CodeBlock> notation = operator().or(() -> bare).or(this::pattern);
        notation.ifPresent(written -> code.add("\n.written($L)", written));
        if (writing.bare() && (bare.isEmpty() || !bare.equals(notation))) {
            code.add("\n.bare()");
        }
        if (notation.isEmpty() || writing.bare() || !notationSaysAll()) {
            writing.templates().forEach(template -> code.add("\n.template($L)", template(template)));
        }
        writing.phrase().ifPresent(phrase -> code.add("\n.phrase($S)", phrase));
        if (Mirrors.has(method(), Api.CONVERSION)) {
            code.add("\n.conversion()");
        }
        names(code, "field", writing.fieldNames());
        names(code, "formerly", Annotated.formerNames(method()));
        Javadoc javadoc = Javadoc.of(method(), mirrors);
        if (mirrors.elements().isDeprecated(method())) {
            code.add("\n.deprecated($S)", javadoc.deprecation());
        }
        if (!javadoc.description().isEmpty()) {
            code.add("\n.documented($S)", javadoc.description());
        }
        return code.build();
    }

    /** Whether the library can work out the form's templates from its notation alone. */
    private boolean notationSaysAll() {
        int implied = Annotated.find(method(), Api.INFIX)
                .map(infix -> infix.number("precedence"))
                .orElse(Mirrors.has(method(), Api.PREFIX) ? Template.TIGHT_PREFIX : 0);
        return writing.templates().size() == 1
                && writing.templates().getFirst().precedence() == implied
                && writing.templates().getFirst().associativity().equals(Template.LEFT);
    }

    private Optional<CodeBlock> operator() {
        return Annotated.find(method(), Api.INFIX)
                .map(infix -> make("Infix", "$S, $L", infix.string("symbol"), infix.number("precedence")))
                .or(() -> Annotated.find(method(), Api.PREFIX)
                        .map(prefix -> make("Prefix", "$S, $S", prefix.string("symbol"), prefix.string("joins"))))
                .filter(notation -> !hasInput());
    }

    private Optional<CodeBlock> bareNotation() {
        if (!writing.bare() || hasInput()) {
            return Optional.empty();
        }
        if (!(writing.signature().parameters().getFirst() instanceof Model.Literal literal)) {
            return Optional.of(make("Application", ""));
        }
        boolean spelled = Mirrors.nameOf(literal.type()).matches(SPELLED_BY_THE_VIEW)
                || Mirrors.classOf(literal.type()).getKind() == ElementKind.ENUM;
        return spelled && literal.codec().isEmpty() ? Optional.of(make("Literal", "")) : Optional.empty();
    }

    private Optional<CodeBlock> pattern() {
        return writing.templates().stream()
                .findFirst()
                .filter(first -> first.hasWords() && first.separator().isEmpty() && !first.sharesVariable())
                .filter(first -> !hasInput() && !writing.hasNameHole())
                .map(first -> make(
                        "Mixfix",
                        "$T.of($Z$L), $L",
                        List.class,
                        pieces(first),
                        Annotated.all(method(), Api.MIXFIX).getFirst().flag("recursive")));
    }

    private static CodeBlock template(Template template) {
        return CodeBlock.of(
                "$L, $T.$L, $S,$W$L",
                template.precedence() == Template.TIGHT_PREFIX
                        ? CodeBlock.of("$T.TIGHT_PREFIX", Api.TEMPLATE)
                        : template.precedence(),
                Api.ASSOCIATIVITY,
                template.associativity(),
                template.separator(),
                pieces(template));
    }

    private static CodeBlock pieces(Template template) {
        return template.pieces().stream()
                .map(piece -> switch (piece) {
                    case Template.Words(String text) -> make("Words", "$S", text);
                    case Template.Hole(int parameter) -> make("Hole", "$L", parameter);
                    case Template.Variable(int parameter, int index) -> make("Variable", "$L, $L", parameter, index);
                })
                .collect(CodeBlock.joining(",$W"));
    }

    private static void names(CodeBlock.Builder code, String method, List<String> names) {
        if (!names.isEmpty()) {
            code.add("\n.$L($L)", method, Sources.strings(names));
        }
    }

    private static CodeBlock make(String notation, String format, Object... arguments) {
        return CodeBlock.of("new $T($L)", Api.NOTATION.nestedClass(notation), CodeBlock.of(format, arguments));
    }

    private boolean hasInput() {
        return writing.signature().written().size()
                < writing.signature().parameters().size();
    }

    private ExecutableElement method() {
        return writing.signature().method();
    }
}
