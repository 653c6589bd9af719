/**
 * Offers the launcher services of {@code dev.whirled.junit} where that is a named module. Its descriptor cannot: the JVM
 * refuses to start if a module provides a service whose interface is not on the module path, and Surefire keeps the
 * launcher on the class path. Only an automatic module is spared that check, so this jar must stay one.
 */
@NullMarked
package dev.whirled.junit.launcher.internal;

import org.jspecify.annotations.NullMarked;
