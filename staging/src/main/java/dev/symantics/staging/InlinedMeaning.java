package dev.symantics.staging;

import static org.objectweb.asm.Opcodes.BIPUSH;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.I2L;
import static org.objectweb.asm.Opcodes.ICONST_M1;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.IRETURN;
import static org.objectweb.asm.Opcodes.ISHL;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.L2I;
import static org.objectweb.asm.Opcodes.LADD;
import static org.objectweb.asm.Opcodes.LCMP;
import static org.objectweb.asm.Opcodes.LCONST_1;
import static org.objectweb.asm.Opcodes.LLOAD;
import static org.objectweb.asm.Opcodes.LMUL;
import static org.objectweb.asm.Opcodes.LNEG;
import static org.objectweb.asm.Opcodes.LRETURN;
import static org.objectweb.asm.Opcodes.LSTORE;
import static org.objectweb.asm.Opcodes.LSUB;
import static org.objectweb.asm.Opcodes.LXOR;
import static org.objectweb.asm.Opcodes.SIPUSH;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLConnection;
import java.security.CodeSource;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Label;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * A meaning whose own instructions are copied to where it is used: one that is short, works on {@code long} and
 * {@code boolean} alone, and can neither throw nor loop. A call would cost nothing in a small method, but the JIT stops
 * inlining in a large one.
 *
 * @param onStack whether the instructions take their operands straight from the stack, and not from local variables
 */
record InlinedMeaning(List<AbstractInsnNode> instructions, int locals, boolean onStack, Rule rule)
        implements Operation {
    private static final int MAX_INSTRUCTIONS = 24;

    /** The method as an operation, if it is that simple. The rule depends on the weight. */
    static Optional<Operation> read(Method method, IntFunction<Rule> rule) {
        boolean primitive = Stream.concat(Stream.of(method.getReturnType()), Stream.of(method.getParameterTypes()))
                .allMatch(type -> type == long.class || type == boolean.class);
        return primitive
                ? bytecodeOf(method).filter(InlinedMeaning::isSimple).map(code -> of(code, rule))
                : Optional.empty();
    }

    private static Optional<MethodNode> bytecodeOf(Method method) {
        Class<?> owner = method.getDeclaringClass();
        URL file = owner.getResource("/" + Assembler.nameOf(owner) + ".class");
        CodeSource source = owner.getProtectionDomain().getCodeSource();
        // A loader may answer with its parent's file for another class of the same name.
        if (file == null
                || source == null
                || source.getLocation() == null
                || !file.getPath().contains(source.getLocation().getPath())) {
            return Optional.empty();
        }
        ClassNode read = new ClassNode();
        try (InputStream in = uncached(file)) {
            new ClassReader(in).accept(read, ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES);
        } catch (IOException | IllegalArgumentException unreadableOrTooNew) {
            return Optional.empty();
        }
        String descriptor = org.objectweb.asm.Type.getMethodDescriptor(method);
        return read.methods.stream()
                .filter(code -> code.name.equals(method.getName()) && code.desc.equals(descriptor))
                .findFirst();
    }

    /** The JDK's cache would hold a jar open, and answer from it after the jar is replaced. */
    private static InputStream uncached(URL file) throws IOException {
        URLConnection connection = file.openConnection();
        connection.setUseCaches(false);
        return connection.getInputStream();
    }

    private static boolean isSimple(MethodNode code) {
        int size = code.instructions.size();
        return size > 0
                && size <= MAX_INSTRUCTIONS
                && code.tryCatchBlocks.isEmpty()
                && Stream.of(code.instructions.toArray()).allMatch(instruction -> switch (instruction) {
                    case LabelNode ignored -> true;
                    case VarInsnNode local ->
                        Set.of(ILOAD, LLOAD, ISTORE, LSTORE).contains(local.getOpcode());
                    case JumpInsnNode jump -> code.instructions.indexOf(jump.label) > code.instructions.indexOf(jump);
                    case LdcInsnNode constant -> constant.cst instanceof Long || constant.cst instanceof Integer;
                    default -> isHarmless(instruction.getOpcode());
                });
    }

    private static boolean isHarmless(int opcode) {
        return (opcode >= ICONST_M1 && opcode <= LCONST_1)
                || (opcode >= ISHL && opcode <= LXOR)
                || Set.of(BIPUSH, SIPUSH, LADD, LSUB, LMUL, LNEG, I2L, L2I, LCMP, IRETURN, LRETURN)
                        .contains(opcode);
    }

    /** Drops the loads and the return from code such as {@code lload 0; lload 2; lmul; lreturn}. */
    private static Operation of(MethodNode code, IntFunction<Rule> rule) {
        List<AbstractInsnNode> all = List.of(code.instructions.toArray());
        int loads = 0;
        int slot = 0;
        List<Rep> takes = rule.apply(0).takes();
        while (loads < takes.size()
                && all.get(loads) instanceof VarInsnNode load
                && load.getOpcode() == takes.get(loads).opcode(ILOAD)
                && load.var == slot) {
            slot += takes.get(loads++).slots();
        }
        List<AbstractInsnNode> rest = all.subList(loads, all.size() - 1);
        return loads == takes.size()
                        && rest.stream().noneMatch(next -> next instanceof VarInsnNode || next instanceof LabelNode)
                ? new InlinedMeaning(rest, 0, true, rule.apply(Math.max(1, rest.size())))
                : new InlinedMeaning(all, code.maxLocals, false, rule.apply(all.size()));
    }

    @Override
    public void write(Assembler out) {
        if (onStack) {
            instructions.forEach(instruction -> instruction.accept(out));
            return;
        }
        int base = out.reserve(locals);
        int slot = base + rule.takes().stream().mapToInt(Rep::slots).sum();
        for (Rep operand : rule.takes().reversed()) {
            slot -= operand.slots();
            out.store(operand, slot);
        }
        Map<LabelNode, Label> labels = new HashMap<>();
        Function<LabelNode, Label> copy = label -> labels.computeIfAbsent(label, original -> new Label());
        Label end = new Label();
        for (AbstractInsnNode instruction : instructions.subList(0, instructions.size() - 1)) {
            switch (instruction) {
                case LabelNode label -> out.visitLabel(copy.apply(label));
                case JumpInsnNode jump -> out.visitJumpInsn(jump.getOpcode(), copy.apply(jump.label));
                case VarInsnNode local -> out.visitVarInsn(local.getOpcode(), base + local.var);
                case InsnNode last when last.getOpcode() >= IRETURN -> out.visitJumpInsn(GOTO, end);
                default -> instruction.accept(out);
            }
        }
        out.visitLabel(end);
        out.release(base);
    }
}
