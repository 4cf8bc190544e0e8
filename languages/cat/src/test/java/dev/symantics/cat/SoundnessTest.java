package dev.symantics.cat;

import static dev.symantics.cat.Programs.program;
import static org.assertj.core.api.Assertions.assertThat;

import dev.symantics.Limits;
import dev.symantics.Problem;
import dev.symantics.Source;
import dev.symantics.SymanticsException;
import io.vavr.control.Either;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Predicate;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import net.jqwik.api.statistics.StatisticsReport.StatisticsReportMode;

/** Laws of random programs. A program grows by one random term at a time, and keeps those that leave it well typed. */
class SoundnessTest {
    private static final Limits LIMITS = Limits.DEFAULT.withMaxSteps(60);
    private static final List<String> LITERALS = List.of("0", "1", "-3", "9223372036854775807", "true", "false");

    @Property(tries = 250, seed = "1")
    @StatisticsReport(StatisticsReportMode.OFF)
    void aWellTypedProgramNeverGetsStuckAndLeavesWhatItsTypePromises(@ForAll Random random) {
        String text = closedProgram(random);
        Program program = program(text);
        List<String> lines = new ArrayList<>();

        Either<Problem, FinalStack> result = SymanticsException.catching(() -> program.trace(LIMITS, lines::add));

        if (result.isLeft()) {
            assertThat(result.getLeft()).as(text).isEqualTo(LIMITS.tooManySteps());
        } else {
            assertThat(result.get().values().stream().map(SoundnessTest::outermostType))
                    .as(text)
                    .containsExactlyElementsOf(promisedBy(program.type()));
            assertThat(program("true [" + text + "] [" + result.get() + "] if").type())
                    .as("the stack has the program's type, or a more general one: %s", text)
                    .isEqualTo(program.type());
        }
        for (Word word : Cat.STANDARD.words()) {
            Statistics.label(word.name())
                    .collect(lines.stream().anyMatch(line -> line.endsWith("# by " + word.name())))
                    .coverage(ran -> ran.check(true).count(count -> count > 0));
        }
    }

    @Property(tries = 30, seed = "2")
    void eachStepKeepsTheType(@ForAll Random random) {
        String text = closedProgram(random);
        Program program = program(text);
        List<String> lines = new ArrayList<>();

        SymanticsException.catching(() -> program.trace(LIMITS, lines::add))
                .peekLeft(stop -> assertThat(stop).isEqualTo(LIMITS.tooManySteps()));

        assertThat(lines)
                .isNotEmpty()
                .filteredOn(line -> !line.contains("..."))
                .allSatisfy(line -> assertThat(program("true [" + text + "] [" + line + "\n] if")
                                .type())
                        .isEqualTo(program.type()));
    }

    @Property(tries = 100, seed = "3")
    void inferenceAgreesWithTheTextbookAndBlamesTheFirstWordThatCannotBeTyped(@ForAll Random random) {
        grow(random, 15, 2, text -> {
            Either<Problem, String> actual = Cat.STANDARD.read(text).map(Program::type);
            assertThat(actual.toJavaOptional()).as(text).isEqualTo(textbookType(text));
            if (actual.isLeft()) {
                assertThat(Cat.STANDARD.read(text + " 1 dup eval true +").getLeft())
                        .isEqualTo(actual.getLeft());
                assertThat(actual.getLeft().column()).hasValue(text.lastIndexOf(' ') + 2);
            }
            return actual.isRight();
        });
    }

    @Property(tries = 100, seed = "6")
    void simplifyingKeepsTheTypeAndTheResultAndLeavesNothingToDo(@ForAll Random random) {
        boolean isClosed = random.nextBoolean();
        String text = isClosed
                ? closedProgram(random)
                : grow(random, 25, 2, longer -> textbookType(longer).isPresent());
        Limits limits = Limits.DEFAULT.withMaxSteps(2_000);

        Either<Problem, Program> result =
                SymanticsException.catching(() -> program(text).simplify(limits));

        Assume.that(result.isRight() || !result.getLeft().equals(limits.tooManySteps()));
        Program simple = result.get();
        assertThat(simple.simplify()).as(text).hasToString(simple.toString());
        assertThat(program("true [" + text + "] [" + simple + "] if").type())
                .as(text)
                .isEqualTo(program(text).type());
        if (isClosed) {
            assertThat(program("0 pop " + program(text).run(limits)).simplify())
                    .as(text)
                    .hasToString(simple.toString());
        }
    }

    @Property(tries = 100, seed = "7")
    void aDerivationEndsInThePrincipalTypeWhichMayBeStated(@ForAll Random random) {
        String text = grow(random, 12, 2, longer -> textbookType(longer).isPresent());
        String type = program(text).type();

        assertThat(program(text).derivation()).endsWith(text + " : " + type);
        assertThat(program("define it : " + type + " { " + text + " } it").type())
                .isEqualTo(type);
    }

    @Property(tries = 50, seed = "4")
    void whatIsPrintedReadsBack(@ForAll Random random) {
        String text = "define it { " + closedProgram(random) + " } it";

        assertThat(program(text)).hasToString(text);
        assertThat(program(program(text).toJson())).hasToString(text);
    }

    @Property(tries = 500, seed = "5")
    void anyTextGivesAProgramOrAPlacedProblem(@ForAll Random random) {
        List<String> pieces =
                List.of("[", "]", "{", "}", ":", "(->)", "define", "f", "g", "1", "eval", "dup", "if", "#", "\n", "\"");
        StringBuilder text = new StringBuilder("0");
        for (int left = random.nextInt(12); left > 0; left--) {
            text.append(' ').append(pick(random, pieces));
        }

        Either<Problem, Program> result = Cat.STANDARD.read(text.toString());

        if (result.isLeft()) {
            assertThat(result.getLeft().line()).as("%s", text).isPresent();
        } else {
            assertThat(program(result.get().toString()).type())
                    .isEqualTo(result.get().type());
        }
    }

    private static String closedProgram(Random random) {
        return grow(
                random,
                40,
                2,
                text -> textbookType(text)
                        .filter(type -> type.startsWith("('A ->") && type.length() < 400)
                        .isPresent());
    }

    private static String grow(Random random, int tries, int depth, Predicate<String> keep) {
        String text = "";
        for (int i = 0; i < tries; i++) {
            String longer = (text + " " + term(random, depth)).strip();
            text = keep.test(longer) ? longer : text;
        }
        return text.isEmpty() && depth == 2 ? "0" : text;
    }

    private static String term(Random random, int depth) {
        int choice = random.nextInt(10);
        if (choice < 2 && depth > 0) {
            return "["
                    + grow(
                            random,
                            random.nextInt(4),
                            depth - 1,
                            text -> textbookType(text).isPresent()) + "]";
        }
        return choice < 4
                ? pick(random, LITERALS)
                : pick(random, Cat.STANDARD.words()).name();
    }

    private static <T> T pick(Random random, List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static Optional<String> textbookType(String text) {
        return TextbookInference.typeOf(
                TextParser.parse(Source.of(text), Cat.STANDARD, LIMITS).code());
    }

    private static String outermostType(Value value) {
        return switch (value) {
            case Value.Int n -> "int";
            case Value.Bool b -> "bool";
            case Value.Quotation q -> "function";
        };
    }

    private static List<String> promisedBy(String type) {
        String values = type.substring("('A -> 'A".length(), type.length() - 1);
        while (values.contains("(")) {
            values = values.replaceAll("\\([^()]*\\)", "function");
        }
        return values.isEmpty() ? List.of() : List.of(values.strip().split(" "));
    }
}
