/** Lays out and draws networks. It uses only arithmetic that gives the same result on every JVM. */
@NullMarked
package dev.whirled.diagram.internal.network;

import org.jspecify.annotations.NullMarked;
