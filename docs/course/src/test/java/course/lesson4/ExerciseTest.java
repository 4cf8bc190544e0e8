package course.lesson4;

import static org.assertj.core.api.Assertions.assertThat;

import course.Answers;
import org.junit.jupiter.api.Test;

class ExerciseTest {
    private final Exercise answer = Answers.pick(new Exercise(), new Solution());

    @Test
    void oldAndNewFormsMix() {
        assertThat(term(answer.eval())).isEqualTo(42);
        assertThat(term(answer.view())).isEqualTo("(6 * max((-9), 7))");
    }

    private static <R> R term(Exercise.All<R> s) {
        return s.mul(s.lit(6), s.max(s.neg(s.lit(9)), s.lit(7)));
    }
}
