package dev.symantics.staging;

import static java.lang.invoke.MethodType.methodType;
import static org.objectweb.asm.Opcodes.AASTORE;
import static org.objectweb.asm.Opcodes.ANEWARRAY;
import static org.objectweb.asm.Opcodes.ATHROW;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.SWAP;

import dev.symantics.Origin;
import dev.symantics.form.Form;
import dev.symantics.internal.DeepThread;
import dev.symantics.internal.Site;
import dev.symantics.type.Type;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodType;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;

/**
 * A meaning that is called through a constant handle, which reaches the loaded class in any module or class loader, and
 * which the JIT sees through. Each class has one small method that makes the call:
 *
 * <pre>{@code
 * static long rate(long amount, int site) {
 *     if (DeepThread.isAway()) return (Long) handBack(new Object[] {amount}, site);   // unless it is pure
 *     try {
 *         return HANDLE.invokeExact(amount);
 *     } catch (Throwable e) {
 *         throw threw(e, site);
 *     }
 * }
 * }</pre>
 *
 * <p>Each use of the form passes the number of its {@link Site}, which is looked up only if something goes wrong.
 */
record CalledMeaning(Form form, MethodHandle handle, Operation.Rule rule) {
    /** Heavier than its bytecode, so that the JIT's budget for inlining lasts to the end of a method. */
    private static final int WEIGHT = 6;

    static CalledMeaning of(Form form, MethodType type, List<Type<?>> operands) {
        MethodHandle handle = form.meaning().handle().asType(type);
        Operation.Rule rule = Operation.Rule.calling(type, operands, form.result(), WEIGHT);
        return new CalledMeaning(form, handle, rule);
    }

    /** One use of the form. */
    Operation at(Origin origin) {
        return new Use(this, new Site(form, origin));
    }

    private record Use(CalledMeaning meaning, Site site) implements Operation {
        @Override
        public Rule rule() {
            return meaning.rule;
        }

        @Override
        public boolean isPure() {
            return site.form().meaning().isPure();
        }

        @Override
        public void write(Assembler out) {
            out.push(out.linker().number(site));
            out.callShared(meaning, "meaning", meaning.handle.type().appendParameterTypes(int.class), meaning::write);
        }
    }

    private void write(Assembler out) {
        int[] slots = rule.takes().stream().mapToInt(out::newLocal).toArray();
        int site = out.reserve(1);
        Sites sites = new Sites(form, Site.mayGiveFunction(form), out.linker());
        Label start = new Label();
        Label end = new Label();
        Label away = new Label();
        out.visitTryCatchBlock(start, end, end, null);
        if (!form.meaning().isPure()) {
            out.invoke(INVOKESTATIC, DeepThread.class, "isAway", methodType(boolean.class));
            out.visitJumpInsn(IFNE, away);
        }
        out.visitLabel(start);
        if (rule.gives() == Rep.OBJECT) {
            out.pushObject(sites, Sites.class);
        }
        out.pushObject(handle, MethodHandle.class);
        for (int i = 0; i < slots.length; i++) {
            out.load(rule.takes().get(i), slots[i]);
        }
        out.invoke(INVOKEVIRTUAL, MethodHandle.class, "invokeExact", handle.type());
        if (rule.gives() == Rep.OBJECT) {
            pass(out, "returned", methodType(Object.class, Object.class), site);
        }
        out.return_(rule.gives());
        out.visitLabel(end);
        out.pushObject(sites, Sites.class);
        out.visitInsn(SWAP);
        pass(out, "threw", methodType(Throwable.class, Throwable.class), site);
        out.visitInsn(ATHROW);
        if (!form.meaning().isPure()) {
            out.visitLabel(away);
            out.pushObject(sites, Sites.class);
            gather(out, slots);
            pass(out, "handBack", methodType(Object.class, Object[].class), site);
            out.convert(Rep.OBJECT, rule.gives());
            out.return_(rule.gives());
        }
    }

    private void gather(Assembler out, int[] slots) {
        out.push(slots.length);
        out.visitTypeInsn(ANEWARRAY, Assembler.nameOf(Object.class));
        for (int i = 0; i < slots.length; i++) {
            out.visitInsn(DUP);
            out.push(i);
            out.load(rule.takes().get(i), slots[i]);
            out.convert(rule.takes().get(i), Rep.OBJECT);
            out.visitInsn(AASTORE);
        }
    }

    /** Hands the top of the stack to a method of the sites under it, along with the number of one. */
    private static void pass(Assembler out, String method, MethodType type, int site) {
        out.visitVarInsn(ILOAD, site);
        out.invoke(INVOKEVIRTUAL, Sites.class, method, type.appendParameterTypes(int.class));
    }

    /** The uses of one form in one program, by number. */
    record Sites(Form form, boolean givesFunction, Linker linker) {
        Object returned(@Nullable Object result, int site) {
            return result == null || (givesFunction && result instanceof Function<?, ?>)
                    ? linker.site(site).returned(result)
                    : result;
        }

        Throwable threw(Throwable thrown, int site) {
            return linker.site(site).threw(thrown);
        }

        Object handBack(Object[] values, int site) {
            return linker.site(site).apply(values);
        }

        @Override
        public String toString() {
            return "the meaning of " + form;
        }
    }
}
