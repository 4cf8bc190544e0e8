package dev.symantics.staging;

import static org.objectweb.asm.Opcodes.LADD;
import static org.objectweb.asm.Opcodes.LMUL;
import static org.objectweb.asm.Opcodes.LNEG;

import dev.symantics.type.Type;

/** An operation on integers that is one instruction. */
record Arithmetic(int opcode, Rule rule) implements Operation {
    static final Operation NEG = new Arithmetic(LNEG, Rule.onIntegers(1, Type.INT));
    static final Operation ADD = new Arithmetic(LADD, Rule.onIntegers(2, Type.INT));
    static final Operation MUL = new Arithmetic(LMUL, Rule.onIntegers(2, Type.INT));

    @Override
    public void write(Assembler out) {
        out.visitInsn(opcode);
    }
}
