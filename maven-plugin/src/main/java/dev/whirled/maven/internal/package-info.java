/** The Maven goals: they have the build run its tests, and call the engine on the results. The classes are not API. */
@NullMarked
package dev.whirled.maven.internal;

import org.jspecify.annotations.NullMarked;
