/** Access to the engine and to optional libraries, where some are on the module path and some are not. */
@NullMarked
package dev.whirled.junit.internal.modules;

import org.jspecify.annotations.NullMarked;
