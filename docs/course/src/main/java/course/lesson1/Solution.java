package course.lesson1;

import course.lesson1.Lesson.Add;
import course.lesson1.Lesson.Exp;
import course.lesson1.Lesson.Lit;
import course.lesson1.Lesson.Neg;
import course.lesson1.Lesson.Node;
import course.lesson1.Lesson.Sum;
import course.lesson1.Lesson.Visitor;

final class Solution extends Exercise {
    @Override
    int literals(Exp e) {
        return switch (e) {
            case Lit ignored -> 1;
            case Neg(Exp a) -> literals(a);
            case Add(Exp a, Exp b) -> literals(a) + literals(b);
        };
    }

    @Override
    int literals(Node node) {
        return node.accept(new Visitor<>() {
            @Override
            public Integer visitConstant(Lesson.Constant constant) {
                return 1;
            }

            @Override
            public Integer visitSum(Sum sum) {
                return sum.a().accept(this) + sum.b().accept(this);
            }
        });
    }
}
