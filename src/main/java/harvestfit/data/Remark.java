package harvestfit.data;

import org.jspecify.annotations.Nullable;

/**
 * What was noticed in a table, or assumed about it. Any but a plain note may bear on the quota, and becomes a warning.
 *
 * @param question what the user could answer, so that nothing need be assumed
 */
public record Remark(Kind kind, String text, @Nullable Question question) {
    public enum Kind {
        NOTE,
        PART_SEASON,
        REPEATED_EFFORT,
        STRAY_SEASON,
        PARTIAL_SUM,
        DISCARDS_LEFT_OUT,
        SUDDEN_CHANGE,
        ODD_VALUE,
        OLD_SETTING,
        HIDDEN_CELLS,
        COLUMN_UNUSED,
        READING_ASSUMED;

        public Remark saying(String text) {
            return new Remark(this, text, null);
        }

        /** A question that does not stop a run, because one reading is the documented default. */
        public Remark asking(Question question) {
            return new Remark(this, question.withFlags(), question);
        }
    }
}
