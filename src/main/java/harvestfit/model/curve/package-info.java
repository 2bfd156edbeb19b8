/** The shapes of density dependence, shared by the harvest and stock-recruit models. Internal. */
package harvestfit.model.curve;
