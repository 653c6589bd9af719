package dev.whirled.snapshot.internal.compare;

/** How a snapshot stands to its golden file. */
public enum Status {
    PASSED("passed"),
    /** It passes, and its file is of an older format version. */
    OUTDATED("passed"),
    CHANGED("changed"),
    NEW("new"),
    /** The file cannot be read. Approving replaces it. */
    DAMAGED("damaged"),
    /** The file is of a later format version, and is never replaced. */
    TOO_NEW("newer format"),
    /** The test has a golden file, but no longer checks a screen against it. */
    UNCHECKED("unchecked"),
    /** It did not pass, and has been made the golden file. */
    APPROVED("approved");

    private final String label;

    Status(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    public boolean passes() {
        return this == PASSED || this == OUTDATED || this == APPROVED;
    }

    public boolean canBeApproved() {
        return this == CHANGED || this == NEW || this == DAMAGED;
    }
}
