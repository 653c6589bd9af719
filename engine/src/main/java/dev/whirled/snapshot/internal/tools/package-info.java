/** The work of the goals and commands: run, status, accept, prune and the others. Not API. */
@NullMarked
package dev.whirled.snapshot.internal.tools;

import org.jspecify.annotations.NullMarked;
