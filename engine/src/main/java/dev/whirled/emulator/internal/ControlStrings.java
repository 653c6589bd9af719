package dev.whirled.emulator.internal;

import dev.whirled.text.internal.style.Extras;
import java.util.Arrays;
import java.util.function.Consumer;

/** Gives meaning to the sequences that carry a text: titles, links, colours, questions and images. */
final class ControlStrings {
    /** The command for the first of the colours after the palette. */
    private static final int FIRST_DYNAMIC = 10;

    private final TerminalState terminal;
    private final Queries queries;
    private final Consumer<String> replies;

    ControlStrings(TerminalState terminal, Queries queries, Consumer<String> replies) {
        this.terminal = terminal;
        this.queries = queries;
        this.replies = replies;
    }

    /** Takes an operating system command, {@code ESC ]}. An answer ends as its question did. */
    void command(String text, String terminator) {
        int split = text.indexOf(';');
        int number = number(split < 0 ? text : text.substring(0, split));
        String rest = split < 0 ? "" : text.substring(split + 1);
        switch (number) {
            case 0, 2 -> terminal.titles.set(rest);
            case 4 -> {
                String[] pairs = rest.split(";", -1);
                for (int i = 0; i + 1 < pairs.length; i += 2) {
                    int index = number(pairs[i]);
                    if (index >= 0 && index < TerminalColors.TEXT) {
                        color(index, pairs[i + 1], "4;" + index, terminator);
                    }
                }
            }
            case 8 -> {
                if (rest.indexOf(';') >= 0) {
                    terminal.pen.ink.extras =
                            Extras.withLink(terminal.pen.ink.extras, rest.substring(rest.indexOf(';') + 1));
                }
            }
            case 10, 11, 12 -> {
                String[] specs = rest.split(";", -1); // Each further one is for the next command.
                for (int next = number; next <= 12 && next - number < specs.length; next++) {
                    color(dynamic(next), specs[next - number], Integer.toString(next), terminator);
                }
            }
            case 21 -> {
                if (Arrays.stream(rest.split(";", -1)).anyMatch(pair -> pair.contains("=") && !pair.endsWith("=?"))) {
                    terminal.unsupported.add("colours in kitty's protocol");
                }
            }
            case 66 -> terminal.unsupported.add("scaled text");
            case 104 -> resetPalette(rest);
            case 110, 111, 112 -> terminal.colors.reset(dynamic(number - 100));
            case 1337 -> {
                if (rest.startsWith("File=") || rest.startsWith("MultipartFile=")) {
                    terminal.unsupported.add("an iTerm2 image");
                }
            }
            default -> {}
        }
    }

    /** Takes a device control string, {@code ESC P}. */
    void deviceControl(String text) {
        int at = 0;
        while (at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= ';') {
            at++;
        }
        if (text.startsWith("$q")) {
            queries.setting(text.substring(2));
        } else if (text.startsWith("+q")) {
            Capabilities.answer(text.substring(2), replies);
        } else if (text.startsWith("q", at)) {
            terminal.unsupported.add("a sixel image");
        } else if (text.startsWith("p", at)) {
            terminal.unsupported.add("a ReGIS image");
        } else if (text.startsWith("{", at)) {
            terminal.unsupported.add("a font of its own");
        }
    }

    /** Takes an application command, {@code ESC _}. Asking for kitty's images, or deleting them, draws nothing. */
    void application(String text) {
        String keys = text.split(";", 2)[0];
        if (keys.startsWith("G") && !keys.contains("a=q") && !keys.contains("a=d")) {
            terminal.unsupported.add("a kitty image");
        }
    }

    private void color(int slot, String spec, String command, String terminator) {
        if (spec.equals("?")) {
            replies.accept("\033]" + command + ";" + ColorSpecs.format(terminal.colors.rgb(slot)) + terminator);
        } else if (!spec.isEmpty()) {
            int rgb = ColorSpecs.parse(spec);
            if (rgb == ColorSpecs.UNKNOWN) {
                terminal.unsupported.add("a colour in an unknown notation");
            } else {
                terminal.colors.set(slot, rgb);
            }
        }
    }

    private void resetPalette(String indexes) {
        if (indexes.isEmpty()) {
            terminal.colors.resetPalette();
        }
        for (String index : indexes.split(";", -1)) {
            if (number(index) < TerminalColors.TEXT) {
                terminal.colors.reset(number(index));
            }
        }
    }

    private static int dynamic(int command) {
        return TerminalColors.TEXT + command - FIRST_DYNAMIC;
    }

    /** Returns -1 for anything but a few digits. */
    private static int number(String text) {
        boolean digits = !text.isEmpty() && text.length() <= 5;
        for (int i = 0; digits && i < text.length(); i++) {
            digits = text.charAt(i) >= '0' && text.charAt(i) <= '9';
        }
        return digits ? Integer.parseInt(text) : -1;
    }
}
