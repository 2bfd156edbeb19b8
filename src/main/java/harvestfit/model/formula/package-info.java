/** The users' formulas as parts of a model: their values, their starting values and their populations. Internal. */
package harvestfit.model.formula;
