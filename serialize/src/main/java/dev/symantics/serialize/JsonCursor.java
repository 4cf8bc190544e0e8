package dev.symantics.serialize;

import dev.symantics.form.Codec;
import dev.symantics.serialize.internal.JsonInput;
import dev.symantics.serialize.internal.JsonInput.Token;

/** A cursor in JSON, where every sequence is an array. */
record JsonCursor(JsonInput in) implements Cursor {
    @Override
    public int place() {
        return in.place();
    }

    @Override
    public boolean hasNext() {
        return in.hasNext();
    }

    @Override
    public String openForm() {
        in.beginArray("a form, which is an array of its name and arguments");
        return in.string("the name of a form");
    }

    @Override
    public void openList() {
        in.beginArray("an array of terms");
    }

    @Override
    public boolean openPair() {
        boolean pair = in.peek() == Token.ARRAY;
        if (pair) {
            in.beginArray("a variable");
        }
        return pair;
    }

    @Override
    public void close() {
        in.end();
    }

    @Override
    public String string(String what) {
        return in.string(what);
    }

    @Override
    public String literal(Codec<?> codec) {
        return switch (codec.spelling()) {
            case INTEGER -> in.scalar("an integer");
            case NUMBER -> in.scalar("a number");
            case BOOLEAN -> in.scalar("true or false");
            case TEXT -> in.string("a string");
        };
    }

    @Override
    public void skip() {
        in.skip();
    }
}
