package harvestfit.api;

/** Something that you should know before you rely on a result. */
public final class Warning {
    private final harvestfit.result.Warning warning;

    Warning(harvestfit.result.Warning warning) {
        this.warning = warning;
    }

    /** Its kind, such as {@code poorly-identified}. The manual lists the codes, and later releases may add to them. */
    public String code() {
        return warning.code();
    }

    /** What was found, and what you can do about it. Later releases may change the wording. */
    public String message() {
        return warning.message();
    }

    /** Whether the result has a quota, and this warning concerns another part of the result and does not affect that quota. */
    public boolean isMinor() {
        return warning.minor();
    }

    @Override
    public String toString() {
        return code() + ": " + message();
    }
}
