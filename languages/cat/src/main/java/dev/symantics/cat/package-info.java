/**
 * Cat, the stack language of Christopher Diggins' <i>Typing Functional Stack-Based Languages</i>.
 *
 * <p>{@link dev.symantics.cat.CatSym} is the syntax. {@link dev.symantics.cat.Cat} reads and checks a term, which gives
 * a {@link dev.symantics.cat.Program}, the only thing that runs. A {@link dev.symantics.cat.Word} extends the language.
 */
@NullMarked
package dev.symantics.cat;

import org.jspecify.annotations.NullMarked;
