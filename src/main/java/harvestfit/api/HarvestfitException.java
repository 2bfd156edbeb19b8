package harvestfit.api;

import harvestfit.data.InputException;

/** The input was bad, or no fit was possible. The message names the cause and a way out. */
public final class HarvestfitException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    HarvestfitException(RuntimeException cause) {
        super(cause.getMessage(), cause);
    }

    /** Whether the input was at fault (exit code 2), and not the fit (exit code 3). */
    public boolean isBadInput() {
        return getCause() instanceof InputException;
    }
}
