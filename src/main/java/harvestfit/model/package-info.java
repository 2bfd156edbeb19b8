/** The equations, pure: no files and no optimiser. Each family has a sub-package. Internal. */
package harvestfit.model;
