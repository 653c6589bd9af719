/** What depends on the operating system or the JVM's set-up: the standard streams, files and modules. Not API. */
@NullMarked
package dev.whirled.platform.internal;

import org.jspecify.annotations.NullMarked;
