/** The JVM that a Maven goal forks: it finds a module's screen tests, runs them and tells what came of them. Not API. */
@NullMarked
package dev.whirled.junit.internal.launcher;

import org.jspecify.annotations.NullMarked;
