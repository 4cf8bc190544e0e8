package example.notes;

import dev.symantics.Bare;
import dev.symantics.Kind;
import dev.symantics.Language;
import dev.symantics.Syntax;

/** A language with integers and no negation. */
@Syntax
@Language
public interface TallySym<R> {
    @Bare
    Kind<R, Long> count(long n);

    final class Meaning {
        private Meaning() {}

        static long count(long n) {
            return n;
        }
    }
}
