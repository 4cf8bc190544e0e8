package example.instructions;

import dev.symantics.Language;
import dev.symantics.base.Symantics;

/** The base language with a user's forms. */
@Language
public interface Reals<R> extends Symantics<R>, RealSym<R> {}
