/** The language of the users' formulas: text to a tree, and a tree to text. A formula can only do arithmetic. Internal. */
package harvestfit.formula;
