/** Frisman's harvest model: hunters take a share, and what they leave breeds. */
package harvestfit.family.harvest;
