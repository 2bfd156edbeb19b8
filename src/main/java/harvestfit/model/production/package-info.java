/** Surplus production: biomass that grows, loses the known catch, and is seen through indices. Internal. */
package harvestfit.model.production;
