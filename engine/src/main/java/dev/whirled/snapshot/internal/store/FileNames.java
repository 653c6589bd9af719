package dev.whirled.snapshot.internal.store;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Set;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/** Turns the names of packages, classes, methods and snapshots into short names that every file system takes. */
public final class FileNames {
    public static final String EXTENSION = ".frame";

    private static final int LONGEST = 80;
    private static final int LONGEST_HINT = 40;
    private static final Set<String> WINDOWS_DEVICES = Set.of("con", "prn", "aux", "nul");

    private FileNames() {}

    /** Returns the folder for a class's binary name, with dots or slashes between its packages. */
    public static String folder(String className) {
        StringBuilder folder = new StringBuilder();
        for (String part : className.replace('$', '/').replace('.', '/').split("/", -1)) {
            folder.append(safe(part)).append('/');
        }
        return folder.toString();
    }

    /** Returns what the names of all of a method's files start with. A hyphen or a dot follows it. */
    public static String method(String name) {
        return name.indexOf('-') >= 0 || name.indexOf('.') >= 0 ? hashed(name) : safe(name);
    }

    /** Returns what stands for a test's key in the names of its files. A dot would read as the start of a snapshot's name. */
    public static String key(String key) {
        return key.indexOf('.') >= 0 ? hashed(key) : safe(key);
    }

    /** Tells whether a path could have come from this class, and so stays inside the folder that it is taken from. */
    public static boolean isGolden(String path) {
        for (String part : path.split("/", -1)) {
            boolean plain = part.chars().allMatch(c -> isWordCharacter((char) c) || c == '-' || c == '+' || c == '.');
            if (!plain || part.isEmpty() || part.startsWith(".") || part.endsWith(".") || isDevice(part)) {
                return false;
            }
        }
        return path.endsWith(EXTENSION);
    }

    public static String file(String stem, @Nullable String snapshotName) {
        return snapshotName == null ? stem + EXTENSION : stem + "." + safe(snapshotName) + EXTENSION;
    }

    /** Keeps a plain name, with a plus for each space. Any other becomes what is plain of it and a checksum. */
    public static String safe(String name) {
        boolean plain = !name.isEmpty() && name.length() <= LONGEST && !isDevice(name);
        for (int i = 0; plain && i < name.length(); i++) {
            char c = name.charAt(i);
            boolean inside = i > 0 && i < name.length() - 1;
            plain = isWordCharacter(c) || (inside && (c == '-' || c == ' ' || (c == '.' && name.charAt(i - 1) != '.')));
        }
        return plain ? name.replace(' ', '+') : hashed(name);
    }

    private static String hashed(String name) {
        StringBuilder hint = new StringBuilder();
        for (int i = 0; i < name.length() && hint.length() < LONGEST_HINT; i++) {
            if (isWordCharacter(name.charAt(i))) {
                hint.append(name.charAt(i));
            } else if (!hint.isEmpty() && hint.charAt(hint.length() - 1) != '_') {
                hint.append('_');
            }
        }
        if (!hint.isEmpty() && hint.charAt(hint.length() - 1) != '_') {
            hint.append('_');
        }
        return hint + checksum(name.getBytes(StandardCharsets.UTF_8));
    }

    public static String checksum(byte[] bytes) {
        CRC32 checksum = new CRC32();
        checksum.update(bytes);
        return HexFormat.of().toHexDigits((int) checksum.getValue());
    }

    private static boolean isDevice(String name) {
        int dot = name.indexOf('.');
        String stem = dot < 0 ? name : name.substring(0, dot);
        if (stem.length() > 4) {
            return false;
        }
        String lower = stem.toLowerCase(Locale.ROOT);
        return WINDOWS_DEVICES.contains(lower)
                || (lower.length() == 4
                        && (lower.startsWith("com") || lower.startsWith("lpt"))
                        && lower.charAt(3) <= '9');
    }

    private static boolean isWordCharacter(char c) {
        return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9') || c == '_';
    }
}
