package course.lesson9;

import static org.assertj.core.api.Assertions.assertThat;

import course.Answers;
import dev.symantics.staging.Code;
import java.util.function.Function;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExerciseTest {
    private final Exercise answer = Answers.pick(new Exercise(), new Solution());

    @ParameterizedTest
    @CsvSource({"1, 0", "6, 6", "1000, 20"})
    void theProductIsRightAndTheCodeIsShort(int n, int mostAdditions) {
        Code<Function<Long, Long>> code = Code.lam(x -> answer.times(n, x));
        assertThat(code.run().apply(7L)).isEqualTo(7L * n);
        assertThat(code.listing().lines().filter(line -> line.contains("LADD")))
                .hasSizeLessThanOrEqualTo(mostAdditions);
    }
}
