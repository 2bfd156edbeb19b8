/** A herd that is counted, and managed to a number. Internal. */
package harvestfit.model.herd;
