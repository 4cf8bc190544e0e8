package dev.symantics.metad;

/** Text that is being written, up to a greatest length. What comes after that is dropped, and shown as three dots. */
final class Text {
    private final StringBuilder written = new StringBuilder();
    private final int maxLength;

    Text(int maxLength) {
        this.maxLength = maxLength;
    }

    Text add(String more) {
        if (!isFull()) {
            written.append(more);
        }
        return this;
    }

    Text addIf(boolean wanted, String more) {
        return wanted ? add(more) : this;
    }

    boolean isFull() {
        return written.length() > maxLength;
    }

    @Override
    public String toString() {
        if (!isFull()) {
            return written.toString();
        }
        boolean splitsCharacter = Character.isLowSurrogate(written.charAt(maxLength));
        return written.substring(0, splitsCharacter ? maxLength - 1 : maxLength) + "...";
    }
}
