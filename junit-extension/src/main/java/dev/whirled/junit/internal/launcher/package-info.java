/** What JUnit's launcher finds as services: the filter for a goal's run, and the listener for verdicts. Not API. */
@NullMarked
package dev.whirled.junit.internal.launcher;

import org.jspecify.annotations.NullMarked;
