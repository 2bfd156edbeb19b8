/** Equilibria, stability and attractors of any population map. Internal. */
package harvestfit.dynamics;
