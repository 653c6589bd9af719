package dev.whirled.cli.internal.watch.model;

/** A name and its value. A field of {@code this} is named {@code this.x}, and a static one {@code Owner.x}. */
public record Variable(String name, Value value) {
    /** Returns the name as the program's own code would spell it. */
    public String simpleName() {
        return name.substring(name.lastIndexOf('.') + 1);
    }

    public boolean isNamed(String wanted) {
        return name.equals(wanted) || simpleName().equals(wanted);
    }
}
