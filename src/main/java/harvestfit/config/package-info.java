/** Fit configs: their keys, defaults and limits. Internal. */
package harvestfit.config;
