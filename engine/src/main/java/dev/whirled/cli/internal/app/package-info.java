/** Finds, compiles and loads the class that a command's APP stands for. */
@NullMarked
package dev.whirled.cli.internal.app;

import org.jspecify.annotations.NullMarked;
