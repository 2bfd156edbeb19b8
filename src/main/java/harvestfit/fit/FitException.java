package harvestfit.fit;

/** No fit was possible. The message names the cause and a way out. */
public final class FitException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public FitException(String message) {
        super(message);
    }
}
