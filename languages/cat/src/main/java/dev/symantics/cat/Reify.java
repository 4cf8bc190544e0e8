package dev.symantics.cat;

import dev.symantics.Limits;
import java.util.List;

/** The interpreter that turns a term into its tree. */
final class Reify implements StatedTypeSym<Code> {
    private final Limits limits;

    Reify(Limits limits) {
        this.limits = limits;
    }

    @Override
    public Code lit(long value) {
        return new Value.Int(value);
    }

    @Override
    public Code bool(boolean value) {
        return new Value.Bool(value);
    }

    @Override
    public Code quote(Code body) {
        return bounded(new Value.Quotation(body));
    }

    @Override
    public Code sequence(List<Code> terms) {
        return bounded(Code.sequence(terms));
    }

    @Override
    public Code define(String name, Code body) {
        return bounded(new Code.Definition(Names.normal(name), null, body));
    }

    @Override
    public Code define(String name, String type, Code body) {
        return bounded(new Code.Definition(Names.normal(name), Signature.read(type, limits, Places.NONE), body));
    }

    @Override
    public Code call(String name) {
        return new Code.Call(Names.normal(name));
    }

    @Override
    public Code word(Word word) {
        return word;
    }

    private Code bounded(Code code) {
        if (code.forms() > limits.maxForms()) {
            throw limits.tooManyForms().exception();
        }
        return code;
    }
}
