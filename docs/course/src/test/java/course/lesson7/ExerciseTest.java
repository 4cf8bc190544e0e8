package course.lesson7;

import static course.lesson7.Exercise.text;
import static org.assertj.core.api.Assertions.assertThat;

import course.Answers;
import course.lesson7.Lesson.Kind;
import course.lesson7.Lesson.Lam;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class ExerciseTest {
    private final Exercise answer = Answers.pick(new Exercise(), new Solution());

    @Test
    void aFunctionIsPrinted() {
        assertThat(text(Lesson.doubled(answer.view()), 0)).isEqualTo("((\\x0 -> (x0 + x0)) 21)");
    }

    @Test
    void aVariableKeepsItsNameUnderAnotherBinder() {
        assertThat(text(sum(answer.view()), 0)).isEqualTo("(\\x0 -> (\\x1 -> (x0 + x1)))");
    }

    private static <R> Kind<R, Function<Long, Function<Long, Long>>> sum(Lam<R> s) {
        return s.lam(x -> s.lam(y -> s.add(x, y)));
    }
}
