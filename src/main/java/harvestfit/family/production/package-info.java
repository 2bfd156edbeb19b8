/** A biomass with surplus production, seen through indices. */
package harvestfit.family.production;
