package dev.symantics.machines;

import dev.symantics.internal.Uses;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Queue;

/** Linear code as it is written: the term first, and then each body in turn. */
final class Assembly {
    private final List<Instruction> code = new ArrayList<>();
    private final Queue<Runnable> bodies = new ArrayDeque<>();
    private final Label start = new Label();

    /** For each body, what passes its variables on to the body around it. The inner bodies come first. */
    private final Deque<Runnable> links = new ArrayDeque<>();

    private Block current = new Block(0, false);

    void emit(Instruction instruction) {
        code.add(instruction);
        if (instruction instanceof Instruction.Load load) {
            current.use(Uses.of(load.level()));
        }
    }

    /** Gives a label the address of the next instruction. */
    void place(Label label) {
        label.address = code.size();
    }

    /** Has a body written after the code in hand. */
    Block later(Block block, Runnable body) {
        Block outer = current;
        links.push(() -> outer.use(block.uses()));
        bodies.add(() -> {
            current = block;
            place(block.body());
            body.run();
            emit(new Instruction.Return());
        });
        return block;
    }

    /** Ends the term, and writes the bodies. */
    void finish() {
        emit(new Instruction.Halt());
        while (!bodies.isEmpty()) {
            bodies.remove().run();
        }
        links.forEach(Runnable::run);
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
