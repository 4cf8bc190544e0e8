package example.instructions;

import static dev.symantics.type.Type.INT;
import static example.instructions.RealsLang.REALS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.symantics.Kind2;
import dev.symantics.stack.OpenStackSym;
import dev.symantics.stack.Program;
import dev.symantics.stack.StackSym;
import dev.symantics.stack.StackType;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What a user's view is shown, whether or not it implements the open language. */
class OwnViewTest {
    private static final Program<?> PAPERS = Program.of(s -> s.def(group -> {
        var f = group.fun01(INT);
        f.is(s.push(1));
        return s.call(f);
    }));

    private final List<String> met = new ArrayList<>();

    @Test
    void aViewOfThePapersLanguageStillTakesItsPrograms() {
        PAPERS.interpret(view(StackSym.class));

        assertThat(met).containsExactly("push", "call", "in");
    }

    @Test
    void suchAViewIsRefusedWhatItCannotKnow() {
        var open = Program.open(s -> s.push(1.5));
        var form = Program.compile(REALS.term(s -> s.real(1.5)));
        var function = Program.of(s -> s.def(group -> {
            group.fun(StackType.EMPTY, StackType.EMPTY).is(s.noOp());
            return s.noOp();
        }));

        for (Program<?> program : List.of(open, form, function)) {
            assertThatThrownBy(() -> program.interpret(view(StackSym.class)))
                    .hasMessageContaining("needs a view that implements OpenStackSym");
        }
    }

    @Test
    void anOpenViewMeetsEverythingNewInThreeMethods() {
        PAPERS.interpret(view(OpenStackSym.class));
        Program.open(s -> s.push(1.5)).interpret(view(OpenStackSym.class));

        assertThat(met).containsExactly("push", "call", "define", "instruction");
    }

    /** A view that implements only the abstract methods of a syntax, each by noting its name. */
    @SuppressWarnings("unchecked")
    private StackSym<OwnViewTest> view(Class<?> syntax) {
        InvocationHandler noting = (proxy, method, arguments) -> {
            if (method.isDefault()) {
                return InvocationHandler.invokeDefault(proxy, method, arguments);
            }
            met.add(method.getName());
            return new Kind2<>() {};
        };
        return (StackSym<OwnViewTest>) Proxy.newProxyInstance(syntax.getClassLoader(), new Class<?>[] {syntax}, noting);
    }
}
