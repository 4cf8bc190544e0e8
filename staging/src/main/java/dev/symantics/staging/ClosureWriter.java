package dev.symantics.staging;

import static java.lang.invoke.MethodType.methodType;
import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.NEW;
import static org.objectweb.asm.Opcodes.PUTFIELD;
import static org.objectweb.asm.Opcodes.RETURN;

import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.objectweb.asm.Label;

/**
 * Makes a class a {@link Closure} of one or more shapes: final fields for what they keep, a factory for each, and the
 * methods that take the next argument. A number tells the shapes apart, if there are several.
 */
final class ClosureWriter {
    private static final String SHAPE = "shape";
    private static final String INT = "I";

    /** The fields of each type are numbered from 0, so that the shapes share them. */
    private record Field(Rep rep, int number) {
        String name() {
            return "kept" + number;
        }

        String descriptor() {
            return rep.javaClass.descriptorString();
        }

        void access(Assembler out, int opcode) {
            out.visitFieldInsn(opcode, ClassFile.NAME, name(), descriptor());
        }
    }

    private final ClassFile file;
    private final List<Partial> shapes;
    private final Layout layout;
    private final boolean metered;
    private final Set<Field> fields = new HashSet<>();
    private final Set<MethodType> constructors = new HashSet<>();

    ClosureWriter(ClassFile file, List<Partial> shapes, Layout layout, boolean metered) {
        this.file = file;
        this.shapes = shapes;
        this.layout = layout;
        this.metered = metered;
    }

    void write() {
        if (shapes.size() > 1) {
            file.writer.visitField(ACC_PRIVATE | ACC_FINAL, SHAPE, INT, null, null);
        }
        for (int i = 0; i < shapes.size(); i++) {
            factory(i);
        }
        for (Rep takes : List.of(Rep.OBJECT, Rep.INT)) {
            for (Rep gives : List.of(Rep.OBJECT, Rep.INT)) {
                call(takes, gives);
            }
        }
    }

    private void factory(int index) {
        Layout.Address factory = layout.of(shapes.get(index));
        List<Field> kept = fieldsOf(shapes.get(index));
        MethodType constructor = factory.type().changeReturnType(void.class).appendParameterTypes(int.class);
        if (constructors.add(constructor)) {
            file.method(ACC_PRIVATE, "<init>", constructor, out -> constructor(out, kept));
        }
        file.method(ACC_STATIC, factory.name(), factory.type(), out -> {
            out.visitTypeInsn(NEW, ClassFile.NAME);
            out.visitInsn(DUP);
            kept.forEach(field -> out.load(field.rep, out.newLocal(field.rep)));
            out.push(index);
            out.visitMethodInsn(INVOKESPECIAL, ClassFile.NAME, "<init>", constructor.descriptorString(), false);
            out.return_(Rep.FUNCTION);
        });
    }

    private void constructor(Assembler out, List<Field> kept) {
        int self = out.newLocal(Rep.OBJECT);
        out.load(Rep.OBJECT, self);
        out.pushEntry();
        out.invoke(INVOKESPECIAL, Closure.class, "<init>", methodType(void.class, Entry.class));
        for (Field field : kept) {
            if (fields.add(field)) {
                file.writer.visitField(ACC_PRIVATE | ACC_FINAL, field.name(), field.descriptor(), null, null);
            }
            out.load(Rep.OBJECT, self);
            out.load(field.rep, out.newLocal(field.rep));
            field.access(out, PUTFIELD);
        }
        if (shapes.size() > 1) {
            out.load(Rep.OBJECT, self);
            out.visitVarInsn(ILOAD, out.reserve(1));
            out.visitFieldInsn(PUTFIELD, ClassFile.NAME, SHAPE, INT);
        }
        out.visitInsn(RETURN);
    }

    /** The method on objects serves every shape. The others serve their own shapes, and leave the rest to it. */
    private void call(Rep takes, Rep gives) {
        boolean general = takes == Rep.OBJECT && gives == Rep.OBJECT;
        Label others = new Label();
        Label[] cases = new Label[shapes.size()];
        Arrays.setAll(cases, i -> general || isOwn(shapes.get(i), takes, gives) ? new Label() : others);
        int served = cases.length - Collections.frequency(Arrays.asList(cases), others);
        if (served == 0) {
            return;
        }
        MethodType type = Closure.typeOf(takes, gives);
        file.method(ACC_PUBLIC, Closure.nameOf(gives), type, out -> {
            if (cases.length > 1) {
                out.load(Rep.OBJECT, 0);
                out.visitFieldInsn(GETFIELD, ClassFile.NAME, SHAPE, INT);
                out.visitTableSwitchInsn(0, cases.length - 1, cases[0], cases);
            }
            for (int i = 0; i < cases.length; i++) {
                if (!cases[i].equals(others)) {
                    out.visitLabel(cases[i]);
                    goOn(out, shapes.get(i), takes);
                    out.convert(shapes.get(i).gives(), gives);
                    out.return_(gives);
                }
            }
            if (served < cases.length) {
                out.visitLabel(others);
                out.load(Rep.OBJECT, 0);
                out.load(takes, 1);
                out.load(Rep.OBJECT, 1 + takes.slots());
                out.invoke(INVOKESPECIAL, Closure.class, Closure.nameOf(gives), type);
                out.return_(gives);
            }
        });
    }

    private static boolean isOwn(Partial shape, Rep takes, Rep gives) {
        return shape.next().rep().inClosureCall() == takes && shape.gives().inClosureCall() == gives;
    }

    /** With the next argument, calls the function or makes the next closure. */
    private void goOn(Assembler out, Partial shape, Rep takes) {
        Partial next = new Partial(shape.function(), shape.given() + 1);
        List<Local> kept = shape.kept();
        List<Field> held = fieldsOf(shape);
        int index = 0;
        for (Local input : shape.isLast() ? shape.function().inputs() : next.kept()) {
            if (input.equals(shape.next())) {
                out.load(takes, 1);
                out.convert(takes, input.rep());
            } else if (index < kept.size() && input.equals(kept.get(index))) {
                out.load(Rep.OBJECT, 0);
                held.get(index++).access(out, GETFIELD);
            } else {
                out.pushNothing(input.rep());
            }
        }
        if (shape.isLast() && metered) {
            out.load(Rep.OBJECT, 1 + takes.slots());
        }
        out.call(shape.isLast() ? layout.of(shape.function()) : layout.of(next));
    }

    private static List<Field> fieldsOf(Partial shape) {
        Map<Rep, Integer> counts = new HashMap<>();
        List<Field> fields = new ArrayList<>();
        for (Local variable : shape.kept()) {
            fields.add(new Field(variable.rep(), counts.merge(variable.rep(), 1, Integer::sum) - 1));
        }
        return fields;
    }
}
