/** Runs a program in a child JVM and reads its state through the JDK's debugger interface. */
@NullMarked
package dev.whirled.cli.internal.watch.debugger;

import org.jspecify.annotations.NullMarked;
