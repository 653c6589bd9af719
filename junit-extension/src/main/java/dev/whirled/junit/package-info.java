/** Screen tests for JUnit: start at {@link ScreenTest}. */
@NullMarked
package dev.whirled.junit;

import org.jspecify.annotations.NullMarked;
