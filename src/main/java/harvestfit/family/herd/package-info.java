/** A counted herd that is managed to a number. */
package harvestfit.family.herd;
