package dev.symantics.staging;

import dev.symantics.Depth;
import dev.symantics.Limits;
import dev.symantics.SymanticsException;
import dev.symantics.internal.Run;

/** How the calls that Java makes into one program are run. Each program has its own, so it also tells them apart. */
final class Entry {
    static {
        // There may be too little stack to load a class or link a call when this is needed, so it is rehearsed now.
        var unused = exhausted();
    }

    /** Whether the program's routines take a {@link Meter}. */
    final boolean metered;

    final Limits limits;
    final Run.Share share;

    /** How many routines the program has. */
    final int routines;

    Entry(Limits limits, boolean metered, Run.Share share, int routines) {
        this.limits = limits;
        this.metered = metered;
        this.share = share;
        this.routines = routines;
    }

    static SymanticsException exhausted() {
        return Depth.exhausted().exception();
    }

    @Override
    public String toString() {
        return "the limits of the program";
    }
}
