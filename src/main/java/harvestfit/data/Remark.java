package harvestfit.data;

/** What was noticed in a table, or assumed about it. Any but a plain note may bear on the quota, and becomes a warning. */
public record Remark(Kind kind, String text) {
    public enum Kind {
        NOTE,
        PART_SEASON,
        REPEATED_EFFORT,
        STRAY_SEASON,
        PARTIAL_SUM,
        DISCARDS_LEFT_OUT,
        SUDDEN_CHANGE,
        ODD_VALUE,
        HIDDEN_CELLS;

        public Remark saying(String text) {
            return new Remark(this, text);
        }
    }
}
