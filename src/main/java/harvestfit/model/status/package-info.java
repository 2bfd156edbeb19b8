/** The models whose posterior gives a stock's status, in terms of its MSY. Internal. */
package harvestfit.model.status;
