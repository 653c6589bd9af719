/** The command line: a class for each command, and the finding of the visualization that it acts on. */
@NullMarked
package dev.whirled.cli.internal;

import org.jspecify.annotations.NullMarked;
