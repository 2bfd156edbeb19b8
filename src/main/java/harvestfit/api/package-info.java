/**
 * The Java API of harvestfit, and the only package that later releases keep compatible.
 *
 * <ul>
 *   <li>A {@link harvestfit.api.Stock} holds the data, which come from arrays, a Tablesaw table or files.
 *   <li>A {@link harvestfit.api.Fitter} fits a {@link harvestfit.api.Curve} to it. The {@link harvestfit.api.Fit} can be checked on
 *       unseen seasons, and gives forecasts and the sustainable yield.
 *   <li>An {@link harvestfit.api.Adviser} gives the status and the quota, by a built-in rule or by a {@link
 *       harvestfit.api.HarvestRule} of your own.
 *   <li>A {@link harvestfit.api.Batch} does such work on many stocks in parallel.
 *   <li>{@link harvestfit.api.Harvestfit} runs any command with the keys of a config.
 * </ul>
 *
 * <p>Threads may share every object except an {@link harvestfit.api.Evidence}. No call prints anything or ends the program. Bad input and a failed fit throw a {@link
 * harvestfit.api.HarvestfitException}. No argument may be null, and no method returns null. Interrupting a thread stops its call,
 * which then throws a {@link java.util.concurrent.CancellationException}.
 *
 * <p>Sentences for people are English, or Russian where the key {@code output.language} is "ru". That includes warnings, notes, reports and the
 * messages of a {@link harvestfit.api.HarvestfitException} from the time when the key is set. Codes, names and the keys of JSON are the same in
 * both languages.
 *
 * <p>Later releases may add constants to the enums, so a {@code switch} over one should have a {@code default}.
 */
@NullMarked
package harvestfit.api;

import org.jspecify.annotations.NullMarked;
