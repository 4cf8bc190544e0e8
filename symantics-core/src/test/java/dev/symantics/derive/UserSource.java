package dev.symantics.derive;

import static com.google.testing.compile.CompilationSubject.assertThat;
import static com.google.testing.compile.Compiler.javac;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.JavaFileObjects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.JavaFileObject;

/** Compiles declarations as a user's build would. */
final class UserSource {
    /** Marks the line on which a mistake must be reported. */
    static final String HERE = "// here";

    static final String IMPORTS = "import dev.symantics.*; import dev.symantics.base.*;"
            + " import dev.symantics.notation.*; import java.util.*; import java.util.function.*;\n";

    /** A class that shares a file with another is warned of, whatever the processor writes. */
    static final String LINT = "-Xlint:all,-auxiliaryclass";

    private static final Pattern FORM = Pattern.compile("(<\\w> )?Kind<R, (\\w+)> (\\w+)\\((.*)\\);");

    private UserSource() {}

    static JavaFileObject file(String declarations) {
        return JavaFileObjects.forSourceString("user.Own", "package user; " + IMPORTS + declarations);
    }

    /**
     * A syntax with a fitting meaning for each form. A form is one line, in which {@code Int} and {@code Str} are short for
     * a term of that type.
     */
    static String syntax(String name, String... lines) {
        String forms = String.join("\n", lines)
                .replaceAll("\\bInt\\b", "Kind<R, Long>")
                .replaceAll("\\bStr\\b", "Kind<R, String>");
        StringBuilder meanings = new StringBuilder();
        for (Matcher form = FORM.matcher(forms); form.find(); ) {
            String parameters =
                    form.group(4).replaceAll("@\\w+(\\(.*?\\))? ", "").replaceAll("Kind<R, (\\w+)>", "$1");
            String variable = form.group(1) == null ? "" : form.group(1);
            meanings.append("static %s%s %s(%s) { return null; }\n"
                    .formatted(variable, form.group(2), form.group(3), parameters));
        }
        return "@Syntax interface " + name + "<R> {\n" + forms + "\nfinal class Meaning {\n" + meanings + "}\n}\n";
    }

    static Compilation compile(JavaFileObject... files) {
        return javac().withProcessors(new DeriveProcessor()).withOptions(LINT).compile(files);
    }

    static void assertAccepted(String declarations) {
        assertThat(compile(file(declarations))).succeededWithoutWarnings();
    }

    static void assertRefusedHere(String declarations, String message) {
        JavaFileObject file = file(declarations);
        Compilation compilation = compile(file);
        assertThat(compilation).hadErrorContaining(message).inFile(file).onLineContaining(HERE);
        assertThat(compilation).hadErrorCount(1);
    }
}
