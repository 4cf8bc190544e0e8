package dev.symantics.cli;

import dev.symantics.Lang;
import dev.symantics.Problem;
import dev.symantics.cel.CelLang;
import dev.symantics.pcf.Pcf;
import dev.symantics.pcf.PcfLang;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Field;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The options that choose a language. A class is loaded only by the name given here, never by one in a stored term. */
final class LanguageOptions {
    private static final Map<String, Supplier<Lang<?>>> BUNDLED =
            Map.of("pcf", () -> PcfLang.PCF, "cel", () -> CelLang.CEL);

    @Spec(Spec.Target.MIXEE)
    @SuppressWarnings("NullAway.Init")
    private CommandSpec command;

    @Option(
            names = "--language",
            paramLabel = "NAME",
            order = 80,
            description = "The language: pcf, the default; cel; or the class of your own @Language interface.")
    private @Nullable String name;

    @Option(
            names = "--class-path",
            paramLabel = "PATH",
            order = 81,
            description = "Where that class is: folders and jars, as for java.")
    private @Nullable String classPath;

    /**
     * The chosen language, typed as the standard one because the passes take only terms of that type. The cast is
     * safe: a pass handles any form that it meets, and gives a problem if it would make one that the language lacks.
     */
    @SuppressWarnings("unchecked")
    Lang<Pcf<?>> load() {
        if (name == null && classPath != null) {
            throw wrong("--class-path needs --language, to say which class is the language");
        }
        Supplier<Lang<?>> bundled = BUNDLED.get(name == null ? "pcf" : name);
        return (Lang<Pcf<?>>) (bundled != null ? bundled.get() : load(String.valueOf(name)));
    }

    /** The bundled languages in a fixed order, typed as {@link #load()} types them. */
    @SuppressWarnings("unchecked")
    static List<Lang<Pcf<?>>> bundled() {
        return List.of(PcfLang.PCF, (Lang<Pcf<?>>) (Lang<?>) CelLang.CEL);
    }

    private Lang<?> load(String name) {
        try {
            ClassLoader loader = new URLClassLoader(urls(), LanguageOptions.class.getClassLoader());
            Class<?> named = find(name, loader);
            Class<?> generated = Lang.class.isAssignableFrom(named)
                    ? named
                    : Class.forName(named.getName().replace('$', '_') + "Lang", false, loader);
            for (Field field : generated.getDeclaredFields()) {
                if (field.getType() == generated
                        && field.trySetAccessible()
                        && field.get(null) instanceof Lang<?> lang) {
                    return lang;
                }
            }
            throw new ClassNotFoundException(name);
        } catch (ReflectiveOperationException e) {
            throw wrong(name + " is not a language: mark it @Language, and compile it with the annotation processor");
        } catch (LinkageError e) {
            throw wrong(name + " cannot be loaded; is all that it needs on the --class-path? " + e);
        } catch (IOException e) {
            throw wrong("the --class-path cannot be read: " + e.getMessage());
        }
    }

    /** A nested class may be named with dots, as in source. */
    private Class<?> find(String name, ClassLoader loader) {
        for (String binary = name; ; binary = binary.replaceFirst("\\.([^.]*)$", "\\$$1")) {
            try {
                return Class.forName(binary, false, loader);
            } catch (ClassNotFoundException e) {
                if (!binary.contains(".")) {
                    throw wrong("there is no class " + Problem.quote(name) + " on the --class-path"
                            + (classPath == null && !name.contains(".")
                                    ? "; the bundled languages are pcf and cel"
                                    : ""));
                }
            }
        }
    }

    private URL[] urls() throws IOException {
        List<URL> urls = new ArrayList<>();
        for (String entry : classPath == null ? new String[0] : classPath.split(File.pathSeparator, -1)) {
            boolean allJars = entry.endsWith("*");
            Path path = Path.of(allJars ? entry.substring(0, entry.length() - 1) : entry);
            if (!Files.exists(path)) {
                throw wrong("the --class-path names " + Problem.quote(entry, 200) + ", which does not exist");
            }
            for (Path part : allJars ? jarsIn(path) : List.of(path)) {
                urls.add(part.toUri().toURL());
            }
        }
        return urls.toArray(URL[]::new);
    }

    private static Iterable<Path> jarsIn(Path folder) throws IOException {
        try (DirectoryStream<Path> jars = Files.newDirectoryStream(folder, "*.jar")) {
            TreeSet<Path> sorted = new TreeSet<>();
            jars.forEach(sorted::add);
            return sorted;
        }
    }

    private ParameterException wrong(String message) {
        return new ParameterException(command.commandLine(), message);
    }
}
