package dev.symantics.machines;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;

/** Linear code as it is written: the term first, and then each body in turn. */
final class Assembly {
    private final List<Instruction> code = new ArrayList<>();
    private final Queue<Runnable> bodies = new ArrayDeque<>();
    private final Label start = new Label();

    void emit(Instruction instruction) {
        code.add(instruction);
    }

    /** Gives a label the address of the next instruction. */
    void place(Label label) {
        label.address = code.size();
    }

    /** The address of a body, which will be written after the code in hand. */
    Label later(Runnable body) {
        Label label = new Label();
        bodies.add(() -> {
            place(label);
            body.run();
            emit(new Instruction.Return());
        });
        return label;
    }

    /** Ends the term, and writes the bodies. */
    void finish() {
        emit(new Instruction.Halt());
        while (!bodies.isEmpty()) {
            bodies.remove().run();
        }
    }

    Label start() {
        return start;
    }

    Instruction[] instructions() {
        return code.toArray(new Instruction[0]);
    }

    String listing() {
        int width = Integer.toString(code.size() - 1).length();
        StringBuilder out = new StringBuilder();
        for (int address = 0; address < code.size(); address++) {
            Instruction instruction = code.get(address);
            String number = Integer.toString(address);
            out.repeat(' ', width - number.length()).append(number).append("  ").append(instruction.text());
            boolean last = instruction instanceof Instruction.Return || instruction instanceof Instruction.Halt;
            out.append(last ? "\n\n" : "\n");
        }
        return out.toString().stripTrailing();
    }
}
