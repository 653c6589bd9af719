/** What the goals and commands print. Not API. */
@NullMarked
package dev.whirled.snapshot.internal.console;

import org.jspecify.annotations.NullMarked;
