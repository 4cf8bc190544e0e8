package dev.symantics.staging;

import static java.lang.invoke.MethodType.methodType;

import dev.symantics.Problem;
import dev.symantics.ProblemKind;
import dev.symantics.SymanticsException;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.invoke.MethodType;
import java.util.List;

/**
 * The class files of a program.
 *
 * @param main the method that Java calls, which is in the first file
 * @param implemented whether that file also implements the interface that was asked for
 */
record Program(List<byte[]> files, Linker linker, Layout.Address main, boolean implemented) {
    private static final MethodType ON_ARRAY = methodType(Object.class, Object[].class);

    /** Loads the program, as an instance of an interface. */
    Object as(Signature signature) {
        try {
            Lookup loaded = linker.load(files);
            if (implemented) {
                return Bridge.instantiate(loaded);
            }
            MethodHandle method = loaded.findStatic(loaded.lookupClass(), main.name(), main.type());
            return Bridge.to(linker.runs.metered ? metered(method) : method, signature);
        } catch (ReflectiveOperationException e) {
            throw broken(e);
        }
    }

    /** Loads and runs a metered program that takes no arguments. */
    Object run() {
        try {
            Lookup loaded = linker.load(files);
            MethodHandle method = loaded.findStatic(loaded.lookupClass(), main.name(), main.type());
            return enter(linker.runs, MethodHandles.dropArguments(method, 0, Object[].class), new Object[0]);
        } catch (ReflectiveOperationException e) {
            throw broken(e);
        }
    }

    /** The main method less its meter, which {@link #enter} supplies. */
    private MethodHandle metered(MethodHandle method) throws ReflectiveOperationException {
        int count = method.type().parameterCount() - 1;
        MethodType boxed = MethodType.genericMethodType(count).appendParameterTypes(Meter.class);
        MethodHandle spread = method.asType(boxed).asSpreader(0, Object[].class, count);
        MethodHandle enter = MethodHandles.lookup()
                .findStatic(Program.class, "enter", ON_ARRAY.insertParameterTypes(0, Runs.class, MethodHandle.class));
        return MethodHandles.insertArguments(enter, 0, linker.runs, spread).asCollector(Object[].class, count);
    }

    static Object enter(Runs runs, MethodHandle method, Object[] arguments) {
        return runs.enter(meter -> {
            try {
                return (Object) method.invokeExact(arguments, meter);
            } catch (RuntimeException | Error e) {
                throw e;
            } catch (Throwable undeclared) {
                throw new SymanticsException(Problem.of(ProblemKind.FAILURE, undeclared.toString()), undeclared);
            }
        });
    }

    private static LinkageError broken(ReflectiveOperationException e) {
        return new LinkageError("the compiler made a class that it cannot load", e);
    }
}
