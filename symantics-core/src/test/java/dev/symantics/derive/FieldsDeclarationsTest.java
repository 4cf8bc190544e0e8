package dev.symantics.derive;

import static com.google.testing.compile.CompilationSubject.assertThat;
import static dev.symantics.derive.UserSource.HERE;
import static dev.symantics.derive.UserSource.IMPORTS;
import static dev.symantics.derive.UserSource.assertAccepted;
import static dev.symantics.derive.UserSource.assertRefusedHere;
import static dev.symantics.derive.UserSource.compile;

import com.google.testing.compile.JavaFileObjects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which classes {@code @Fields} takes, and what it says of the others. */
class FieldsDeclarationsTest {
    /** The first part of each row is the line with the mistake. */
    @ParameterizedTest(name = "{2}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            @Fields record Facts<T>(T value) {}          | ``                                      | Facts cannot be generic
            @Fields enum Facts { A }                     | ``                                      | put it on one that holds this
            @Fields class Facts { public int size; }     | ``                                      | give it public getters
            record User(int a$b) {}                      | @Fields record Facts(User user) {}      | a rule cannot write 'a$b'
            class U { private enum E {} public E getE() { return null; } } | @Fields record Facts(U u) {} | make that class public
            record Nest<T>(Nest<List<T>> inner) {}       | @Fields record Facts(Nest<String> n) {} | nests more than 8 deep
            @Fields record Facts(Box<int[]> box) {}      | record Box<T>(T value) {}               | use a List, or wrap it in a record
            @Fields record Facts(A.S a, B.S b) {}        | class A { enum S {} } class B { enum S {} } | another name with @TypeName
            @Fields record Facts(@Formerly("b") int a, int b) {} | ``                              | 'b' is also a name of Facts.b
            """)
    void whatCannotBeDerivedIsRefusedOnItsOwnLineWithTheCure(String wrong, String rest, String cure) {
        assertRefusedHere(wrong + HERE + "\n" + rest, cure);
    }

    @Test
    void awkwardNamesAndTypesCompileInTheDefaultPackage() {
        assertThat(compile(JavaFileObjects.forSourceString("Facts", IMPORTS + """
                record R(int owner, int value) {}
                record Field(R has, Kind in) {}
                record Kind(int[] i, List<List<Integer>> x0) {}
                record Order(int lineTotal) {}
                record OrderLine(int total) {}
                record Bounded<T extends Number>(T value) {}
                class Tags extends HashSet<Character> { private static final long serialVersionUID = 1; }
                class Words {
                    public int getClass_() { return 1; }
                    public int getIf() { return 1; }
                    public boolean isTrue() { return true; }
                    /** Ends a comment: *&#47; and is no escape: &#92;u. */
                    public Class<?> getType() { return null; }
                }
                class A { enum S {} }
                class B { enum S {} }

                @Fields
                @TypeName(value = "OtherS", of = B.S.class)
                @SuppressWarnings("rawtypes")
                record Facts(Field let, int in, int _id, int größe, Order order, OrderLine line, Tags tags, Words words,
                        List raw, Map<?, ?> any, List<? super Integer> lower, Bounded<?> bounded, Bounded bare,
                        Optional<OptionalInt> twice, Map<String, int[]>[] deep, Function<? super Long, ?> f,
                        Object object, A.S a, B.S b, Facts again) {}

                @Language interface L<T> extends Symantics<T>, FactsFields<T> {}
                """)))
                .succeededWithoutWarnings();
    }

    /** Its forms need more code than one static initializer can hold. */
    @Test
    void aRecordMayHaveOverAHundredFields() {
        String fields = IntStream.range(0, 120).mapToObj(i -> "int f" + i).collect(Collectors.joining(", "));
        assertAccepted("@Fields record Facts(" + fields + ") {}");
    }
}
