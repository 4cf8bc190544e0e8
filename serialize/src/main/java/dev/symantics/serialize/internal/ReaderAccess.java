package dev.symantics.serialize.internal;

import dev.symantics.Source;
import dev.symantics.serialize.ReaderBase;
import dev.symantics.serialize.internal.elaborate.Setting;
import dev.symantics.serialize.internal.read.Problems;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Shows the editor's module what a reader was given. A public method of the reader would be API, so the reader's class leaves
 * its one instance of this class here instead, before there is any reader to ask about.
 */
public abstract class ReaderAccess {
    private static volatile @Nullable ReaderAccess instance;

    protected ReaderAccess() {}

    public static void provide(ReaderAccess access) {
        instance = access;
    }

    public static ReaderAccess get() {
        return Objects.requireNonNull(instance);
    }

    /** The language, the limits, the inputs and the terms. */
    public abstract Setting withoutLibraries(ReaderBase<?, ?> reader);

    /** The setting with the libraries' definitions too, as far as they could be read. */
    public abstract Problems.Outcome<Setting> withLibraries(ReaderBase<?, ?> reader);

    public abstract List<Source> libraries(ReaderBase<?, ?> reader);

    /** A reader of the same kind, with other libraries. */
    public abstract ReaderBase<?, ?> replacingLibraries(ReaderBase<?, ?> reader, List<Source> libraries);
}
