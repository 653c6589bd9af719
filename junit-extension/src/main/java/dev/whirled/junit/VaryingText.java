package dev.whirled.junit;

/**
 * Regular expressions for text that changes between runs, to pass to {@link Snapshot#replace}.
 *
 * <pre>{@code
 * snapshot.replace(VaryingText.DURATION, "<duration>").replace(VaryingText.UUID, "<id>");
 * }</pre>
 *
 * @since 0.3.0
 */
public final class VaryingText {
    private static final String AMOUNT = "\\d++(?:[.,]\\d++)?+ ?"
            + "(?:(?:nano|micro|milli)?seconds?|minutes?|hours?|secs?|mins?|[nuµμm]?s|m|h)(?!\\p{L})";

    /** Matches one or more numbers with a unit of time, such as {@code 12 ms}, {@code 0.5s}, {@code 1m 3s} or {@code PT2.5S}. */
    public static final String DURATION =
            "(?<![\\w.])(?:" + AMOUNT + "(?: ?" + AMOUNT + ")*+|PT(?:\\d++(?:\\.\\d++)?+[HMS])++\\b)";

    /**
     * Matches a date with a time as ISO 8601 or a log writes it, such as {@code 2026-03-01T09:30:00.25Z}, {@code
     * 2026-03-01 09:30} or {@code Mar 01, 2026 9:30:00 AM}, or a time with seconds, such as {@code 09:30:00}.
     */
    public static final String TIMESTAMP = "[A-Z][a-z]{2} \\d\\d?, \\d{4} \\d\\d?:\\d\\d:\\d\\d [AP]M|"
            + "(?<!\\d)(?:\\d{4}-\\d\\d-\\d\\d[T ]\\d\\d:\\d\\d(?::\\d\\d)?|\\d\\d:\\d\\d:\\d\\d)"
            + "(?:[.,]\\d{1,9})?(?:Z|[+-]\\d\\d:?\\d\\d)?(?!\\d)";

    /** Matches a UUID. */
    public static final String UUID =
            "(?<!\\p{XDigit})\\p{XDigit}{8}(?:-\\p{XDigit}{4}){3}-\\p{XDigit}{12}(?!\\p{XDigit})";

    /** Matches the number alone, after {@code localhost:}, an IP address and a colon, or the word {@code port}. */
    public static final String PORT =
            "(?<=localhost:|\\.\\d{1,3}\\.\\d{1,3}\\.\\d{1,3}:|\\[[\\p{XDigit}:]{2,39}]:|\\b[Pp]ort(?: |=|: ))\\d{1,5}\\b";

    private VaryingText() {}
}
