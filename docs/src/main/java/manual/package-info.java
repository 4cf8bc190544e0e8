/**
 * The manual's examples, which are tests. This file gives the module a folder of classes, without which a forked javac
 * warns of its class path.
 */
@NullMarked
package manual;

import org.jspecify.annotations.NullMarked;
