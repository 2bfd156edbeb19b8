/** A config and the steps that it asks for, to one immutable result. Internal. */
package harvestfit.assessment;
