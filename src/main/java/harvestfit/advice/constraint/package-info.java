/** The limits on change and the caps that may adjust the catch of a rule. Internal. */
package harvestfit.advice.constraint;
