package example.staging;

import static example.staging.ShopLang.SHOP;

import dev.symantics.Problem;
import dev.symantics.SymanticsException;
import dev.symantics.Term;
import dev.symantics.serialize.Text;
import dev.symantics.staging.Jvm;
import java.lang.ref.WeakReference;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads the programs of these tests. */
final class Programs {
    private Programs() {}

    static Term<?, ?> read(String text) {
        return Text.read(text, SHOP).getOrElseThrow(Problem::exception);
    }

    static Object run(String text) {
        return Jvm.run(read(text));
    }

    static Problem problem(Supplier<?> work) {
        return SymanticsException.catching(work).getLeft();
    }

    /** So many pieces of text, numbered from 1. */
    static String each(int count, String separator, IntFunction<String> piece) {
        return IntStream.rangeClosed(1, count).mapToObj(piece).collect(Collectors.joining(separator));
    }

    /** Whether the collector can free an object. */
    static boolean isFreed(WeakReference<?> reference) {
        for (int i = 0; i < 3 && !reference.refersTo(null); i++) {
            System.gc();
        }
        return reference.refersTo(null);
    }
}
