package example.printing;

import dev.symantics.Language;
import dev.symantics.notation.Lexicon;
import dev.symantics.pcf.Pcf;

/** The same with no functions and no calls, so that a printer has nothing to fall back on. */
@Language
@Lexicon(
        comments = {"--", "/* */"},
        calls = false,
        hide = {"lam", "app", "fix"})
@SuppressWarnings("symbols")
public interface Terse<R> extends Pcf<R>, TangleSym<R> {}
