package dev.symantics.cli;

import static dev.symantics.cli.Outcome.prints;
import static dev.symantics.cli.Outcome.refuses;
import static org.assertj.core.api.Assertions.assertThat;

import dev.symantics.Infix;
import dev.symantics.Kind;
import dev.symantics.Language;
import dev.symantics.Syntax;
import dev.symantics.pcf.Pcf;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandsTest {
    private static final String POWER = "../examples/terms/power.json";

    @Syntax
    @Language
    interface Calc<R> extends Pcf<R> {
        @Infix(symbol = "/", precedence = 7)
        Kind<R, Long> div(Kind<R, Long> a, Kind<R, Long> b);

        Kind<R, String> text(String text);

        final class Meaning {
            private Meaning() {}

            static long div(long a, long b) {
                return a / b;
            }

            static String text(String text) {
                return text;
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"power.json, 128", "power.sym, 128", "sum.tree, 5", "fib.sym, <function : Int -> Int>"})
    void theFormatOfAFileIsToldFromItsContent(String file, String value) throws IOException {
        Path path = Path.of("../examples/terms", file);
        assertThat(Outcome.of("run", path.toString())).isEqualTo(prints(value));
        assertThat(Outcome.withInput(Files.readString(path), "run", "-")).isEqualTo(prints(value));
    }

    @ParameterizedTest
    @EnumSource
    void everyEngineRunsATermAndHonoursTheStepLimit(Engine engine) {
        assertThat(Outcome.of("run", POWER, "--engine", engine.toString())).isEqualTo(prints("128"));
        assertThat(Outcome.of("run", "-e", "fix y. y", "--engine", engine.toString(), "--max-steps", "1000"))
                .isEqualTo(refuses("-e: the run is longer than the step limit of 1,000 steps"));
    }

    @Test
    void thePresetIsOfferedAndTheOtherOptionsChangeIt() {
        assertThat(Outcome.of("run", "--untrusted", "-e", "fix x. x + 0").err()).contains("2,000 pending calls");
        assertThat(Outcome.of("run", "--max-calls", "7", "--untrusted", "-e", "fix x. x + 0")
                        .err())
                .contains("7 pending calls");
    }

    @Test
    void recursionGoesAMillionDeep() {
        assertThat(Outcome.of("run", "-e", "fix f. \\n -> if n <= 0 then 0 else 1 + f (n - 1)", "--arg", "1000000"))
                .isEqualTo(prints("1000000"));
    }

    @Test
    void argumentsAreTermsAndAreChecked() {
        assertThat(Outcome.of("run", "-e", "\\f -> \\x -> f (f x)", "--arg", "\\n -> n * 3", "--arg", "-2"))
                .isEqualTo(prints("-18"));
        assertThat(Outcome.of("run", "-e", "\\x -> x + 1", "--arg", "true"))
                .isEqualTo(refuses("-e: --arg 'true': expected Int, found Bool"));
        assertThat(Outcome.of("run", "-e", "1", "--arg", "2").err()).contains("takes no further argument");
        assertThat(Outcome.of("run", "-e", "\\x -> x", "--arg", "1 +").err()).startsWith("--arg:1:4: ");
    }

    @Test
    void passesAreAppliedInOrderAndBeforeArguments() {
        assertThat(Outcome.of("show", "-e", "-(1 + 2) + 3", "--pass", "push-neg,flatten"))
                .isEqualTo(prints("((-1) + ((-2) + 3))"));
        assertThat(Outcome.of("check", "-e", "1 + 2", "--pass", "cps")).isEqualTo(prints("(Int -> a) -> a"));
        assertThat(Outcome.of("run", POWER, "--pass", "cps-one-pass", "--arg", "\\x -> x"))
                .isEqualTo(prints("128"));
    }

    @ParameterizedTest
    @EnumSource(
            names = {"CPS", "CPS_ONE_PASS"},
            mode = EnumSource.Mode.EXCLUDE)
    void aPassKeepsTheValue(Pass pass) {
        assertThat(Outcome.of("run", POWER, "--pass", pass.toString())).isEqualTo(prints("128"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"text", "json", "tree", "json --pretty"})
    void whatIsShownIsReadBack(String format) {
        Outcome shown = Outcome.of(("show " + POWER + " --as " + format).split(" "));
        assertThat(Outcome.withInput(shown.out(), "run", "-")).isEqualTo(prints("128"));
    }

    @ParameterizedTest
    @CsvSource({"dot, digraph", "code, HALT", "bytecode, LMUL"})
    void aTermIsDrawnAndListed(String format, String word) {
        assertThat(Outcome.of("show", POWER, "--as", format).out()).contains(word);
    }

    @Test
    void aProblemIsShownWithACaret() {
        assertThat(Outcome.of("check", "-e", "let b = true in\n1 + b"))
                .isEqualTo(refuses("-e:2:5: expected Int, found Bool", "  1 + b", "      ^"));
    }

    @Test
    void anEmptyFileAMissingFileAndAFolderEachHaveTheirMessage(@TempDir Path folder) throws IOException {
        assertThat(Outcome.of("run", Files.createFile(folder.resolve("a")).toString())
                        .err())
                .contains("empty");
        assertThat(Outcome.of("run", "nowhere.json")).isEqualTo(refuses("nowhere.json: there is no such file"));
        assertThat(Outcome.of("run", "1 + 2").err()).contains("write -e before it");
        assertThat(Outcome.of("run", folder.toString()).err()).contains("this is a folder");
    }

    @Test
    void aBadLineDoesNotStopTheOthers() {
        assertThat(Outcome.withInput(
                        "1 + 1\r\n\n  # note\n1 + true\n[\"lit\", 3]\nfix y. y",
                        "run",
                        "--lines",
                        "--max-steps",
                        "9",
                        "-"))
                .isEqualTo(new Outcome(1, """
                        2
                        error: 4:5: expected Int, found Bool
                        3
                        error: 6:1: the run is longer than the step limit of 9 steps
                        """, ""));
    }

    @Test
    void aTraceComesBeforeTheValue() {
        assertThat(Outcome.of("run", "--trace", "--engine", "name", "-e", "let x = 3 - 1 in x + x"))
                .isEqualTo(prints("3 - 1 = 2", "3 - 1 = 2", "2 + 2 = 4", "4"));
        assertThat(Outcome.of("run", "--trace", "--engine", "machine", "-e", "1 + 2")
                        .out()
                        .lines())
                .hasSizeGreaterThan(3)
                .endsWith("3");
    }

    @Test
    void aTermThatLoopsIsStillExplained() {
        Outcome outcome = Outcome.of("explain", "-e", "1 + fix y. y", "--max-steps", "100");
        assertThat(outcome.status()).isEqualTo(1);
        assertThat(outcome.out()).contains("type:         Int\n", "value:        error: ", "code: ");
        assertThat(outcome.err()).contains("step limit");
    }

    @Test
    void aTypeThatDoublesFortyTimesIsCutShort() {
        StringBuilder term = new StringBuilder("\\x0 -> ");
        for (int i = 0; i < 40; i++) {
            term.append("let x" + (i + 1) + " = \\f -> f x" + i + " x" + i + " in ");
        }
        assertThat(Outcome.of("check", "-e", term + "x40").out())
                .hasSizeLessThan(10_000)
                .endsWith("...\n");
    }

    @Test
    void catRunsAndChecks() {
        assertThat(Outcome.of("cat", "run", "-e", "21 [2 *] eval")).isEqualTo(prints("42"));
        assertThat(Outcome.of("cat", "check", "-e", "constantly swap compose"))
                .isEqualTo(prints("('A ('B 'a -> 'C) 'a -> 'A ('B -> 'C))"));
        assertThat(Outcome.of("cat", "run", "-e", "1 true +").err()).startsWith("-e:1:8: ");
        assertThat(Outcome.withInput("1 2\npop\n", "cat", "run", "--lines", "-").out())
                .startsWith("1 2\nerror: 2:1: ");
    }

    @Test
    void aUsersLanguageIsLoadedByName() {
        String calc = Calc.class.getCanonicalName();
        assertThat(Outcome.of("run", "--language", calc, "-e", "84 / 2")).isEqualTo(prints("42"));
        assertThat(Outcome.of("run", "--language", calc, "-e", "text(\"a\\nb\")"))
                .isEqualTo(prints("\"a\\nb\""));
        assertThat(Outcome.of("run", "--language", calc, "-e", "1 / 0"))
                .isEqualTo(
                        refuses("-e:1:3: the form 'div' failed: ArithmeticException '/ by zero'", "  1 / 0", "    ^"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    run                                   | give one input
                    run a 10                              | write --arg before it
                    run a -e 1                            | give one input
                    chek                                  | Did you mean: symantics check
                    cat                                   | Missing required subcommand
                    run -e 1 --engine fast                | choose from value, name, need, jvm, stack, machine
                    run -e 1 --pass flatten,nope          | there is no pass 'nope'
                    run -e 1 --max-steps -1               | must be positive
                    run -e 1 --trace --engine jvm         | has no trace
                    run -e 1 --trace --lines              | cannot go with --trace
                    show -e 1 --as dot --lines            | cannot go with --as dot
                    show -e 1 --pretty                    | --pretty goes with --as json
                    run -e 1 --language no.Such           | there is no class 'no.Such'
                    run -e 1 --language java.lang.String  | is not a language
                    run -e 1 --language A --class-path no | does not exist
                    """)
    void wrongUsageExitsWithTwo(String command, String message) {
        Outcome outcome = Outcome.of(command.split(" "));
        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.out()).isEmpty();
        assertThat(outcome.err()).contains(message);
    }

    @Test
    void helpAndVersion() {
        assertThat(Outcome.of("--version").out()).matches("symantics \\d+\\.\\d+\\.\\d+\\R");
        assertThat(Outcome.of("--help").out()).contains("run", "check", "show", "explain", "repl", "cat");
        assertThat(Outcome.of("run", "--help").out()).contains("--engine", "cps-one-pass");
    }
}
