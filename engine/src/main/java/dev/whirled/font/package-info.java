/** Title fonts, which draw text in large letters made of characters. */
@NullMarked
package dev.whirled.font;

import org.jspecify.annotations.NullMarked;
