/** The Maven goals: each works out a classpath, forks a JVM and relays what came of it. The classes are not API. */
@NullMarked
package dev.whirled.maven.internal;

import org.jspecify.annotations.NullMarked;
