package com.example.formulas;

import dev.symantics.Language;
import dev.symantics.base.LamSym;
import dev.symantics.notation.Lexicon;

/**
 * The language of formulas, such as {@code IF(sum(A1:B3) > 10%, "big " & $C$1, "small")}.
 *
 * <p>A formula is a function of its sheet, so the language has functions. They are hidden, as no author writes one.
 *
 * @param <R> the witness of an interpreter
 */
@Language
@Lexicon(
        ignoreCase = true,
        calls = false,
        hide = {"lam", "app"})
public interface Formulas<R> extends LamSym<R>, NumberSym<R>, LogicSym<R>, ValueSym<R>, SheetSym<R> {}
