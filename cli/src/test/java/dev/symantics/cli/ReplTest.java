package dev.symantics.cli;

import static dev.symantics.cli.Outcome.prints;
import static dev.symantics.pcf.PcfLang.PCF;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.symantics.Limits;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ReplTest {
    private final ByteArrayOutputStream output = new ByteArrayOutputStream();
    private final Repl repl = new Repl(
            new Workspace(PCF, Limits.DEFAULT, new Inputs(PCF, null, false), List.of(), Map.of()),
            new Streams(InputStream.nullInputStream(), output, output, false));

    @Test
    void pastedLinesAreSeparateInputs() {
        Prompt.answerEach("x = 20\ny = x + 1\r\nx + y\r:quit\n99", repl);

        assertThat(output.toString(UTF_8).lines()).containsExactly("x : Int", "y : Int", "41");
    }

    @Test
    void aDefinitionIsPolymorphicAndKeepsWhatItWasMadeFrom() {
        assertThat(typing(
                        "id = \\x -> x", "n = id 20", "m = if id true then n + 1 else 0", "n = 0", "m * 2", "it == 42"))
                .isEqualTo(prints("id : a -> a", "n : Int", "m : Int", "n : Int", "42", "true"));
    }

    @Test
    void aDefinitionMayHaveParameters() {
        assertThat(typing(
                        "plus(a, b) = a + b",
                        "plus(40, 2)",
                        "inc = plus 1",
                        "plus(a, b) = 0",
                        "inc 1",
                        ":show source \\n -> (n) + 1"))
                .isEqualTo(prints(
                        "plus : Int -> Int -> Int",
                        "42",
                        "inc : Int -> Int",
                        "plus : a -> b -> Int",
                        "2",
                        "\\n -> n + 1"));
    }

    @Test
    void aWarningDoesNotStopALine() {
        assertThat(typing("1", "8.0 + 1")).satisfies(outcome -> {
            assertThat(outcome.status()).isZero();
            assertThat(outcome.out()).isEqualTo("1\n9\n");
            assertThat(outcome.err()).startsWith("warning:2:1: ");
        });
    }

    @Test
    void commands() {
        assertThat(typing(
                        ":t \\x -> x + 1",
                        ":view 1 - 2",
                        ":json 7",
                        ":pass push-neg,flatten -(1 + 2)",
                        ":engine name",
                        ":trace it",
                        ":list",
                        ":quit",
                        "99"))
                .isEqualTo(prints(
                        "Int -> Int",
                        "(1 + (-2))",
                        "{\"symantics\": 1, \"term\": [\"lit\", 7]}",
                        "((-1) + (-2))",
                        "engine name",
                        "-(1) = -1",
                        "-1 - 2 = -3",
                        "-3",
                        "it : Int"));
    }

    @Test
    void anErrorIsReportedAndTheLoopGoesOn() {
        assertThat(typing("x = 1", "x = 1 + true", ":nope", ":engine fast", "if = 2", ":type", "x"))
                .satisfies(outcome -> {
                    assertThat(outcome.status()).isEqualTo(1);
                    assertThat(outcome.out()).isEqualTo("x : Int\n1\n");
                    assertThat(outcome.err())
                            .contains(
                                    "error:2:9: expected Int, found Bool\n  x = 1 + true\n          ^",
                                    "no command ':nope'",
                                    "no engine 'fast'",
                                    "'if' is a word of the language",
                                    "write :type TERM");
                });
    }

    @Test
    void theUsualSlipsGetAdvice() {
        assertThat(typing("quit").err()).endsWith("as :help and :quit do.\n");
        assertThat(typing("f x = x + 1").err()).endsWith("f = \\x -> ...\n");
        assertThat(typing("f = \\n -> f n").err()).endsWith("f = fix f. ...\n");
        assertThat(typing("f = g").err()).endsWith("^\n");
    }

    @Test
    void definitionsAndTermsAreSavedAndLoaded(@TempDir Path folder) {
        String all = "\"" + folder.resolve("my names.txt") + "\"";
        Path one = folder.resolve("one.json");
        assertThat(typing("é = \\(x : Int) -> x", ":save " + all, ":save " + one + " é 42")
                        .status())
                .isZero();
        assertThat(typing(":load " + all, ":load " + one, "é it"))
                .isEqualTo(prints("é : Int -> Int", "it : Int", "42"));
        assertThat(folder.toFile().list()).hasSize(2);
    }

    @Test
    void aFailedSaveOrLoadChangesNothing(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("names"), "a = 1\nb = a + true\n");
        Outcome outcome =
                typing(":save " + file + " 1 +", ":save " + file, ":save " + folder + " 1", ":load " + file, ":list");
        assertThat(outcome.out()).isEmpty();
        assertThat(outcome.err()).contains("nothing is defined", "not an ordinary file", "names:2:9: expected Int");
        assertThat(file).hasContent("a = 1\nb = a + true\n");
        assertThat(folder.toFile().list()).hasSize(1);
    }

    @ParameterizedTest
    @EnumSource
    @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void anInterruptEndsARun(Engine engine) throws InterruptedException {
        repl.answer(":engine " + engine);
        Thread run = Thread.ofPlatform().daemon().start(() -> repl.answer("fix y. y"));
        Thread.sleep(100);
        run.interrupt();
        run.join();
        assertThat(repl.answer("6 * 7")).isTrue();
        assertThat(output.toString(StandardCharsets.UTF_8)).endsWith("error: the run was interrupted\n42\n");
    }

    @Test
    void completionFollowsTheCommand() {
        repl.answer("answer = 42");
        assertThat(repl.completions("", ":t")).contains(":type", ":trace");
        assertThat(repl.completions(":engine ", "")).contains("machine").doesNotContain("answer");
        assertThat(repl.completions(":pass flatten,", "")).contains("push-neg");
        assertThat(repl.completions(":load ", "../examples/terms/p")).contains("../examples/terms/power.json");
        assertThat(repl.completions("1 + ", "")).contains("answer", "fix", "mul");
    }

    private static Outcome typing(String... lines) {
        return Outcome.withInput(String.join("\n", lines), "repl");
    }
}
