package dev.symantics.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.symantics.Kind;
import dev.symantics.SymanticsException;
import org.junit.jupiter.api.Test;

class FormatTest {
    @Test
    void aTemplateWithTooFewHolesIsRefusedAtOnce() {
        Kind<View, Long> one = new View().lit(1);

        assertThat(View.text(View.format("_ + _", one))).isEqualTo("1 + _");
        assertThatThrownBy(() -> View.format("-_", one, one))
                .isInstanceOf(SymanticsException.class)
                .hasMessage("the template '-_' needs an underscore for each of its 2 terms, and has 1");
    }
}
