package example.server;

import dev.symantics.Language;
import dev.symantics.pcf.Pcf;

@Language
public interface Server<R> extends Pcf<R>, HostSym<R>, TunedSym<R> {}
