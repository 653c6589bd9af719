package dev.whirled.screen;

/**
 * Where a terminal's cursor stands.
 *
 * @param column the column, from 0
 * @param row the row, from 0
 * @param visible whether the terminal shows it
 */
public record Cursor(int column, int row, boolean visible) {}
