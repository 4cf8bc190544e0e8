package dev.symantics.staging;

import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFGE;
import static org.objectweb.asm.Opcodes.IFGT;
import static org.objectweb.asm.Opcodes.IFLE;
import static org.objectweb.asm.Opcodes.IFLT;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.LCMP;

import dev.symantics.type.Type;
import org.objectweb.asm.Label;

/** A comparison of two integers, which the JVM does by a jump. */
record Comparison(int jumpIfTrue, int jumpIfFalse) implements Operation {
    static final Operation LEQ = new Comparison(IFLE, IFGT);
    static final Operation LT = new Comparison(IFLT, IFGE);
    static final Operation EQ = new Comparison(IFEQ, IFNE);

    private static final Rule RULE = Rule.onIntegers(2, Type.BOOL);

    @Override
    public Rule rule() {
        return RULE;
    }

    @Override
    public void write(Assembler out) {
        Label no = new Label();
        Label end = new Label();
        writeJump(out, false, no);
        out.push(1);
        out.visitJumpInsn(GOTO, end);
        out.visitLabel(no);
        out.push(0);
        out.visitLabel(end);
    }

    @Override
    public void writeJump(Assembler out, boolean when, Label target) {
        out.visitInsn(LCMP);
        out.visitJumpInsn(when ? jumpIfTrue : jumpIfFalse, target);
    }
}
