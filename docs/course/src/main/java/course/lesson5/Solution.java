package course.lesson5;

import course.lesson2.Lesson.Exp;
import course.lesson4.Lesson.Mul;
import course.lesson5.Lesson.Tree;
import java.util.function.Function;

final class Solution extends Exercise {
    @Override
    <R, S extends Exp<R> & Mul<R>> R read(Tree tree, S s) {
        Function<Tree, R> self = child -> read(child, s);
        return tree.is("Mul", 2)
                ? s.mul(self.apply(tree.child(0)), self.apply(tree.child(1)))
                : Lesson.readNode(tree, s, self);
    }
}
