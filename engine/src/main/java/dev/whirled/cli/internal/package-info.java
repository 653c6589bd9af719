/** The command line: its entry point, what all commands share, and the commands for golden files and text. */
@NullMarked
package dev.whirled.cli.internal;

import org.jspecify.annotations.NullMarked;
