package course.lesson6;

import static org.assertj.core.api.Assertions.assertThat;

import course.Answers;
import course.lesson2.Lesson.Exp;
import course.lesson3.Lesson.View;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class ExerciseTest {
    private final Exercise answer = Answers.pick(new Exercise(), new Solution());

    @Test
    void sumsAreGroupedToTheRightAlsoUnderANegation() {
        assertThat(term(answer.flatten(new View())).apply(Optional.empty()))
                .isEqualTo("((-(1 + (2 + 3))) + (1 + (2 + 3)))");
    }

    private static <R> R term(Exp<R> s) {
        R sum = s.add(s.add(s.lit(1), s.lit(2)), s.lit(3));
        return s.add(s.neg(sum), sum);
    }
}
