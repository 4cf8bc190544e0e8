package manual;

import dev.symantics.Infix;
import dev.symantics.Kind;
import dev.symantics.Pure;
import dev.symantics.Syntax;

// snippet div-sym
@Syntax
public interface DivSym<R> {
    @Infix(symbol = "/", precedence = 7)
    Kind<R, Long> div(Kind<R, Long> a, Kind<R, Long> b);

    final class Meaning {
        @Pure
        public static long div(long a, long b) {
            return a / b;
        }
    }
}
// end snippet
