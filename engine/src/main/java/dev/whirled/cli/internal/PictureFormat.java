package dev.whirled.cli.internal;

import dev.whirled.export.Html;

/** The ways in which a command prints a screen. */
public enum PictureFormat {
    TEXT,
    SVG,
    HTML;

    /** Returns a whole page around some HTML. */
    public static String page(String title, String body) {
        return "<!DOCTYPE html>\n<meta charset=\"utf-8\">\n<title>" + Html.of(title) + "</title>\n" + body;
    }
}
