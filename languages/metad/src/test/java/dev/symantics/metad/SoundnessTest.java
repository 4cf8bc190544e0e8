package dev.symantics.metad;

import static org.assertj.core.api.Assertions.assertThat;

import dev.symantics.Limits;
import dev.symantics.Problem;
import io.vavr.control.Either;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/**
 * Changes right programs at random. The machine casts its values without looking, so a wrong program that the checker
 * let through would end in a Java exception, or in a value that does not have its type.
 */
class SoundnessTest {
    private static final int MUTANTS = 400;
    private static final Limits LIMITS = Limits.DEFAULT.withMaxSteps(5_000);

    /** A word, a group with no other inside it, or any other character. */
    private static final List<Pattern> PIECES = List.of(
            Pattern.compile("\\w+"),
            Pattern.compile("\\b[a-z]\\w*"),
            Pattern.compile("\\([^()]*\\)|<[^<>]*>|\\b\\w\\b"),
            Pattern.compile("\\S"));

    @ParameterizedTest
    @FieldSource("dev.symantics.metad.Programs#ALL")
    void aMutantIsRefusedAtAPlaceOrGivesValuesOfItsTypes(String name) {
        String original = Programs.file(name + ".metad").replaceAll("--.*", "");
        List<List<MatchResult>> pieces = PIECES.stream()
                .map(piece -> piece.matcher(original).results().toList())
                .toList();
        Random random = new Random(name.hashCode());
        int accepted = 0;
        for (int i = 0; i < MUTANTS; i++) {
            String mutant = mutate(original, pieces.get(random.nextInt(pieces.size())), random);
            Either<Problem, List<String>> outcome = Programs.outcome(mutant, LIMITS);
            if (outcome.isLeft()) {
                assertThat(outcome.getLeft().line()).as(mutant).isPresent();
            } else if (!mutant.equals(original)) {
                Programs.assertValuesCheckAgain(mutant, outcome.get());
                accepted++;
            }
        }
        assertThat(accepted).isPositive();
    }

    /** Puts a nearby piece in the place of another, or moves a piece to another level. */
    private static String mutate(String text, List<MatchResult> pieces, Random random) {
        int index = random.nextInt(pieces.size());
        MatchResult old = pieces.get(index);
        String replacement = switch (random.nextInt(8)) {
            case 0 -> "~<" + old.group() + ">";
            case 1 -> "~(let moved = " + old.group() + " in <moved>)";
            default ->
                pieces.get(Math.floorMod(index + random.nextInt(-12, 13), pieces.size()))
                        .group();
        };
        return text.substring(0, old.start()) + replacement + text.substring(old.end());
    }
}
