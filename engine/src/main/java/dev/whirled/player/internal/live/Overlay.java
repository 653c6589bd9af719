package dev.whirled.player.internal.live;

import static dev.whirled.template.Elements.box;

import dev.whirled.player.internal.Keys;
import dev.whirled.player.internal.SearchKey;
import dev.whirled.player.internal.Size;
import dev.whirled.screen.Screen;
import dev.whirled.screen.internal.Cells;
import dev.whirled.screen.internal.ScreenAccess;
import dev.whirled.screen.internal.StyledRows;
import dev.whirled.template.BorderStyle;
import dev.whirled.template.TitleSlot;
import dev.whirled.text.Attribute;
import dev.whirled.text.Color;
import dev.whirled.text.Insets;
import dev.whirled.text.Style;
import dev.whirled.text.StyledText;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** What the player draws over the picture: a status at the bottom right, a failure above that, and its help. */
final class Overlay {
    private static final List<String> KEYS = List.of(
            "space     pause or play",
            "← →       step back or forward",
            "Home End  first or last frame",
            "g         go to a frame",
            "n N       next or previous of this name",
            "+ -       faster or slower",
            "r l       restart, loop",
            "p         always show the position",
            "? q       this help, quit");
    private static final int MOST_CALLS_SHOWN = 3;
    private static final String GAP = " · ";

    private final Cells cells;

    Overlay(Screen picture, Size terminal) {
        cells = new Cells(terminal.width(), terminal.height());
        for (int y = 0; y < Math.min(picture.height(), cells.height()); y++) {
            cells.row(y).copy(ScreenAccess.cellsOf(picture).row(y), 0, 0, Math.min(cells.width(), picture.width()));
        }
    }

    Screen toScreen() {
        return ScreenAccess.screenOf(cells, null);
    }

    /** Where the row is too short, the first parts give way. */
    void status(List<String> parts) {
        List<String> shown = new ArrayList<>(parts);
        while (shown.size() > 1 && badge(shown).width() > cells.width()) {
            shown.remove(0);
        }
        if (!shown.isEmpty()) {
            StyledText badge = badge(shown);
            write(badge, cells.width() - badge.width(), cells.height() - 1);
        }
    }

    /** Takes at most half of the rows, above the status. */
    void failure(Throwable failure) {
        int width = Math.max(1, cells.width() - 2);
        List<StyledText> lines = new ArrayList<>();
        describe(failure)
                .lines()
                .forEach(line ->
                        lines.addAll(StyledText.of(plain(line)).wrap(width).lines()));
        List<StyledText> shown = lines.subList(0, Math.min(lines.size(), Math.max(2, cells.height() / 2 - 2)));
        StyledText panel = box(StyledText.join("\n", shown))
                .width(width)
                .border(BorderStyle.SOFT)
                .borderColor(Color.RED)
                .title(TitleSlot.TOP_LEFT, " Failed · Esc hides this ")
                .toText(cells.width());
        write(panel, 0, cells.height() - 1 - panel.lines().size());
    }

    void help(List<SearchKey> added) {
        List<String> lines = new ArrayList<>();
        added.forEach(key -> lines.add(String.format("%-10s%s", nameOf(key.key()), key.help())));
        lines.addAll(KEYS);
        StyledText text = box(String.join("\n", lines))
                .border(BorderStyle.SOFT)
                .title(TitleSlot.TOP_CENTER, " Keys ")
                .padding(Insets.of(0, 1))
                .toText(cells.width());
        write(
                text,
                (cells.width() - text.width()) / 2,
                (cells.height() - text.lines().size()) / 2);
    }

    /** Returns the message, and the calls in the user's code that led to the cause. */
    private static String describe(Throwable failure) {
        Throwable cause = failure.getCause();
        return (failure.getMessage() == null ? failure.toString() : failure.getMessage())
                + Arrays.stream(cause == null ? new StackTraceElement[0] : cause.getStackTrace())
                        .filter(call -> call.getModuleName() == null
                                || !call.getModuleName().matches("(java|jdk)\\..*"))
                        .filter(call -> !call.getClassName().matches("dev\\.whirled\\.\\w+\\.internal\\..*"))
                        .limit(MOST_CALLS_SHOWN)
                        .map(call -> "\nat " + call)
                        .collect(Collectors.joining());
    }

    private static String nameOf(int key) {
        return switch (key) {
            case Keys.UP -> "↑";
            case Keys.DOWN -> "↓";
            case Keys.PAGE_UP -> "PgUp";
            case Keys.PAGE_DOWN -> "PgDn";
            case Keys.ENTER -> "Enter";
            default -> Character.toString(key);
        };
    }

    private static StyledText badge(List<String> parts) {
        return Style.NONE.with(Attribute.INVERSE).apply(" " + plain(String.join(GAP, parts)) + " ");
    }

    private static String plain(String text) {
        return text.replaceAll("\\p{Cc}", " ");
    }

    private void write(StyledText text, int left, int top) {
        List<StyledText> lines = text.lines();
        for (int y = 0; y < Math.min(lines.size(), cells.height()); y++) {
            StyledRows.write(cells.row(Math.max(0, top) + y), Math.max(0, left), lines.get(y), 0, 0, cells.width());
        }
    }
}
