/** The local page: a thin door to the same code as the command line's. Internal. */
package harvestfit.web;
