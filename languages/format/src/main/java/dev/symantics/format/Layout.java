package dev.symantics.format;

import dev.symantics.Kind2;

/** The instances of {@link LayoutSym}. Each extends an interpreter that knows nothing of it. */
final class Layout {
    private Layout() {}

    static class LayoutPrinter extends Printer implements LayoutSym<Printer> {
        @Override
        public <A> Kind2<Printer, A, Arg<Long, A>> int_(Width width) {
            return spelled(Padding.around(Spelling.INTEGER, width));
        }

        @Override
        public <A> Kind2<Printer, A, Arg<Character, A>> char_(Width.Spaces width) {
            return spelled(Padding.around(Spelling.CHARACTER, width));
        }

        @Override
        public <A> Kind2<Printer, A, Arg<Double, A>> decimal(Width width, int precision) {
            return spelled(Padding.around(new Decimals(precision).spelling(), width));
        }
    }

    static class LayoutScanner extends Scanner implements LayoutSym<Scanner> {
        @Override
        public <A> Kind2<Scanner, A, Arg<Long, A>> int_(Width width) {
            return spelled(Padding.around(Spelling.INTEGER, width));
        }

        @Override
        public <A> Kind2<Scanner, A, Arg<Character, A>> char_(Width.Spaces width) {
            return spelled(Padding.around(Spelling.CHARACTER, width));
        }

        @Override
        public <A> Kind2<Scanner, A, Arg<Double, A>> decimal(Width width, int precision) {
            return spelled(Padding.around(new Decimals(precision).spelling(), width));
        }
    }

    static class LayoutCFormat extends CFormat implements LayoutSym<CFormat> {
        @Override
        public <A> Kind2<CFormat, A, Arg<Long, A>> int_(Width width) {
            return verbatim("%" + Padding.flags(width) + "d");
        }

        @Override
        public <A> Kind2<CFormat, A, Arg<Character, A>> char_(Width.Spaces width) {
            return verbatim("%" + Padding.flags(width) + "c");
        }

        @Override
        public <A> Kind2<CFormat, A, Arg<Double, A>> decimal(Width width, int precision) {
            return verbatim("%" + Padding.flags(width) + "." + precision + "f");
        }
    }
}
