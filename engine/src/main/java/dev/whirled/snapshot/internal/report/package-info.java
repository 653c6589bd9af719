/** Tells of screens that do not pass: in words, as a page, and with the commands that come next. Not API. */
@NullMarked
package dev.whirled.snapshot.internal.report;

import org.jspecify.annotations.NullMarked;
