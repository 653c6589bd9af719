/** Reads and writes recordings: asciicast, and the .wpz files of the Ruby gem whirled_peas. */
@NullMarked
package dev.whirled.cli.internal.recording;

import org.jspecify.annotations.NullMarked;
