package dev.symantics.derive;

import static dev.symantics.derive.UserSource.IMPORTS;
import static dev.symantics.derive.UserSource.syntax;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.testing.compile.JavaFileObjects;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Declarations that the processor meets as class files: those of a library, and those that Gradle has processed again. */
class ClassFilesTest {
    /** The holes are not in the order of the parameters, so a guess would swap them. */
    private static final String TAKE =
            syntax("Own", "@Mixfix(\"take $part from $whole\") Int take(Int whole, Int part);");

    private static final String IN_DECLARED_ORDER = "new Notation.Words(\"take \"), new Notation.Hole(1)";

    @TempDir
    @SuppressWarnings("NullAway.Init")
    Path classes;

    @Test
    void aPatternKeepsItsHolesByTheNamesThatTheGeneratedClassHas() throws IOException {
        assertThat(compile(TAKE, "-g:none")).isEmpty();
        assertThat(processAgain("user.Own")).isEmpty();
        assertThat(generated("OwnForms")).contains(IN_DECLARED_ORDER);
    }

    @Test
    void withThatDeletedTheNamesAreThoseOfTheMeaning() throws IOException {
        assertThat(compile(TAKE, "-g")).isEmpty();
        delete("OwnForms");
        assertThat(processAgain("user.Own")).isEmpty();
        assertThat(generated("OwnForms")).contains(IN_DECLARED_ORDER);
    }

    @Test
    void withNoNamesAnywhereItCompilesAndWarnsWhereTheOrderIsAGuess() throws IOException {
        String forms = syntax(
                "Own",
                "@Mixfix(\"any #f of $v where $f\") Int any(Function<Int, Int> f, Int v);",
                "@Mixfix(\"$a to $b\") Int range(Int a, Int b);");
        assertThat(compile(forms, "-g:none")).isEmpty();
        delete("OwnForms");
        assertThat(processAgain("user.Own"))
                .singleElement()
                .asString()
                .startsWith("WARNING")
                .contains("'range'", "-parameters");
        assertThat(generated("OwnForms")).contains("new Parameter.Binder(\"f\"", "new Parameter.Single(\"v\"");
    }

    @Test
    void fieldsAreDerivedFromClassFilesAsFromSource() throws IOException {
        assertThat(compile("""
                record User(@Formerly("years") int age, List<? extends Integer> scores, Account account) {}
                class Account { public boolean isOpen() { return true; } public long getBalance() { return 0; } }
                @Fields record Facts(User user) {}
                """, "-g:none")).isEmpty();
        String fromSource = generated("FactsFields");
        assertThat(compile(
                        "@Fields record Login(User user) {}"
                                + "@Language interface L<R> extends FactsFields<R>, LoginFields<R> {}",
                        "-g:none"))
                .isEmpty();
        assertThat(generated("LoginFields")).isEqualTo(fromSource.replace("Facts", "Login"));
        delete("FactsFields");
        assertThat(processAgain("user.Facts")).isEmpty();
        assertThat(generated("FactsFields")).isEqualTo(fromSource);
    }

    @Test
    void aClassThatFieldsLeadToAndThatIsMissingIsNamed() throws IOException {
        assertThat(compile("record Account() {} record User(Account account) {}", "-g:none"))
                .isEmpty();
        delete("Account");
        assertThat(compile("@Fields record Facts(User user) {}", "-g:none"))
                .singleElement()
                .asString()
                .contains("the fields lead to user.Account, which cannot be found");
    }

    private List<String> compile(String declarations, String option) throws IOException {
        JavaFileObject file = JavaFileObjects.forSourceString("user.Source", "package user; " + IMPORTS + declarations);
        return javac(List.of(option), List.of(), List.of(file));
    }

    private List<String> processAgain(String name) throws IOException {
        return javac(List.of(), List.of(name), List.of());
    }

    /** Runs the compiler, and gives its errors and warnings. */
    private List<String> javac(List<String> more, List<String> names, List<JavaFileObject> files) throws IOException {
        Path sources = Files.createDirectories(classes.resolve("generated"));
        String path = classes + File.pathSeparator + System.getProperty("java.class.path");
        List<String> options =
                new ArrayList<>(List.of("-d", classes.toString(), "-s", sources.toString(), "-cp", path));
        options.addAll(more);
        DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
        JavaCompiler.CompilationTask task =
                ToolProvider.getSystemJavaCompiler().getTask(null, null, diagnostics, options, names, files);
        task.setProcessors(List.of(new DeriveProcessor()));
        task.call();
        return diagnostics.getDiagnostics().stream()
                .map(diagnostic -> diagnostic.getKind() + ": " + diagnostic.getMessage(Locale.ROOT))
                .toList();
    }

    private String generated(String name) throws IOException {
        return Files.readString(classes.resolve("generated/user/" + name + ".java"), UTF_8);
    }

    private void delete(String prefix) throws IOException {
        try (Stream<Path> files = Files.walk(classes)) {
            for (Path file : files.filter(f -> f.getFileName().toString().startsWith(prefix))
                    .toList()) {
                Files.delete(file);
            }
        }
    }
}
