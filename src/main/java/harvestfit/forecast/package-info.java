/** Forecasts, their baselines and their validation on unseen seasons. Internal. */
package harvestfit.forecast;
