package dev.symantics.format;

import dev.symantics.Kind2;

/** The instances of {@link OpenFormatSym}. Each extends an interpreter that knows nothing of it. */
final class Fields {
    private Fields() {}

    static final class FieldPrinter extends Layout.LayoutPrinter implements OpenFormatSym<Printer> {
        @Override
        public <X, A> Kind2<Printer, A, Arg<X, A>> field(Field<X> field) {
            return spelled(field.spelling());
        }
    }

    static final class FieldScanner extends Layout.LayoutScanner implements OpenFormatSym<Scanner> {
        @Override
        public <X, A> Kind2<Scanner, A, Arg<X, A>> field(Field<X> field) {
            return field.spelling().readsAnyText() ? anyText(field.spelling()) : spelled(field.spelling());
        }
    }

    static final class FieldCFormat extends Layout.LayoutCFormat implements OpenFormatSym<CFormat> {
        @Override
        public <X, A> Kind2<CFormat, A, Arg<X, A>> field(Field<X> field) {
            return verbatim(field.toString());
        }
    }
}
