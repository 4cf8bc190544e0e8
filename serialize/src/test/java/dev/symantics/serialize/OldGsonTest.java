package dev.symantics.serialize;

import static dev.symantics.base.ExpSymLang.EXP_SYM;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.symantics.Problem;
import dev.symantics.SymanticsException;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** Loads the library beside a Gson from which the newer parts have been taken. */
class OldGsonTest {
    /** Reads a term, and writes one. */
    public static final class Use implements Supplier<String> {
        @Override
        public String get() {
            return Json.read("[\"neg\", [\"lit\", 1]]", EXP_SYM).fold(Problem::message, Object::toString) + "; "
                    + SymanticsException.<String>catching(() -> Json.write(EXP_SYM.term(s -> s.lit(1))))
                            .getOrElseGet(Problem::message);
        }
    }

    @Test
    void oneWithNoNestingLimitWorks() throws ReflectiveOperationException {
        assertThat(useWith(true)).isEqualTo("(-1); {\"symantics\": 1, \"term\": [\"lit\", 1]}");
    }

    @Test
    void oneWithNoStrictReadingIsNamed() throws ReflectiveOperationException {
        assertThat(useWith(false).split("; ", -1)).hasSize(2).allMatch(outcome -> outcome.contains("needs Gson 2.11"));
    }

    private static String useWith(boolean strictness) throws ReflectiveOperationException {
        ClassLoader loader = new ClassLoader(OldGsonTest.class.getClassLoader()) {
            @Override
            protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
                boolean gson = name.startsWith("com.google.gson.");
                if (!gson && !name.startsWith("dev.symantics.serialize.")) {
                    return super.loadClass(name, resolve);
                }
                if (gson && !strictness && (name.endsWith(".Strictness") || name.endsWith(".FormattingStyle"))) {
                    throw new ClassNotFoundException(name);
                }
                Class<?> loaded = findLoadedClass(name);
                if (loaded != null) {
                    return loaded;
                }
                try (InputStream in = getParent().getResourceAsStream(name.replace('.', '/') + ".class")) {
                    String file = new String(in.readAllBytes(), ISO_8859_1);
                    byte[] bytes =
                            (gson ? file.replace("setNestingLimit", "notInThisOldOne") : file).getBytes(ISO_8859_1);
                    return defineClass(name, bytes, 0, bytes.length);
                } catch (IOException e) {
                    throw new ClassNotFoundException(name, e);
                }
            }
        };
        return (String) ((Supplier<?>)
                        loader.loadClass(Use.class.getName()).getConstructor().newInstance())
                .get();
    }
}
