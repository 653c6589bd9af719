package dev.whirled.animation;

import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One moment of a program: a name, arguments and perhaps a duration. Frames are immutable: each setter returns a new one.
 *
 * <pre>{@code
 * Frame.of("swap").with("values", values).with("at", i).duration(Duration.ofMillis(200))
 * }</pre>
 *
 * <p>A getter converts what it can without loss: one kind of number to another, a list to an array and back, a name to
 * an enum constant, a map to a record. For anything else it throws an {@link IllegalArgumentException} that names the frame and the key.
 */
public final class Frame {
    private static final Duration LONGEST = Duration.ofDays(1);

    private final String name;
    private final Map<String, @Nullable Object> arguments;
    private final @Nullable Duration duration;

    private Frame(String name, Map<String, @Nullable Object> arguments, @Nullable Duration duration) {
        this.name = name;
        this.arguments = arguments;
        this.duration = duration;
    }

    /** Returns a frame with no arguments that lasts one refresh. The name is one line of plain text. */
    public static Frame of(String name) {
        boolean plain = !name.isBlank();
        for (int i = 0; i < name.length(); i++) {
            plain &= !Character.isISOControl(name.charAt(i));
        }
        if (!plain) {
            throw new IllegalArgumentException(
                    "A frame needs a name that is not blank and has no control character, was \""
                            + name.replaceAll("\\p{Cc}", "?") + "\"");
        }
        return new Frame(name, Map.of(), null);
    }

    /**
     * Returns this frame with an argument. Collections, maps, arrays, string builders and atomic numbers are copied now,
     * at any depth. Other objects are shared.
     *
     * <p>A key with null has no value, so {@link #has}, {@link #arguments} and {@link #equals} pass over it. To tell it
     * from a key that was never given:
     *
     * <pre>{@code
     * Frame frame = Frame.of("link").with("prev", null);
     * frame.isNull("prev");                  // true
     * frame.isNull("other");                 // false
     * frame.getNullable("prev", Node.class); // null
     * }</pre>
     */
    public Frame with(String key, @Nullable Object value) {
        Objects.requireNonNull(key, "key");
        Map<String, @Nullable Object> more = new LinkedHashMap<>(arguments);
        more.remove(key, null);
        try {
            more.put(key, FrameValues.copy(value));
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(about(key) + e.getMessage());
        }
        return new Frame(name, more, duration);
    }

    /** Returns this frame with a duration, from zero to a day. */
    public Frame duration(Duration duration) {
        return new Frame(name, arguments, checkDuration("Frame \"" + name + "\"", duration));
    }

    /** Returns how long the frame shows, or nothing for one refresh. */
    public Optional<Duration> duration() {
        return Optional.ofNullable(duration);
    }

    /** Returns the name. */
    public String name() {
        return name;
    }

    /** Returns the arguments that are not null, in the order given. */
    public Map<String, Object> arguments() {
        Map<String, Object> values = new LinkedHashMap<>();
        arguments.forEach((key, value) -> {
            if (value != null) {
                values.put(key, value);
            }
        });
        return Collections.unmodifiableMap(values);
    }

    /**
     * Returns the keys in the order given, also those with null.
     *
     * @since 0.3.0
     */
    public Set<String> keys() {
        return Collections.unmodifiableSet(arguments.keySet());
    }

    /** Tells whether this key has a value other than null. */
    public boolean has(String key) {
        return arguments.get(key) != null;
    }

    /**
     * Tells whether this key was given, with null.
     *
     * @since 0.3.0
     */
    public boolean isNull(String key) {
        return arguments.containsKey(key) && !has(key);
    }

    /**
     * Returns an argument as {@link #get} does, or null if it is null. One that is absent is still an error.
     *
     * @since 0.3.0
     */
    public <T> @Nullable T getNullable(String key, Class<T> type) {
        return isNull(key) ? null : get(key, type);
    }

    /** Returns an argument that is a whole number. */
    public int getInt(String key) {
        return get(key, Integer.class);
    }

    /** Returns an argument that is a whole number of up to 64 bits. */
    public long getLong(String key) {
        return get(key, Long.class);
    }

    /** Returns an argument that is any number. */
    public double getDouble(String key) {
        return get(key, Double.class);
    }

    /** Returns an argument that is true or false. */
    public boolean getBoolean(String key) {
        return get(key, Boolean.class);
    }

    /** Returns an argument that is text. */
    public String getString(String key) {
        return get(key, String.class);
    }

    /** Returns the items of an argument that is a collection or an array. */
    public <T> List<T> getList(String key, Class<T> itemType) {
        Object value = require(key);
        try {
            return Collections.unmodifiableList(FrameValues.convertItems(value, itemType));
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(about(key) + e.getMessage());
        }
    }

    /** Returns an argument of any type, such as {@code int[].class}, an enum or a record. */
    public <T> T get(String key, Class<T> type) {
        Object value = require(key);
        try {
            return FrameValues.convert(value, type);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(about(key) + e.getMessage());
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Frame frame
                && frame.name.equals(name)
                && Objects.equals(frame.duration, duration)
                && frame.arguments().keySet().equals(arguments().keySet())
                && arguments.keySet().stream()
                        .allMatch(key -> Objects.deepEquals(arguments.get(key), frame.arguments.get(key)));
    }

    @Override
    public int hashCode() {
        return Objects.hash(name, duration, arguments().keySet());
    }

    /** Returns the name, the arguments and any duration, for people to read. */
    @Override
    public String toString() {
        Map<String, String> shown = new LinkedHashMap<>();
        arguments.forEach((key, value) -> shown.put(key, FrameValues.show(value)));
        return name + " " + shown + (duration == null ? "" : " for " + duration);
    }

    static Duration checkDuration(String owner, Duration duration) {
        if (duration.isNegative() || duration.compareTo(LONGEST) > 0) {
            throw new IllegalArgumentException(owner + " needs a duration from zero to a day, was " + duration);
        }
        return duration;
    }

    private Object require(String key) {
        Object value = arguments.get(key);
        if (isNull(key)) {
            throw new IllegalArgumentException(about(key) + "is null: ask isNull first, or use getNullable");
        } else if (value == null) {
            throw new IllegalArgumentException("Frame \"" + name + "\" has no argument \"" + key + "\": it has "
                    + (arguments.isEmpty() ? "none" : String.join(", ", arguments.keySet())));
        }
        return value;
    }

    private String about(String key) {
        return "Argument \"" + key + "\" of frame \"" + name + "\" ";
    }
}
