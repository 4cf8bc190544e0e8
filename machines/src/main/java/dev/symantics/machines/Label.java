package dev.symantics.machines;

/** An address in linear code. An instruction may name it before the {@link Assembly} has placed it. */
final class Label implements Body {
    int address;

    @Override
    public String toString() {
        return "@" + address;
    }
}
