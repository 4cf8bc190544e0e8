package course.lesson1;

import static org.assertj.core.api.Assertions.assertThat;

import course.Answers;
import course.lesson1.Lesson.Add;
import course.lesson1.Lesson.Lit;
import course.lesson1.Lesson.Neg;
import course.lesson1.Lesson.Sum;
import org.junit.jupiter.api.Test;

class ExerciseTest {
    private final Exercise answer = Answers.pick(new Exercise(), new Solution());

    @Test
    void withRecords() {
        assertThat(answer.literals(new Neg(new Lit(7)))).isEqualTo(1);
        assertThat(answer.literals(new Add(new Lit(8), new Neg(new Add(new Lit(1), new Lit(2))))))
                .isEqualTo(3);
    }

    @Test
    void withAVisitor() {
        Lesson.Constant seven = new Lesson.Constant(7);
        assertThat(answer.literals(seven)).isEqualTo(1);
        assertThat(answer.literals(new Sum(new Sum(seven, seven), seven))).isEqualTo(3);
    }
}
