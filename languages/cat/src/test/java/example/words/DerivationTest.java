package example.words;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.symantics.Limits;
import dev.symantics.cat.Cat;
import dev.symantics.cat.Program;
import org.junit.jupiter.api.Test;

class DerivationTest {
    @Test
    void figure7() {
        assertThat(read("constantly swap compose").derivation()).isEqualTo("""
                WORD    constantly : ('A 'a -> 'A ('B -> 'B 'a))
                WORD    swap : ('C 'b 'c -> 'C 'c 'b)
                COMP    'A ('B -> 'B 'a) = 'C 'b 'c
                UNIFY   'A = 'C 'b, 'c = ('B -> 'B 'a)
                        constantly swap : ('A 'a 'b -> 'A ('B -> 'B 'b) 'a)
                WORD    compose : ('C ('D -> 'E) ('E -> 'F) -> 'C ('D -> 'F))
                COMP    'A ('B -> 'B 'b) 'a = 'C ('D -> 'E) ('E -> 'F)
                UNIFY   'a = ('B 'b -> 'F), 'C = 'A, 'D = 'B, 'E = 'B 'b
                        constantly swap compose : ('A ('B 'a -> 'C) 'a -> 'A ('B -> 'C))""");
    }

    @Test
    void theBodiesOfDefinitionsAndQuotationsComeFirst() {
        assertThat(read("define id : (int -> int) { } 1 [id]").derivation()).isEqualTo("""
                EMPTY     : ('A -> 'A)
                DEFINE  id : ('A int -> 'A int)
                CONST   1 : ('A -> 'A int)
                WORD      id : ('A int -> 'A int)
                QUOTE   [id] : ('B -> 'B ('C int -> 'C int))
                COMP    'A int = 'B
                UNIFY   'B = 'A int
                        1 [id] : ('A -> 'A int ('B int -> 'B int))""");
    }

    @Test
    void aDerivationIsQuadraticAndSoHasALimit() {
        Program tall = read("1 ".repeat(1_000));

        assertThatThrownBy(() -> tall.derivation(Limits.DEFAULT.withMaxForms(1_000)))
                .hasMessageContaining("types are larger than the size limit");
    }

    @Test
    void aTypeThatDoublesIsCutShort() {
        assertThat(read("1" + " constantly dup constantly swap constantly compose".repeat(40))
                        .derivation()
                        .lines())
                .hasSize(1 + 4 * 240)
                .allMatch(line -> line.length() < 10_000);
    }

    private static Program read(String text) {
        return Cat.STANDARD.read(text).get();
    }
}
