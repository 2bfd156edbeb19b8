/**
 * The Java API, and the only package that later releases keep compatible. Start at {@link harvestfit.api.Harvestfit}.
 */
package harvestfit.api;
