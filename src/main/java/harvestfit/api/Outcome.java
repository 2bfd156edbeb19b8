package harvestfit.api;

import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The result for one stock in a {@link Batch}. It has either a value or an error.
 *
 * @param <T> the type of the value
 */
public final class Outcome<T> {
    private final String name;
    private final @Nullable T value;
    private final @Nullable RuntimeException error;

    private Outcome(String name, @Nullable T value, @Nullable RuntimeException error) {
        this.name = name;
        this.value = value;
        this.error = error;
    }

    static <T> Outcome<T> of(String name, Supplier<? extends T> work) {
        try {
            return new Outcome<>(name, Objects.requireNonNull(work.get(), "The work returned null."), null);
        } catch (RuntimeException e) {
            return failed(name, e);
        }
    }

    static <T> Outcome<T> failed(String name, RuntimeException error) {
        return new Outcome<>(name, null, error);
    }

    /** The outcome of further work on the value, or else the same error. */
    <U> Outcome<U> then(Function<? super T, ? extends U> work) {
        return of(name, () -> work.apply(value()));
    }

    /** The error in words, for a report. */
    String cause() {
        RuntimeException known = Objects.requireNonNull(error);
        if (known instanceof HarvestfitException) {
            // The message of its cause lacks the sentence for programmers about keys.
            return String.valueOf(Objects.requireNonNull(known.getCause()).getMessage());
        }
        return isCancelled() ? String.valueOf(known.getMessage()) : known.toString();
    }

    /** The name of the stock. For an item of any other type, it is what the item's {@code toString} gives. */
    public String name() {
        return name;
    }

    /** Whether it has a value. */
    public boolean isSuccess() {
        return error == null;
    }

    /** Whether the batch was cancelled before this stock was finished. Its error is then a {@link CancellationException}. */
    public boolean isCancelled() {
        return error instanceof CancellationException;
    }

    /** Returns the value, or throws the error if there is one. */
    public T value() {
        if (error != null) {
            throw error;
        }
        return Objects.requireNonNull(value);
    }

    /** The exception that was thrown for this stock. That is a {@link HarvestfitException} if the data were bad or no fit was possible. */
    public Optional<RuntimeException> error() {
        return Optional.ofNullable(error);
    }

    @Override
    public String toString() {
        return name + ": " + (error == null ? value : error.getMessage());
    }
}
