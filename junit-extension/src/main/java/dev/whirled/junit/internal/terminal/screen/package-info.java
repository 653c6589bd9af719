/** What a virtual terminal shows, and what is kept of that for messages, reports and recordings. Not public API. */
@NullMarked
package dev.whirled.junit.internal.terminal.screen;

import org.jspecify.annotations.NullMarked;
