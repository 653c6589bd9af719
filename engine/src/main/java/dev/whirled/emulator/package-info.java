/** The terminal emulator, which turns what a program prints into a screen. */
@NullMarked
package dev.whirled.emulator;

import org.jspecify.annotations.NullMarked;
