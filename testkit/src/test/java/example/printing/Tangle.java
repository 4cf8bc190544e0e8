package example.printing;

import dev.symantics.Language;
import dev.symantics.notation.Lexicon;
import dev.symantics.notation.Respell;
import dev.symantics.pcf.Pcf;

/** The standard language with all that notation, in which {@code --} and {@code /*} start comments. */
@Language
@Lexicon(
        ignoreCase = true,
        comments = {"--", "/* */"})
@Respell(from = "!", to = "not", precedence = 3)
@SuppressWarnings("symbols")
public interface Tangle<R> extends Pcf<R>, TangleSym<R> {}
