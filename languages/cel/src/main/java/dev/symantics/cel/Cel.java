package dev.symantics.cel;

import dev.symantics.Language;
import dev.symantics.base.ExpSym;
import dev.symantics.base.LamSym;
import dev.symantics.boolfix.BoolSym;
import dev.symantics.boolfix.LogicSym;
import dev.symantics.dyn.DynSym;
import dev.symantics.notation.Lexicon;
import dev.symantics.notation.Token;
import dev.symantics.numbers.CheckedSym;
import dev.symantics.numbers.DoubleSym;
import dev.symantics.numbers.IntSym;
import dev.symantics.numbers.TruthSym;
import dev.symantics.numbers.UnsignedSym;
import dev.symantics.text.BytesSym;
import dev.symantics.text.RegexSym;
import dev.symantics.text.StringsSym;
import dev.symantics.text.TextSym;
import dev.symantics.time.DurationSym;
import dev.symantics.time.TimestampSym;

/**
 * The Common Expression Language without protobuf, with its string, math, optional, binding and encoder extensions.
 * Read it with {@link CelLang#CEL}, or extend it with the fields of your records and with forms of your own.
 *
 * {@snippet :
 * @Language
 * interface Policy<R> extends Cel<R>, DecimalSym<R>, DateSym<R>, FactsFields<R> {}
 * }
 *
 * <p>It hides the standard forms for which CEL has its own: arithmetic that wraps, connectives that absorb no failure,
 * and {@code if}. Functions are there for inputs and libraries, and a rule cannot write one.
 *
 * @param <R> the witness of an interpreter
 */
@Language
@Lexicon(
        comments = "//",
        calls = false,
        hide = {
            "lam",
            "app",
            "add",
            "neg",
            "and",
            "or",
            "if",
            "dynSize",
            // The reader inserts these, and CEL has no names for them.
            "dynElements",
            "dynKeys",
            "dynValues",
            "dynEntries",
            "dynContent",
            "dynAsBool",
            "dynAsInt",
            "dynAsDouble",
            "dynAsText",
            "dynAsList",
            "dynAsMap",
            "dynAsOptional",
            "celAsUint",
            "celAsBytes",
            "celAsTimestamp",
            "celAsDuration"
        })
public interface Cel<R>
        extends LamSym<R>,
                ExpSym<R>,
                BoolSym<R>,
                LogicSym<R>,
                TruthSym<R>,
                CheckedSym<R>,
                IntSym<R>,
                UnsignedSym<R>,
                DoubleSym<R>,
                TextSym<R>,
                StringsSym<R>,
                RegexSym<R>,
                BytesSym<R>,
                TimestampSym<R>,
                DurationSym<R>,
                DynSym<R>,
                CelControlSym<R>,
                CelOperatorSym<R>,
                CelConversionSym<R>,
                CelMathSym<R>,
                CelFunctionSym<R> {
    /** An integer, in decimal or in hexadecimal: {@code 255}, {@code 0xFF}. */
    Token<Long> INT_TOKEN = Token.of(Long.class, IntLiterals.REGEX, Object::toString, IntLiterals::read);

    /** A name in backquotes, for a key that is no identifier: {@code headers.`content-type`}. */
    Token<Token.Name> NAME_TOKEN =
            Token.names("`[a-zA-Z0-9_./ -]+`", name -> "`" + name + "`", text -> text.substring(1, text.length() - 1));
}
