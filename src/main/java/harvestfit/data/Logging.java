package harvestfit.data;

import java.util.ServiceLoader;
import org.slf4j.LoggerFactory;
import org.slf4j.spi.SLF4JServiceProvider;

/**
 * Keeps the library silent in a program that has no logger. Tablesaw and Smile log through SLF4J, and POI through Log4j.
 * SLF4J and Log4j print a notice to standard error when they start and find no logger. A dependency on a silent logger would prevent that, but
 * it would conflict with the logger of any program that has one. So, if the program has no logger, this class starts them with the notice turned off.
 */
public final class Logging {
    private Logging() {}

    /** To be called before the first use of Tablesaw or Smile. */
    public static void startSlf4j() {
        startQuietly(SLF4JServiceProvider.class, "slf4j.internal.verbosity", "ERROR", LoggerFactory::getILoggerFactory);
    }

    /** To be called before the first use of POI. Log4j's classes are found by name, because they have annotations that the compiler lacks. */
    public static void startLog4j() {
        startQuietly(
                loaded("org.apache.logging.log4j.spi.Provider", false),
                "log4j2.statusLoggerLevel",
                "OFF",
                () -> loaded("org.apache.logging.log4j.LogManager", true));
    }

    private static Class<?> loaded(String name, boolean initialised) {
        try {
            return Class.forName(name, initialised, Logging.class.getClassLoader());
        } catch (ClassNotFoundException e) {
            throw new LinkageError(name, e);
        }
    }

    /** The property is read once, during the start, and is then removed again. One that the program has set is left as it is. */
    private static synchronized void startQuietly(Class<?> logger, String property, String quiet, Runnable start) {
        boolean absent = ServiceLoader.load(logger, logger.getClassLoader()).stream()
                .findAny()
                .isEmpty();
        if (absent && System.getProperty(property) == null) {
            System.setProperty(property, quiet);
            try {
                start.run();
            } finally {
                System.clearProperty(property);
            }
        }
    }
}
