/** The checks of a test run: comparing with golden files, failing, approving and reporting. Not API. */
@NullMarked
package dev.whirled.junit.internal.run;

import org.jspecify.annotations.NullMarked;
