package dev.whirled.snapshot.internal.inline;

/** Why a literal is left as it is. The message is a clause with the cause, and then the way out. */
public final class InlineRefusal extends Exception {
    private static final long serialVersionUID = 1;

    public InlineRefusal(String reason) {
        super(reason);
    }

    public String reason() {
        return String.valueOf(getMessage());
    }
}
