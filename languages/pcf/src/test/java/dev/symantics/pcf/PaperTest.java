package dev.symantics.pcf;

import static dev.symantics.pcf.Paper.TF1;
import static dev.symantics.pcf.Paper.TFM1;
import static dev.symantics.pcf.Paper.TFM2;
import static dev.symantics.pcf.Paper.TH1;
import static dev.symantics.pcf.Paper.TH2;
import static dev.symantics.pcf.Paper.TH3;
import static dev.symantics.pcf.Paper.TPOW;
import static dev.symantics.pcf.Paper.TPOW72;
import static org.assertj.core.api.Assertions.assertThat;

import dev.symantics.eval.Eval;
import dev.symantics.view.View;
import org.junit.jupiter.api.Test;

class PaperTest {
    @Test
    void values() {
        assertThat(Eval.run(TF1)).isEqualTo(5);
        assertThat(Eval.run(TFM1)).isEqualTo(5);
        assertThat(Eval.run(TFM2)).isEqualTo(35);
        assertThat(Eval.run(TH1)).isEqualTo(3);
        assertThat(Eval.run(TH2).apply(21L)).isEqualTo(42);
        assertThat(Eval.run(TH3).apply(x -> x + 2)).isEqualTo(5);
        assertThat(Eval.run(TPOW).apply(3L).apply(4L)).isEqualTo(81);
        assertThat(Eval.run(TPOW72)).isEqualTo(128);
    }

    @Test
    void views() {
        assertThat(View.show(TF1)).isEqualTo("(8 + (-(1 + 2)))");
        assertThat(View.show(TFM1)).isEqualTo("(7 + (-(1 * 2)))");
        assertThat(View.show(TFM2)).isEqualTo("(7 * (8 + (-(1 + 2))))");
        assertThat(View.show(TH1)).isEqualTo("(1 + 2)");
        assertThat(View.show(TH2)).isEqualTo("(\\x0 -> (x0 + x0))");
        assertThat(View.show(TH3)).isEqualTo("(\\x0 -> ((x0 1) + 2))");
        assertThat(View.show(TPOW))
                .isEqualTo("(\\x0 -> (fix self1. (\\x2 -> (if (x2 <= 0) then 1 else (x0 * (self1 (x2 + -1)))))))");
        assertThat(View.show(TPOW72))
                .isEqualTo("((\\x0 -> (((\\x1 -> (fix self2. (\\x3 -> (if (x3 <= 0) then 1 else"
                        + " (x1 * (self2 (x3 + -1))))))) x0) 7)) 2)");
    }

    @Test
    void typesAndSizes() {
        assertThat(TF1.type()).hasToString("Int");
        assertThat(TH3.type()).hasToString("(Int -> Int) -> Int");
        assertThat(TPOW.type()).hasToString("Int -> Int -> Int");
        assertThat(TF1.size()).isEqualTo(6);
        assertThat(TH2.size()).isEqualTo(4);
    }
}
