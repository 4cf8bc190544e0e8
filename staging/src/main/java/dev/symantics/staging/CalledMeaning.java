package dev.symantics.staging;

import static java.lang.invoke.MethodType.methodType;
import static org.objectweb.asm.Opcodes.ATHROW;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.SWAP;

import dev.symantics.form.Form;
import dev.symantics.type.Type;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodType;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;

/**
 * A meaning that is called through a constant handle, which reaches into any module or class loader and which the JIT
 * sees through. Each class has one small method that makes the call, and turns what goes wrong into a problem.
 */
record CalledMeaning(Form form, MethodHandle handle, Rule rule) implements Operation {
    /** Heavier than its bytecode, so that the JIT's budget for inlining lasts to the end of a method. */
    private static final int WEIGHT = 6;

    static Operation of(Form form, MethodType type, List<Type<?>> operands) {
        MethodHandle handle = form.meaning().handle().asType(type);
        return new CalledMeaning(form, handle, Rule.calling(type, operands, form.result(), WEIGHT));
    }

    @Override
    public void write(Assembler out) {
        out.callShared(this, "meaning", handle.type(), this::writeCall);
    }

    private void writeCall(Assembler out) {
        Label start = new Label();
        Label end = new Label();
        out.visitTryCatchBlock(start, end, end, null);
        out.visitLabel(start);
        out.pushObject(handle, MethodHandle.class);
        for (Rep operand : rule.takes()) {
            out.load(operand, out.newLocal(operand));
        }
        out.invoke(INVOKEVIRTUAL, MethodHandle.class, "invokeExact", handle.type());
        if (rule.gives() == Rep.OBJECT) {
            pass(out, "returned", Object.class);
        }
        out.return_(rule.gives());
        out.visitLabel(end);
        pass(out, "threw", Throwable.class);
        out.visitInsn(ATHROW);
    }

    /** Hands the top of the stack to a method of this object. */
    private void pass(Assembler out, String method, Class<?> type) {
        out.pushObject(this, CalledMeaning.class);
        out.visitInsn(SWAP);
        out.invoke(INVOKEVIRTUAL, CalledMeaning.class, method, methodType(type, type));
    }

    Object returned(@Nullable Object result) {
        if (result == null) {
            throw form.meaning().returnedNull();
        }
        return result;
    }

    Throwable threw(Throwable thrown) {
        return thrown instanceof VirtualMachineError ? thrown : form.meaning().failure(thrown);
    }

    @Override
    public String toString() {
        return "the meaning of " + form;
    }
}
