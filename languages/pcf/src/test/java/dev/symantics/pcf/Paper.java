package dev.symantics.pcf;

import static dev.symantics.base.ExpSymLang.EXP_SYM;
import static dev.symantics.base.SymanticsLang.SYMANTICS;
import static dev.symantics.pcf.PcfLang.PCF;

import dev.symantics.Term;
import dev.symantics.base.ExpSym;
import dev.symantics.base.Symantics;
import java.util.function.Function;

/** The running examples of Kiselyov's paper, each in the smallest language that has its forms. */
final class Paper {
    static final Term<ExpSym<?>, Long> TF1 = EXP_SYM.term(s -> s.add(s.lit(8), s.neg(s.add(s.lit(1), s.lit(2)))));

    static final Term<Pcf<?>, Long> TFM1 = PCF.term(s -> s.add(s.lit(7), s.neg(s.mul(s.lit(1), s.lit(2)))));

    static final Term<Pcf<?>, Long> TFM2 = PCF.term(s -> s.mul(s.lit(7), PCF.interpret(TF1, s)));

    static final Term<Symantics<?>, Long> TH1 = SYMANTICS.term(s -> s.add(s.lit(1), s.lit(2)));

    static final Term<Symantics<?>, Function<Long, Long>> TH2 = SYMANTICS.term(s -> s.lam(x -> s.add(x, x)));

    static final Term<Symantics<?>, Function<Function<Long, Long>, Long>> TH3 =
            SYMANTICS.term(s -> s.lam(x -> s.add(s.app(x, s.lit(1)), s.lit(2))));

    static final Term<Pcf<?>, Function<Long, Function<Long, Long>>> TPOW = PCF.term(s -> s.lam(x -> s.fix(self ->
            s.lam(n -> s.if_(s.leq(n, s.lit(0)), s.lit(1), s.mul(x, s.app(self, s.add(n, s.lit(-1)))))))));

    static final Term<Pcf<?>, Function<Long, Long>> TPOW7 =
            PCF.term(s -> s.lam(x -> s.app(s.app(PCF.interpret(TPOW, s), x), s.lit(7))));

    static final Term<Pcf<?>, Long> TPOW72 = PCF.term(s -> s.app(PCF.interpret(TPOW7, s), s.lit(2)));

    private Paper() {}
}
