/** What a watched program holds at one step, as immutable values. */
@NullMarked
package dev.whirled.cli.internal.watch.model;

import org.jspecify.annotations.NullMarked;
