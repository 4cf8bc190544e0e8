package example.server;

import static org.assertj.core.api.Assertions.assertThat;

import dev.symantics.Kind;
import dev.symantics.Language;
import dev.symantics.Limits;
import dev.symantics.Pure;
import dev.symantics.Syntax;
import dev.symantics.Term;
import dev.symantics.base.ExpSym;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every engine runs the class that was loaded, whatever has become of its file. */
class LoadedClassTest {
    private static final String PREFIX = LoadedClassTest.class.getName();

    @Syntax
    public interface FeeSym<R> {
        Kind<R, Long> withFee(Kind<R, Long> price);

        final class Meaning {
            private Meaning() {}

            @Pure
            static long withFee(long price) {
                return price + 0x5151;
            }
        }
    }

    @Language
    public interface Fees<R> extends ExpSym<R>, FeeSym<R> {}

    public static final class Rule implements Supplier<Term<?, Long>> {
        @Override
        public Term<?, Long> get() {
            return LoadedClassTest_FeesLang.FEES.term(s -> s.withFee(s.lit(1)));
        }
    }

    @TempDir
    private Path folder;

    @Test
    void theFileIsRebuilt() throws Exception {
        assertThat(valuesAfter(file -> {
                    byte[] rebuilt = file.clone();
                    int changed = 0;
                    for (int i = 1; i < file.length; i++) {
                        if (file[i - 1] == 0x51 && file[i] == 0x51) {
                            rebuilt[i] = 0x52;
                            changed++;
                        }
                    }
                    assertThat(changed).isEqualTo(1);
                    return rebuilt;
                }))
                .containsOnly(0x5152L);
    }

    @Test
    void theFileIsHalfWritten() throws Exception {
        assertThat(valuesAfter(file -> Arrays.copyOf(file, file.length / 2))).containsOnly(0x5152L);
    }

    /** Loads the language from a folder, changes the file of its meanings, and runs a term on each engine. */
    private List<Long> valuesAfter(UnaryOperator<byte[]> change) throws IOException, ReflectiveOperationException {
        try (URLClassLoader loader = new FromFolder()) {
            Supplier<?> rule = (Supplier<?>)
                    loader.loadClass(Rule.class.getName()).getConstructor().newInstance();
            Term<?, ?> term = (Term<?, ?>) rule.get();
            Engine.VALUE.run(term, Limits.DEFAULT);
            Path file = folder.resolve(fileOf(FeeSym.Meaning.class.getName()));
            Files.write(file, change.apply(Files.readAllBytes(file)));
            return Arrays.stream(Engine.values())
                    .map(engine -> (Long) engine.run(term, Limits.DEFAULT))
                    .toList();
        }
    }

    private static String fileOf(String className) {
        return className.replace('.', '/') + ".class";
    }

    /** Copies this test's classes to the folder, and finds them there before it asks its parent. */
    private final class FromFolder extends URLClassLoader {
        FromFolder() throws IOException {
            super(new URL[] {folder.toUri().toURL()}, LoadedClassTest.class.getClassLoader());
        }

        @Override
        public URL getResource(String name) {
            URL own = findResource(name);
            return own != null ? own : super.getResource(name);
        }

        @Override
        protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            if (!name.startsWith(PREFIX)) {
                return super.loadClass(name, resolve);
            }
            Class<?> loaded = findLoadedClass(name);
            if (loaded != null) {
                return loaded;
            }
            try (InputStream original = getParent().getResourceAsStream(fileOf(name))) {
                Path file = folder.resolve(fileOf(name));
                Files.createDirectories(file.getParent());
                Files.copy(original, file);
            } catch (IOException e) {
                throw new ClassNotFoundException(name, e);
            }
            return findClass(name);
        }
    }
}
