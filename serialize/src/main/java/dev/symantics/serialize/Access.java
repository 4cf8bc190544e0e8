package dev.symantics.serialize;

import dev.symantics.Source;
import dev.symantics.serialize.internal.ReaderAccess;
import dev.symantics.serialize.internal.elaborate.Setting;
import dev.symantics.serialize.internal.read.Problems;
import java.util.List;

/** The side of {@link ReaderAccess} that can see into a reader. */
final class Access extends ReaderAccess {
    @Override
    public Setting withoutLibraries(ReaderBase<?, ?> reader) {
        return reader.parts.base;
    }

    @Override
    public Problems.Outcome<Setting> withLibraries(ReaderBase<?, ?> reader) {
        return reader.parts.withLibraries();
    }

    @Override
    public List<Source> libraries(ReaderBase<?, ?> reader) {
        return reader.parts.libraries;
    }

    @Override
    public ReaderBase<?, ?> replacingLibraries(ReaderBase<?, ?> reader, List<Source> libraries) {
        return replacing(reader, List.copyOf(libraries));
    }

    private static <L> ReaderBase<?, ?> replacing(ReaderBase<L, ?> reader, List<Source> libraries) {
        return (ReaderBase<?, ?>) reader.with(
                new ReaderBase.Parts<>(reader.parts.language, reader.parts.base, libraries, reader.parts.checks));
    }
}
