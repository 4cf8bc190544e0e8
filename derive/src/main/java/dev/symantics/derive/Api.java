package dev.symantics.derive;

import com.palantir.javapoet.ClassName;
import java.util.Locale;
import javax.lang.model.element.TypeElement;

/**
 * The names of the library's classes, and of the classes that the processor writes. The library is compiled with the
 * processor, so the processor cannot depend on it, and must refer to it by name.
 */
final class Api {
    static final String SYNTAX = "dev.symantics.Syntax";
    static final String LANGUAGE = "dev.symantics.Language";
    static final String PURE = "dev.symantics.Pure";
    static final String INFIX = "dev.symantics.Infix";
    static final String PREFIX = "dev.symantics.Prefix";
    static final String MIXFIX = "dev.symantics.Mixfix";
    static final String BARE = "dev.symantics.Bare";
    static final String FIELDS = "dev.symantics.Fields";
    static final String FORMERLY = "dev.symantics.Formerly";
    static final String TYPE_NAME = "dev.symantics.TypeName";
    static final String CONVERSION = "dev.symantics.notation.Conversion";
    static final String FIELD = "dev.symantics.notation.Field";
    static final String INPUT = "dev.symantics.notation.Input";
    static final String LEXICON = "dev.symantics.notation.Lexicon";
    static final String PHRASE = "dev.symantics.notation.Phrase";
    static final String RESPELL = "dev.symantics.notation.Respell";

    /** The end of the name of the annotation that javac puts around a repeated one. */
    static final String SEVERAL = ".Several";

    /** The reader needs levels above a user's, for patterns that state no precedence. */
    static final int MAX_PRECEDENCE = 1_000_000;

    static final ClassName ANY = ClassName.get("dev.symantics", "Any");
    static final ClassName ASSOCIATIVITY = ClassName.get("dev.symantics", "Associativity");
    static final ClassName INTERPRETER = ClassName.get("dev.symantics", "Interpreter");
    static final ClassName KIND = ClassName.get("dev.symantics", "Kind");
    static final ClassName LANG = ClassName.get("dev.symantics", "Lang");
    static final ClassName LIMITS = ClassName.get("dev.symantics", "Limits");
    static final ClassName TERM = ClassName.get("dev.symantics", "Term");
    static final ClassName CODEC = ClassName.get("dev.symantics.form", "Codec");
    static final ClassName DERIVATION = ClassName.get("dev.symantics.form", "Derivation");
    static final ClassName FIELD_VALUES = ClassName.get("dev.symantics.form", "FieldValues");
    static final ClassName FORM = ClassName.get("dev.symantics.form", "Form");
    static final ClassName NOTATION = ClassName.get("dev.symantics.form", "Notation");
    static final ClassName PARAMETER = ClassName.get("dev.symantics.form", "Parameter");
    static final ClassName TEMPLATE = ClassName.get("dev.symantics.form", "Template");
    static final ClassName DIALECT = ClassName.get("dev.symantics.notation", "Dialect");
    static final ClassName TOKEN = ClassName.get("dev.symantics.notation", "Token");
    static final ClassName TYPE = ClassName.get("dev.symantics.type", "Type");

    private Api() {}

    static ClassName formsOf(TypeElement syntax) {
        return beside(syntax, "Forms");
    }

    static ClassName langOf(TypeElement language) {
        return beside(language, "Lang");
    }

    static ClassName fieldsOf(TypeElement root) {
        return beside(root, "Fields");
    }

    /** {@code anyLine} becomes {@code ANY_LINE}. */
    static String constantName(CharSequence name) {
        return name.toString().replaceAll("(?<=[\\p{Ll}\\d])(?=\\p{Lu})", "_").toUpperCase(Locale.ROOT);
    }

    /** A nested {@code Outer.Inner} gives {@code Outer_Inner}, in the same package. */
    private static ClassName beside(TypeElement declaration, String suffix) {
        ClassName name = ClassName.get(declaration);
        return ClassName.get(name.packageName(), String.join("_", name.simpleNames()) + suffix);
    }
}
