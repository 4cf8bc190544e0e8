package dev.symantics.cat;

import static dev.symantics.cat.Programs.failure;
import static dev.symantics.cat.Programs.program;
import static dev.symantics.cat.Programs.refusal;
import static dev.symantics.cat.Programs.run;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.symantics.Limits;
import dev.symantics.Problem;
import dev.symantics.ProblemKind;
import dev.symantics.Source;
import dev.symantics.SymanticsException;
import java.util.Collections;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LimitTest {
    private static final Limits DEFAULT = Limits.DEFAULT;
    private static final String SUM = "define sum { dup 0 lteq [] [dup pred sum +] if } ";
    private static final String DOUBLE_THE_TYPE = "dup constantly swap constantly compose ";

    @Test
    void theLongestProgramRuns() {
        String longest = "1 ".repeat(1_000_000) + "+ ".repeat(999_999) + "succ";

        assertThat(run(longest)).isEqualTo("1000001");
        assertThat(refusal(longest + " succ")).isEqualTo(DEFAULT.tooManyForms().at(1, longest.length() + 2));
    }

    @Test
    void theDeepestProgramRuns() {
        String deepest = "[".repeat(250_000) + "]".repeat(250_000);
        Program program = program(deepest);

        assertThat(run(program.toJson()).equals(deepest)).isTrue();
        assertThat(program.type()).startsWith("('A -> 'A ('B -> 'B ('C -> ");
        assertThat(refusal("[" + deepest + "]")).isEqualTo(DEFAULT.tooNested().at(1, 250_001));
    }

    /** With an occurs check at each binding, this would take over a billion steps. */
    @Test
    void quotationsAreAppliedToATallStack() {
        String tall = "[] ".repeat(25_000) + "1 " + "[succ] eval ".repeat(25_000);

        assertThat(run(tall)).endsWith("[] [] 25001");
        assertThat(refusal(tall + "[] dup eval " + tall).column()).hasValue(tall.length() + 8);
    }

    @Test
    void aLongChainOfDefinitionsIsCheckedInAnyOrder() {
        String chain = IntStream.range(0, 5_000)
                .mapToObj(i -> "define d" + i + " { d" + (i + 1) + " succ }")
                .collect(joining("\n"));

        assertThat(run(chain + " define d5000 { 0 } d0")).isEqualTo("5000");
    }

    @Test
    void aTypeThatKeepsDoublingIsCutShort() {
        String doubling = "1 " + DOUBLE_THE_TYPE.repeat(40);

        assertThat(program(doubling).type()).hasSize(1_003).endsWith("...");
        assertThat(refusal(doubling + "succ").message()).hasSizeLessThan(300).endsWith("...");
        assertThat(failure(doubling, DEFAULT).message()).contains("size limit of 7,000,000 forms");
    }

    @Test
    void aLongTypeIsPrintedWhole() {
        assertThat(program("1 ".repeat(100_000)).type()).hasSize(400_010).endsWith("int int)");
    }

    @Test
    void aStackThatKeepsDoublingIsRefused() {
        String doubling = IntStream.range(0, 40)
                .mapToObj(i -> "define d" + (i + 1) + " { d" + i + " d" + i + " }")
                .collect(joining("\n", "define d0 { 1 }\n", ""));

        assertThat(refusal(doubling, DEFAULT.withMaxForms(100_000)).toString())
                .isEqualTo("the program's types are larger than the size limit of 500,000 parts");
    }

    @Test
    void hugeNumbersAndLongLinesGiveShortProblems() {
        assertThat(refusal("9".repeat(1_000_000)).kind()).isEqualTo(ProblemKind.LIMIT);

        Source line = Source.of("1 " + "x".repeat(10_000_000));
        assertThat(line.describe(Cat.STANDARD.read(line).getLeft())).hasSizeLessThan(300);
    }

    @Test
    void theInputLimitHoldsForStrings() {
        Limits limits = DEFAULT.withMaxInput(4);

        assertThat(refusal("1 2 +", limits)).isEqualTo(limits.tooLong());
    }

    @Test
    void theStepLimitStopsAnEndlessLoop() {
        Limits limits = DEFAULT.withMaxSteps(1_000);

        assertThat(failure("[] [true] while", limits)).isEqualTo(limits.tooManySteps());
    }

    @Test
    void aStepIsOneWord() {
        assertThat(program("21 [2 *] eval").run(DEFAULT.withMaxSteps(2))).hasToString("42");
        assertThat(failure("21 [2 *] eval", DEFAULT.withMaxSteps(1)).kind()).isEqualTo(ProblemKind.LIMIT);
    }

    @Test
    void loopsAndTailCallsDoNotWait() {
        Limits few = DEFAULT.withMaxCalls(3);

        assertThat(program("0 [succ] [dup 99999 lteq] while").run(few)).hasToString("100000");
        assertThat(program("define down { dup 0 lteq [] [pred down] if } 100000 down")
                        .run(few))
                .hasToString("0");
    }

    @Test
    void otherCallsWaitUpToTheLimit() {
        assertThat(run(SUM + "100000 sum")).isEqualTo("5000050000");
        assertThat(failure(SUM + "1000 sum", DEFAULT.withMaxCalls(100)))
                .isEqualTo(DEFAULT.withMaxCalls(100).tooManyCalls());
    }

    @Test
    void aLoopCannotFillMemoryWithQuotations() {
        Limits limits = DEFAULT.withMaxForms(1_000).withMaxCalls(500);

        assertThat(failure("[] [[succ] compose] [true] while", limits).message())
                .contains("limit of 2,000 forms");
        assertThat(failure("[succ]" + " dup compose".repeat(10), limits)).isEqualTo(limits.tooManyForms());
        assertThat(run("[]" + " dup compose".repeat(100) + " eval 1")).isEqualTo("1");
    }

    @Test
    void aLongNameCannotFillMemoryWhenPrinted() {
        String name = "n".repeat(255);

        assertThat(failure("define " + name + " { } [" + name + "]" + " dup compose".repeat(19), DEFAULT)
                        .message())
                .isEqualTo("the printed stack is longer than the limit of 67,108,864 characters");
    }

    @Test
    void aRunAndAReadingCanBeInterrupted() {
        Program endless = Cat.STANDARD
                .with(Word.of("interrupt", "(->)", m -> Thread.currentThread().interrupt()))
                .read("[interrupt] [true] while")
                .get();

        Problem running = SymanticsException.catching(endless::run).getLeft();
        Problem reading = Cat.STANDARD.read("1 2 +").getLeft();

        assertThat(Thread.interrupted()).isTrue();
        assertThat(running.kind()).isEqualTo(ProblemKind.INTERRUPTED);
        assertThat(reading.kind()).isEqualTo(ProblemKind.INTERRUPTED);
    }

    @Test
    void threadsShareALanguageAndAProgram() throws InterruptedException {
        Program shared = program(SUM + "1000 sum");
        Callable<String> task =
                () -> shared.run() + " " + program(shared.toString()).type();

        try (ExecutorService threads = Executors.newFixedThreadPool(8)) {
            assertThat(threads.invokeAll(Collections.nCopies(200, task)))
                    .extracting(Future::resultNow)
                    .containsOnly("500500 ('A -> 'A int)");
        }
    }
}
