package harvestfit.advice;

/** Why a catch was adjusted. The message files have a sentence for each reason, and docs/methods/quota.md explains it. */
public enum Reason {
    /** No constraint changed the catch. */
    NONE,
    EFFORT_CUT,
    RISE,
    STALE_INDEX,
    SUDDEN_CHANGE,
    LOW_STOCK,
    STAYS_CLOSED,
    CUT,
    EFFORT_ALONE,
    LAST_CATCHES,
    SHARE_OF_STOCK,
    FLOOR,
    WHOLE_STOCK,
    SHARE_OF_COUNT,
    ROUNDING,
    /** Only in stored results. */
    HARVESTED_HARD,
    /** Only in stored results. */
    FAILED_CHECK
}
