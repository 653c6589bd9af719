package dev.whirled.junit.internal.run;

/** How a snapshot stands to its golden file. */
public enum Status {
    PASSED("passed"),
    NEW("new"),
    CHANGED("changed"),
    /** The file cannot be read. Approving replaces it. */
    DAMAGED("damaged"),
    /** The file is of a later format version, and is never replaced. */
    TOO_NEW("newer format");

    private final String label;

    Status(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    public boolean canBeApproved() {
        return this != PASSED && this != TOO_NEW;
    }
}
