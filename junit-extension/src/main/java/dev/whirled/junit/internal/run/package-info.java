/** The checks of a test run: comparing with golden files, failing, and leaving results. Not API. */
@NullMarked
package dev.whirled.junit.internal.run;

import org.jspecify.annotations.NullMarked;
