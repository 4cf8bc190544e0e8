package course.lesson8;

import static course.lesson8.CalcLang.CALC;

import dev.symantics.Term;
import dev.symantics.eval.Eval;
import dev.symantics.form.Form;
import dev.symantics.serialize.Json;
import dev.symantics.serialize.Text;
import dev.symantics.view.View;

/** The library: a form is described once, and interpreters that have never met it work from the description. */
public final class Lesson {
    private Lesson() {}

    public static void main(String[] arguments) {
        // snippet course-derived
        Form div = DivSymForms.DIV;
        System.out.println(div.parameters().getFirst());
        System.out.println(div.notation());
        System.out.println(div.meaning().apply(84L, 2L));

        Term<Calc<?>, Long> term = CALC.term(s -> s.div(s.lit(84), s.lit(2)));
        System.out.println(View.show(term) + " = " + Eval.run(term));
        System.out.println(Json.write(term));
        System.out.println(Text.read("84 / true", CALC).getLeft());
        // end snippet
    }
}
