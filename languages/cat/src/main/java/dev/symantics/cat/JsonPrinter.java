package dev.symantics.cat;

import dev.symantics.Depth;
import dev.symantics.serialize.internal.JsonOutput;
import java.util.List;
import java.util.function.Consumer;

/** The interpreter that writes the stored format: a token is a scalar, and a quotation or definition an array. */
final class JsonPrinter implements StatedTypeSym<Consumer<JsonOutput>> {
    private JsonPrinter() {}

    static String print(Code program) {
        JsonPrinter printer = new JsonPrinter();
        return Depth.run(
                program.forms(), () -> JsonOutput.write(JsonParser.KEY, false, array(program.interpret(printer))));
    }

    @Override
    public Consumer<JsonOutput> lit(long value) {
        return out -> out.integer(value);
    }

    @Override
    public Consumer<JsonOutput> bool(boolean value) {
        return out -> out.bool(value);
    }

    @Override
    public Consumer<JsonOutput> quote(Consumer<JsonOutput> body) {
        return array(body);
    }

    @Override
    public Consumer<JsonOutput> sequence(List<Consumer<JsonOutput>> terms) {
        return out -> terms.forEach(term -> term.accept(out));
    }

    @Override
    public Consumer<JsonOutput> define(String name, Consumer<JsonOutput> body) {
        return array(string(Names.DEFINE).andThen(string(name)).andThen(body));
    }

    /** The name and the type make an array. A reader that knows no stated types refuses that, and so drops nothing. */
    @Override
    public Consumer<JsonOutput> define(String name, String type, Consumer<JsonOutput> body) {
        return array(string(Names.DEFINE)
                .andThen(array(string(name).andThen(string(type))))
                .andThen(body));
    }

    @Override
    public Consumer<JsonOutput> call(String name) {
        return string(name);
    }

    @Override
    public Consumer<JsonOutput> word(Word word) {
        return string(word.name());
    }

    private static Consumer<JsonOutput> string(String text) {
        return out -> out.string(text);
    }

    private static Consumer<JsonOutput> array(Consumer<JsonOutput> elements) {
        return out -> {
            out.beginArray(false);
            elements.accept(out);
            out.endArray();
        };
    }
}
